import type * as ts from 'typescript';
import {
  alternativesOf,
  contentsOf,
  isContainer,
  isUntyped,
  isWrapped,
} from '../../program/types.js';
import type { Codebase } from '../../program/marks.js';
import { ANY, type Key, type Part, raw, type Step, WHOLE, within } from './step.js';

/** Whether `key` only counts a string or collection. A parcel's own `size` is data. */
export function isCount(code: Codebase, type: ts.Type, key: Key): boolean {
  if (key !== 'length' && key !== 'size' && key !== 'byteLength') return false;
  const { checker, program } = code;
  return alternativesOf(code, type).every((each) =>
    (checker.getApparentType(each).getProperty(key)?.declarations ?? []).every((field) =>
      program.isSourceFileDefaultLibrary(field.getSourceFile()),
    ),
  );
}

export function isMarked(code: Codebase, type: ts.Type, key: Key): boolean {
  const mark = key === ANY ? undefined : code.marks().of(type, key);
  return mark !== undefined && mark.kind !== 'shown';
}

export function dataFieldsOf(code: Codebase, type: ts.Type): ts.Symbol[] {
  const { SymbolFlags, TypeFlags } = code.ts;
  return alternativesOf(code, type)
    .filter(({ flags }) => flags & (TypeFlags.Object | TypeFlags.Intersection))
    .flatMap((each) => each.getProperties())
    .filter(({ flags }) => (flags & SymbolFlags.Method) === 0);
}

/** The marked fields that `part` takes in when `node` copies a record, which sheds its marks. */
export function copiedFields(code: Codebase, node: ts.Node, type: ts.Type, part: Part): Step[] {
  return dataFieldsOf(code, type)
    .filter(({ name, flags }) => flags & code.ts.SymbolFlags.Property && within([name], part))
    .filter(({ name }) => isRawField(code, type, name))
    .map(({ name }) => raw(`a copy of the marked field \`${name}\``, node));
}

/** Whether `type` is a Sequelize model or a Mongoose document. */
export function isModel(code: Codebase, type: ts.Type): boolean {
  return alternativesOf(code, type).some(
    (each) => each.getProperty('getDataValue') ?? each.getProperty('$isDefault'),
  );
}

/** `part` of a model's columns as a plain object, which has no marks. */
export function fromRow(model: ts.Node, part: Part): Step {
  return { value: model, part: { ...part, form: 'copy' } };
}

/** Whether a field is marked and may be raw. A hidden field may well hold a container. */
export function isRawField(code: Codebase, type: ts.Type, key: string): boolean {
  return (
    isMarked(code, type, key) &&
    dataFieldsOf(code, type).some(
      (field) => field.name === key && !isWrapped(code, code.checker.getTypeOfSymbol(field)),
    )
  );
}

/** Whether `part` of a record was protected, and so is raw in what `declassify` makes of it. */
export function wasProtected(
  code: Codebase,
  type: ts.Type,
  part: Part,
  seen = new Set<ts.Type>(),
): boolean {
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
      return contents.some((item) => wasProtected(code, item, inner, seen));
    }
    return dataFieldsOf(code, each).some((field) => {
      const inner = within([field.name], part);
      if (inner === undefined) return false;
      if (isMarked(code, each, field.name)) return true;
      return wasProtected(code, code.checker.getTypeOfSymbol(field), inner, seen);
    });
  });
}
