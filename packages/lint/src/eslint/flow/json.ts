// What the JSON of a value would hold, going by its type.
import type * as ts from 'typescript';
import { isOwn, once } from '../../program/compilation.js';
import { membersOf } from '../../program/functions.js';
import type { Codebase } from '../../program/marks.js';
import {
  alternativesOf,
  contentsOf,
  isContainer,
  isOurs,
  isWrapped,
  lineageOf,
} from '../../program/types.js';
import { dataFieldsOf } from './fields.js';
import { ANY, type Part, WHOLE, within } from './step.js';

/** A generic type can expand without end. */
const MOST_TYPES = 500;

/** An object, or a value of no known type, that JSON would write whole, and the keys that lead to it. */
interface Spot {
  readonly type: ts.Type;
  readonly part: Part;
  readonly trail: readonly string[];
}

export interface Placeholder {
  readonly kind: 'container' | 'record';
  readonly type: ts.Type;
  readonly trail: readonly string[];
}

/** A library's own fields are left out: its objects are large, and hold no container. */
const fieldsOf = once((code: Codebase, type: ts.Type) =>
  dataFieldsOf(code, type).filter(({ declarations }) => declarations?.some(isOwn) ?? true),
);

/** Whether the marks of a class replace or drop a field in its JSON. A copy has no marks. */
const rewritesJson = once(
  (code: Codebase, type: ts.Type) =>
    lineageOf(code, type).some(code.ts.isClassLike) &&
    fieldsOf(code, type).some(({ name }) => {
      const mark = code.marks().of(type, name);
      return mark !== undefined && mark.kind !== 'shown' && !mark.logsOnly;
    }),
);

const isClosed = (code: Codebase, type: ts.Type): boolean =>
  isContainer(code, type) || isOurs(code, type, 'SensitiveMap');

/** Such as `unknown`, `object` or a type parameter, which says nothing of what is inside. */
function isVague({ ts }: Codebase, type: ts.Type): boolean {
  const { Any, Unknown, NonPrimitive, TypeParameter } = ts.TypeFlags;
  return (type.flags & (Any | Unknown | NonPrimitive | TypeParameter)) !== 0;
}

function* spotsIn(
  code: Codebase,
  root: ts.Type,
  wanted: Part,
  isKept?: (field: ts.Symbol) => boolean,
): Generator<Spot> {
  const { ts, checker } = code;
  const seen = new Set<ts.Type>();
  const waiting: Spot[] = [{ type: root, part: wanted, trail: [] }];
  for (const { type: union, part, trail } of waiting) {
    for (const type of alternativesOf(code, union)) {
      if (isVague(code, type)) yield { type, part, trail };
      if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) continue;
      if (part.path.length === 0 && part.form !== 'copy') {
        if (seen.has(type) || seen.size > MOST_TYPES) continue;
        seen.add(type);
        const [toJson] = membersOf(code, type, 'toJSON');
        const result = toJson && checker.getSignatureFromDeclaration(toJson)?.getReturnType();
        if (result !== undefined && !rewritesJson(code, type)) {
          waiting.push({ type: result, part: WHOLE, trail });
          continue;
        }
        yield { type, part, trail };
      }
      if (isClosed(code, type)) continue;
      const contents = contentsOf(code, type);
      // `await` is no step in a path.
      const isPromise = type.getSymbol()?.name === 'Promise';
      const item = isPromise ? part : (within([ANY], part) ?? WHOLE);
      for (const each of contents) waiting.push({ type: each, part: item, trail });
      for (const field of contents.length > 0 ? [] : fieldsOf(code, type)) {
        const inner = within([field.name], part);
        // JSON neither calls a class's getters nor sees its #private fields.
        const isUnseen =
          field.name.startsWith('#') ||
          (field.flags & ts.SymbolFlags.Accessor && ts.isClassLike(field.valueDeclaration!.parent));
        if (inner === undefined || (isUnseen && part.path.length === 0)) continue;
        if (isKept?.(field) === false) continue;
        const next = checker.getTypeOfSymbol(field);
        waiting.push({ type: next, part: inner, trail: [...trail, field.name] });
      }
    }
  }
}

/** The nearest thing in `part` of a value whose JSON is not its data. */
export function placeholderIn(code: Codebase, root: ts.Type, part: Part): Placeholder | undefined {
  for (const { type, trail } of spotsIn(code, root, part)) {
    if (isClosed(code, type)) return { kind: 'container', type, trail };
    if (rewritesJson(code, type)) return { kind: 'record', type, trail };
  }
  return undefined;
}

/** Whether the type of `part` of a value leaves room for what it does not name. */
export function hasVaguePart(code: Codebase, root: ts.Type, part: Part): boolean {
  for (const { type } of spotsIn(code, root, part)) if (isVague(code, type)) return true;
  return false;
}

/** A field that is marked for logs only, and so is raw in the JSON of `part` of a value. */
export function rawFieldIn(
  code: Codebase,
  root: ts.Type,
  wanted: Part,
  isKept: (field: ts.Symbol) => boolean = () => true,
): string | undefined {
  for (const { type, part } of spotsIn(code, root, wanted, isKept)) {
    const field = fieldsOf(code, type).find(
      (each) =>
        each.flags & code.ts.SymbolFlags.Property &&
        within([each.name], part) &&
        code.marks().of(type, each.name)?.logsOnly &&
        isKept(each) &&
        !isWrapped(code, code.checker.getTypeOfSymbol(each)),
    );
    if (field !== undefined) return field.name;
  }
  return undefined;
}
