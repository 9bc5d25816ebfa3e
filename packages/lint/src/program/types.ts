import type * as ts from 'typescript';
import { type Compilation, once } from './compilation.js';
import { LANGUAGE, originOf, ourName } from './origin.js';

/** The types that a value of `type` may have, less null and undefined. */
export function alternativesOf({ ts, checker }: Compilation, type: ts.Type): ts.Type[] {
  const bound = checker.getBaseConstraintOfType(type) ?? type;
  const nothing = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;
  return (bound.isUnion() ? bound.types : [bound]).filter(({ flags }) => (flags & nothing) === 0);
}

export function isUntyped({ ts }: Compilation, type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

/** Whether a value of `type` may be an object. */
export function mayBeObject(code: Compilation, type: ts.Type): boolean {
  const { TypeFlags: is } = code.ts;
  const primitive = is.StringLike | is.NumberLike | is.BigIntLike | is.BooleanLike | is.EnumLike;
  return alternativesOf(code, type).some(({ flags }) => (flags & primitive) === 0);
}

/** The declarations of a type and of all that it extends, the nearest first. */
export const lineageOf = once((code: Compilation, type: ts.Type): readonly ts.Declaration[] => {
  const { checker } = code;
  const types = new Set([type]);
  const declarations: ts.Declaration[] = [];
  for (const each of types) {
    const bound = checker.getBaseConstraintOfType(each) ?? each;
    if (bound.isIntersection()) for (const part of bound.types) types.add(part);
    // `Readonly<Email>` is still an Email.
    if (bound.aliasSymbol?.name === 'Readonly') types.add(bound.aliasTypeArguments?.[0] ?? bound);
    const target = (bound as ts.TypeReference).target ?? bound;
    if (!target.isClassOrInterface()) continue;
    declarations.push(...(target.getSymbol()?.declarations ?? []));
    for (const base of checker.getBaseTypes(target)) types.add(base);
  }
  return declarations;
});

/** Whether `type` is, or extends, the blackbar type of this name. */
export function isOurs(code: Compilation, type: ts.Type, name: string): boolean {
  return lineageOf(code, type).some((declaration) => ourName(code, declaration) === name);
}

export function isContainer(code: Compilation, type: ts.Type): boolean {
  return isOurs(code, type, 'Classified');
}

export function mayBeContainer(code: Compilation, type: ts.Type): boolean {
  return alternativesOf(code, type).some((each) => isContainer(code, each));
}

export function isError(code: Compilation, type: ts.Type): boolean {
  return lineageOf(code, type).some((declaration) => {
    const origin = originOf(code, declaration);
    return origin.package === LANGUAGE && origin.name === 'Error';
  });
}

/** What an array, tuple, set, map, promise or dictionary holds. Nothing for any other type. */
export function contentsOf(code: Compilation, type: ts.Type): readonly ts.Type[] {
  const { checker } = code;
  const isCollection =
    checker.isTupleType(type) ||
    /^(?:(?:Readonly)?(?:Array|Set|Map)|Promise|Observable|\w*Iterator)$/.test(
      type.getSymbol()?.name ?? '',
    );
  if (isCollection && 'target' in type) {
    const held = checker.getTypeArguments(type as ts.TypeReference);
    return type.getSymbol()?.name.endsWith('Iterator') ? held.slice(0, 1) : held;
  }
  const indexed = type.getStringIndexType();
  return indexed === undefined ? [] : [indexed];
}

/** Whether a value of `type` can hold nothing but containers, and so cannot be raw. */
export function isWrapped(code: Compilation, type: ts.Type, depth = 3): boolean {
  return alternativesOf(code, type).every((each) => {
    if (isContainer(code, each) || isOurs(code, each, 'SensitiveMap')) return true;
    const contents = depth > 0 ? contentsOf(code, each) : [];
    // An array that is filled later starts as `never[]`.
    const isKnown = (inner: ts.Type): boolean => (inner.flags & code.ts.TypeFlags.Never) === 0;
    return (
      contents.length > 0 &&
      contents.every((inner) => isKnown(inner) && isWrapped(code, inner, depth - 1))
    );
  });
}
