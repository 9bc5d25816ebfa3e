import { codeAt, digitsEnd, endOf, goesOn, isAlphanumeric, isDigit } from './chars.js';
import type { Detector } from './detector.js';
import { numberEnd } from './phone-number.js';

/** Country codes (E.164), by the fewest and most digits that follow in a subscriber's number. */
const CODES = {
  '4-7': '247 290 298 299 500 508 597 672 676 677 678 681 682 683 687 688 690',
  '5-9': '376 685 686 689',
  '7-7': '238 239 246 248 269 291 297 501 592 673 674 679 680 691 692',
  '7-9': '220 231 241 245 252 265 354 423 507 599 670 675 853 960 961 965 967 968 974 975',
  '8-8':
    '45 47 65 216 222 223 226 227 228 232 235 236 253 257 266 350 356 357 370 371 373 374 386 389 502 503 504 505 506 509 852 973 993',
  '8-9':
    '32 36 51 56 213 224 233 237 250 258 264 268 355 377 382 383 385 387 591 593 598 962 963 971 972',
  '8-10': '20 53 57 60 64 66 82 95 225 229 378 850 855 856 880 886 964 970 976 977',
  '9-9':
    '27 31 33 34 40 41 48 61 93 94 211 212 218 221 240 242 244 249 251 255 256 260 261 262 351 375 380 420 421 590 594 596 966 992 994 995 996 998',
  '7-10': '46 230 243 254 263 267 353 358 359 372 381 595',
  '9-10': '44 63 81 84 92',
  '10-10': '1 7 30 58 90 91 98',
  '8-11': '39 234 352',
  '10-11': '52 54 55 86',
  '7-12': '43 49 62',
};

/** Shapes that only phone numbers have: an area code in brackets, and North America's 3-3-4. */
const NATIONAL =
  /(?:\((?:\d{3}\) ?\d{3}[ .-]|0\d{1,4}\) ?\d{2,4}[ -]?(?:\d{2,3}[ -](?=\d\d\b))?|\d\d\) ?\d{4,5}-)|(?:(?:001|1)-)?[2-9]\d\d([.-])\d{3}\1(?=\d{4}))\d{2,4}(?: \d\d\b)?(?: ?(?:x|ext\.? ?)\d{1,6})?/y;

/** Phone numbers that need no word beside them. */
export function phone(): Detector {
  const fitsByCode: ((digits: number) => boolean)[] = [];
  for (const [range, codes] of Object.entries(CODES)) {
    const [fewest, most] = range.split('-').map(Number) as [number, number];
    for (const code of codes.split(' ')) {
      fitsByCode[Number(code)] = (digits) =>
        digits >= fewest + code.length && digits <= most + code.length;
    }
  }

  function internationalEnd(text: string, start: number, plus: number): number {
    const first = isDigit(codeAt(text, plus + 1)) ? plus + 1 : plus + 2;
    let fits: ((digits: number) => boolean) | undefined;
    let code = 0;
    let at = first;
    for (; !fits && at < first + 3 && isDigit(codeAt(text, at)); at++) {
      code = code * 10 + text.charCodeAt(at) - 48;
      if (code === 0) return -1;
      fits = fitsByCode[code];
    }
    if (!fits) return -1;
    let end = numberEnd(text, start, fits);
    // People keep the trunk prefix, or drop a digit. Three groups still show what they meant.
    if (end < 0 && digitsEnd(text, first) === at) {
      end = numberEnd(text, start, (digits) => digits >= 10);
      return end - first >= 13 && digitsEnd(text, at + 1) < end ? end : -1;
    }
    // A short run of digits is more often a signed count.
    return end === digitsEnd(text, first) && end - first < 10 ? -1 : end;
  }

  return {
    kind: 'Phone',
    cues: [
      '+0',
      '+ 0',
      '+(0',
      '(00)',
      '(000)',
      '(0000)',
      '(00000)',
      '000-000-0000',
      '000.000.0000',
    ],
    read(text, at, report) {
      let start = at;
      let end: number;
      if (text.charCodeAt(at) === 43) {
        const before = codeAt(text, at - 1);
        if (isAlphanumeric(before) || before === 43) return at;
        // A sum.
        if (codeAt(text, at + 1) === 32 && isAlphanumeric(codeAt(text, at - 2)) && before === 32)
          return at;
        if (
          before === 40 &&
          codeAt(text, digitsEnd(text, at + 1)) === 41 &&
          digitsEnd(text, at + 1) - at < 5
        )
          start--;
        end = internationalEnd(text, start, at);
      } else {
        if (codeAt(text, at - 1) === 45 && codeAt(text, at - 2) === 49) {
          start -= at > 3 && text.startsWith('00', at - 4) ? 4 : 2;
        }
        end = goesOn(text, start - 1, -1) ? -1 : endOf(NATIONAL, text, start);
        if (end - start < 11 || goesOn(text, end, 1)) return at;
      }
      if (end >= 0) report(start, end);
      return end;
    },
  };
}
