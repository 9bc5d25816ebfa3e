import { codeAt, digitsEnd, isAlphanumeric, isDigit } from './chars.js';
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

type Fits = (digits: number) => boolean;

function hasTen(digits: number): boolean {
  return digits >= 10;
}

/** Whether the plus sign joins two terms, as in `1e+10`, `1.0.0+2026` and `total + 5`. */
function isOperator(text: string, plus: number): boolean {
  const before = codeAt(text, plus - 1);
  if (before === 32) return codeAt(text, plus + 1) === 32 && isAlphanumeric(codeAt(text, plus - 2));
  return before === 43 || isAlphanumeric(before);
}

/** Phone numbers that start with `+` and a country's code. */
export function internationalPhone(): Detector {
  const fitsByCode = new Map<number, Fits>();
  for (const [range, codes] of Object.entries(CODES)) {
    const [fewest, most] = range.split('-').map(Number) as [number, number];
    for (const code of codes.split(' ')) {
      const fits: Fits = (digits) => digits >= fewest + code.length && digits <= most + code.length;
      fitsByCode.set(Number(code), fits);
    }
  }

  /** The number is written from `start`, and its digits from `first`. */
  function endFrom(text: string, start: number, first: number): number {
    if (codeAt(text, first) === 48) return -1;
    const run = digitsEnd(text, first);
    let fits: Fits | undefined;
    let codeEnd = first;
    for (let code = 0; !fits && codeEnd < Math.min(run, first + 3); codeEnd++) {
      code = code * 10 + codeAt(text, codeEnd) - 48;
      fits = fitsByCode.get(code);
    }
    if (!fits) return -1;
    const end = numberEnd(text, start, fits);
    // A short run of digits is more often a signed count.
    if (end >= 0) return end === run && end - first < 10 ? -1 : end;
    // People keep the trunk prefix, or drop a digit. A code set apart, then groups, still show what they meant.
    if (run !== codeEnd || !isDigit(codeAt(text, run + 2))) return -1;
    const loose = numberEnd(text, start, hasTen);
    return digitsEnd(text, run + 1) < loose ? loose : -1;
  }

  return {
    kind: 'Phone',
    cues: ['+0', '+ 0', '+(0'],
    read(text, at, report) {
      if (isOperator(text, at)) return at;
      const first = isDigit(codeAt(text, at + 1)) ? at + 1 : at + 2;
      const run = digitsEnd(text, first);
      const isBracketed =
        codeAt(text, at - 1) === 40 && codeAt(text, run) === 41 && run - first < 4;
      const start = isBracketed ? at - 1 : at;
      const end = endFrom(text, start, first);
      if (end >= 0) report(start, end);
      return end;
    },
  };
}
