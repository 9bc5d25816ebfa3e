import { endOf, goesOn } from './chars.js';
import type { Detector } from './detector.js';

/** No number has a part of zeros or the area 666. Those from 900 up are taxpayers' ids. */
const HYPHENATED = /(?!000|666|9\d\d-[0-4])\d{3}-(?!00)\d\d-(?!0000)\d{4}/y;
/** Without its hyphens a number looks like any other, so it needs its name. */
const NAMED =
  /(?<![a-z])(?:ssn|itin|social[ _-]?security)(?![a-z]{7})[^\d\n]{0,30}((?!000|666)\d{3}[ .-]?(?!00)\d\d[ .-]?(?!0000)\d{4})/iy;

export function ssn(): Detector {
  return {
    kind: 'GovernmentId',
    cues: ['000-00-0000', 'ssn', 'itin', 'social'],
    read(text, at, report) {
      let start = at;
      let end = endOf(HYPHENATED, text, at);
      if (end < 0) {
        NAMED.lastIndex = at;
        const number = NAMED.exec(text)?.[1];
        if (number === undefined) return at;
        end = NAMED.lastIndex;
        start = end - number.length;
      }
      if (goesOn(text, start - 1, -1) || goesOn(text, end, 1)) return end;
      report(start, end);
      return end;
    },
  };
}
