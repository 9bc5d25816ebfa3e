import { codeAt, isAlphanumeric, isDigit } from './chars.js';
import type { Detector } from './detector.js';

/** The countries that use each length (ISO 13616). */
const COUNTRIES = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'AO CV GW LY MZ PT ST',
  26: 'DZ IR IS TR',
  27: 'BI CF CG CM DJ FR GA GQ GR IT KM MC MG MR SM TD',
  28: 'AL AZ BF BJ BY CI CY DO GT HN HU LB MA ML NE NI PL SN SV TG',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};

/** One hexadecimal id in 97 passes the checksum, and `DE`, `BE` and others start some. */
const HEX_ID = /^[a-f]{2}\d+[a-f][\da-f]*$/i;

function withChar(remainder: number, code: number): number {
  return (isDigit(code) ? remainder * 10 + code - 48 : remainder * 100 + (code | 32) - 87) % 97;
}

/** Where an IBAN of `length` characters ends, or -1. Its letters are all in one case. */
function ibanEnd(text: string, start: number, length: number): number {
  const lowerCase = codeAt(text, start) & 32;
  let remainder = 0;
  let at = start + 4;
  for (let count = 4; count < length; count++) {
    let code = codeAt(text, at++);
    if (code === 32 || code === 45 || code === 0xa0) code = codeAt(text, at++);
    if (!isAlphanumeric(code) || (!isDigit(code) && (code & 32) !== lowerCase)) return -1;
    remainder = withChar(remainder, code);
  }
  for (let first = start; first < start + 4; first++) {
    remainder = withChar(remainder, codeAt(text, first));
  }
  return remainder === 1 && !isAlphanumeric(codeAt(text, at)) ? at : -1;
}

export function iban(): Detector {
  const keyOf = (text: string, at: number): number =>
    (codeAt(text, at) & 31) * 32 + (codeAt(text, at + 1) & 31);
  const lengths = new Uint8Array(1024);
  const cues: string[] = [];
  for (const [length, countries] of Object.entries(COUNTRIES)) {
    for (const country of countries.split(' ')) {
      lengths[keyOf(country, 0)] = Number(length);
      cues.push(`${country}00`);
    }
  }
  return {
    kind: 'BankAccount',
    cues,
    read(text, at, report) {
      if (isAlphanumeric(codeAt(text, at - 1))) return at;
      const end = ibanEnd(text, at, lengths[keyOf(text, at)]!);
      if (end < 0 || HEX_ID.test(text.slice(at, end).replaceAll('-', ''))) return at;
      report(at, end);
      return end;
    },
  };
}
