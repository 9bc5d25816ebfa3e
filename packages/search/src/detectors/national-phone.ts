import { codeAt, endOf, goesOn, holds, isDigit } from './chars.js';
import type { Detector } from './detector.js';
import { withExtension } from './phone-number.js';

/** `(415) 555-0132`, `(020) 7946 0958`, `(11) 98456-5666`. */
const BRACKETED =
  /\((?:\d{3}\) ?\d{3}[ .-]\d{4}|0\d{1,4}\)[ -]?(?:\d{2,4}(?:[ -]\d{2,4}){1,3}|\d{6,8})|\d\d\) ?\d{4,5}-\d{4})/y;
/** `415-555-0132`, `1-800-555-0199`. */
const NORTH_AMERICAN = /(?:(?:001|1)-)?[2-9]\d\d([.-])\d{3}\1\d{4}/y;
/** With the trunk prefix that most other countries have: `020 7946 0958`, `06 12 34 56 78`. */
const TRUNK = /0[1-9](?:\d{0,3}([ -])\d{3,4}\1\d{3,4}|([ .])\d\d(?:\2\d\d){3})/y;
/** Columns, dumps and times also have groups that start with a zero. */
const AFTER_NUMBER = /(?<=[+/-]|\d[ ,:]|\b[\da-f]{2,4} (?<![a-z]{3} |be ))/iy;
const BEFORE_NUMBER = /[ ,:/]\d| [a-f]\d\b|>/iy;

function groupedEnd(text: string, start: number): number {
  const end = endOf(NORTH_AMERICAN, text, start);
  if (end >= 0 || codeAt(text, start) !== 48) return end;
  const trunk = endOf(TRUNK, text, start);
  const isAlone =
    trunk >= 0 && !holds(AFTER_NUMBER, text, start) && !holds(BEFORE_NUMBER, text, trunk);
  return isAlone ? trunk : -1;
}

/** The few national forms that nothing but a phone number has, so they need no word beside them. */
export function nationalPhone(): Detector {
  const groups = [' ', '-', '.'].flatMap((gap) => [`0${gap}000${gap}000`, `0${gap}0000${gap}000`]);
  return {
    kind: 'Phone',
    cues: ['(00)', '(000)', '(0000)', '(00000)', '0 00 00 00 00', '0.00.00.00.00', ...groups],
    read(text, at, report) {
      let start = at;
      const isBracketed = codeAt(text, at) === 40;
      while (!isBracketed && at - start < 5 && isDigit(codeAt(text, start - 1))) start--;
      if (goesOn(text, start - 1, -1)) return at;
      let end = isBracketed ? endOf(BRACKETED, text, start) : groupedEnd(text, start);
      if (end - start < 11) return at;
      end = withExtension(text, end);
      if (goesOn(text, end, 1)) return at;
      report(start, end);
      return end;
    },
  };
}
