import type { TSESTree } from '@typescript-eslint/utils';
import type * as ts from 'typescript';
import {
  alternativesOf,
  contentsOf,
  isContainer,
  isUntyped,
  isWrapped,
} from '../../program/types.js';
import type { TypedFile } from '../typed-file.js';
import { ANY, type Key, type Part, type Step, WHOLE, within } from './step.js';

export function keyOf(file: TypedFile, node: TSESTree.MemberExpression | TSESTree.Property): Key {
  const key = node.type === 'Property' ? node.key : node.property;
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key.type === 'Identifier' && !node.computed) return key.name;
  if (key.type === 'Literal') return String(key.value);
  const type = file.typeOf(key);
  return type.isStringLiteral() || type.isNumberLiteral() ? String(type.value) : ANY;
}

/** Whether `key` only counts a string or collection. A parcel's own `size` is data. */
export function isCount(file: TypedFile, type: ts.Type, key: Key): boolean {
  if (key !== 'length' && key !== 'size' && key !== 'byteLength') return false;
  const { checker, program } = file.code;
  return alternativesOf(file.code, type).every((each) =>
    (checker.getApparentType(each).getProperty(key)?.declarations ?? []).every((field) =>
      program.isSourceFileDefaultLibrary(field.getSourceFile()),
    ),
  );
}

export function isMarked(file: TypedFile, type: ts.Type, key: Key): boolean {
  const mark = key === ANY ? undefined : file.marks().of(type, key);
  return mark !== undefined && mark.kind !== 'shown';
}

function dataFieldsOf({ code }: TypedFile, type: ts.Type): ts.Symbol[] {
  const { SymbolFlags, TypeFlags } = code.ts;
  return alternativesOf(code, type)
    .filter(({ flags }) => flags & (TypeFlags.Object | TypeFlags.Intersection))
    .flatMap((each) => each.getProperties())
    .filter(({ flags }) => (flags & SymbolFlags.Method) === 0);
}

/** The marked fields that `part` takes in when `node` copies a record, which sheds its marks. */
export function copiedFields(
  file: TypedFile,
  node: TSESTree.Node,
  type: ts.Type,
  part: Part,
): Step[] {
  const { ts, checker } = file.code;
  return dataFieldsOf(file, type)
    .filter(({ name, flags }) => flags & ts.SymbolFlags.Property && within([name], part))
    .filter((field) => isMarked(file, type, field.name))
    .filter((field) => !isWrapped(file.code, checker.getTypeOfSymbol(field)))
    .map(({ name }) => ({ raw: `a copy of the marked field \`${name}\``, node }));
}

/** Whether `part` of a record was protected, and so is raw in what `declassify` makes of it. */
export function wasProtected(
  file: TypedFile,
  type: ts.Type,
  part: Part,
  seen = new Set<ts.Type>(),
): boolean {
  const { code } = file;
  return alternativesOf(code, type).some((each) => {
    if (isUntyped(code, each) || isContainer(code, each)) return true;
    if (part.path.length === 0) {
      // A generic type can expand without end.
      if (seen.has(each) || seen.size > 500) return false;
      seen.add(each);
    }
    const contents = contentsOf(code, each);
    if (contents.length > 0) {
      const inner = within([ANY], part) ?? WHOLE;
      return contents.some((item) => wasProtected(file, item, inner, seen));
    }
    return dataFieldsOf(file, each).some((field) => {
      const inner = within([field.name], part);
      if (inner === undefined) return false;
      if (isMarked(file, each, field.name)) return true;
      return wasProtected(file, code.checker.getTypeOfSymbol(field), inner, seen);
    });
  });
}
