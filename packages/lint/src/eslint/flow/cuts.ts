// What a mask is made of. A function that does this to a value is not taken to give the value away.
import type * as ts from 'typescript';
import type { Codebase } from '../../program/marks.js';

const TAKES_A_PIECE = /^(?:split|at|charAt|charCodeAt|codePointAt|match|matchAll)$/;
/** A pattern that can match letters or digits. `/\s+/` and `/\D/` only tidy. */
const MATCHES_DATA = /(?<!\\)[.a-zA-Z\d]|\\[dwSp]|\[\^/;
/** From this length, `slice(0, n)` shortens a line and hides nothing. */
const LONG_ENOUGH = 16;

/** Whether a method of the language's leaves only a piece of what it is called on. */
export function cuts(code: Codebase, name: string, args: readonly ts.Node[]): boolean {
  const { ts } = code;
  const [owner = '', method = ''] = name.split('.');
  if (method === 'get' || (owner === 'Date' && method.startsWith('get'))) return true;
  if (owner !== 'String' && owner !== 'untyped') return false;
  const [first, second] = args;
  if (/^(?:slice|substr|substring)$/.test(method)) {
    const [start = Infinity, end = 0] = [first, second].map((each) => {
      const type = each && code.typeOf(each);
      return type === undefined ? Infinity : type.isNumberLiteral() ? type.value : undefined;
    });
    return start < 0 || start > 1 || end < LONG_ENOUGH;
  }
  if (/^replace(?:All)?$/.test(method)) {
    if (first === undefined || ts.isStringLiteralLike(first)) return false;
    if (!ts.isRegularExpressionLiteral(first)) return true;
    return MATCHES_DATA.test(first.text.slice(1, first.text.lastIndexOf('/')));
  }
  return TAKES_A_PIECE.test(method);
}
