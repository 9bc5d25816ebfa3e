import { codeAt, digitsEnd, endOf, goesOn, holds, isDigit } from './chars.js';
import type { Detector } from './detector.js';

/**
 * The usual lengths of each issuer: Visa; Mastercard and Mir; Discover, UnionPay, RuPay, Troy and
 * Elo; JCB; Maestro, Dankort and Verve; then American Express, old JCB and AirPlus; and Diners Club.
 */
const USUAL =
  /^(?:(?=\d{16}$)(?:4|5[1-5]|220[0-4]|22[2-9]|2[3-6]|27[01]|2720|60|62|63[6-9]|64[4-9]|65|8[12]|9792|35|30|3[689]|50(?:1[89]|20|38|6|8|9)|5[6-8]|6304|67)|(?=\d{15}$)(?:3[47]|2131|1800|1220|1920)|(?=\d{14}$)3(?:0[0-59]|[689]))/;
/** Issued too, but ids of 64 bits or less look the same, so these need groups or a word. */
const RARE =
  /^(?:4\d{12}(?:\d{3}){0,2}|(?:5[06-8]|6\d|06)\d{10,17}|3[05689]\d{12,17}|220\d{13,16}|8[12]\d{14,17}|1[0-4]\d{13})$/;

const GROUPED = /\d{4}([ .\u00a0-])(?:\d{6}\1\d{4,5}|\d{4}\1\d{4}(?:\1\d{1,4})?)(?!\d)/y;
const LAST_OF_19 = /[ .\u00a0-]\d{3}(?!\d)/y;
/** Among more groups of four, as in a dump or an IBAN. */
const AFTER_GROUP = /(?<=(?<![\w:./-])(?:\d\d|[A-Z]{2})\d\d )/y;
const BEFORE_GROUP = / \d{4}(?![\w:./-])/y;
const AFTER_CARD_WORD =
  /(?<=(?:(?<!dis|wild)card|\bcc|\bpan\b|visa\b|amex|maestro|\bjcb|credit|debit|karte|carte|tarjeta|cartão|carta|kaart|карт|カード|卡)(?![_ -]?id)\D{0,40})/iy;
const AFTER_ID_KEY =
  /(?<=(?:(?:\b|_)(?:id|ID|seq|offset|size|bytes|nonce|seed|hash|inode)|[a-z](?:Id|ID))["']?\s?[=:#]?\s?["']?)/y;

function passesLuhn(text: string, start: number, end: number): boolean {
  let sum = 0;
  let isDoubled = false;
  for (let at = end - 1; at >= start; at--) {
    const code = codeAt(text, at);
    if (!isDigit(code)) continue;
    const value = isDoubled ? (code - 48) * 2 : code - 48;
    sum += value > 9 ? value - 9 : value;
    isDoubled = !isDoubled;
  }
  return sum > 0 && sum % 10 === 0;
}

/** Thirteen digits, unless they are a round time or have a barcode's check digit. */
function isShortVisa(digits: string): boolean {
  if (digits.length !== 13 || digits[0] !== '4' || digits.endsWith('0000')) return false;
  let sum = 0;
  for (let at = 0; at < 13; at++) sum += (digits.charCodeAt(at) - 48) * (at % 2 ? 3 : 1);
  return sum % 10 !== 0;
}

function isCard(text: string, start: number, end: number): boolean {
  if (goesOn(text, end, 1) || !passesLuhn(text, start, end)) return false;
  const digits = text.slice(start, end).replace(/\D/g, '');
  const isGrouped = digits.length < end - start;
  const isUsual = USUAL.test(digits) || isShortVisa(digits);
  if (!isUsual && !RARE.test(digits)) return false;
  const isPlain = isGrouped
    ? digits.length > 12 && !(codeAt(text, start + 4) === 32 && holds(BEFORE_GROUP, text, end))
    : isUsual && codeAt(text, start - 1) !== 45 && !holds(AFTER_ID_KEY, text, start);
  return isPlain || holds(AFTER_CARD_WORD, text, start);
}

export function paymentCard(): Detector {
  return {
    kind: 'PaymentCard',
    cues: ['000000000000', ...[...' .\u00a0-'].map((gap) => `0000${gap}0000`)],
    read(text, at, report) {
      const run = digitsEnd(text, at);
      if (run - at > 19 || codeAt(text, at - 1) === 43 || goesOn(text, at - 1, -1)) return run;
      if (codeAt(text, run) === 32 && run - at === 4 && holds(AFTER_GROUP, text, at)) return run;
      let end = run - at > 4 ? run : endOf(GROUPED, text, at);
      if (end < 0) return run;
      const longer = run < end && end - at === 19 ? endOf(LAST_OF_19, text, end) : -1;
      // Three more digits are more often a security code than part of the number.
      if (!isCard(text, at, end)) {
        if (longer < 0 || !isCard(text, at, longer)) return run;
        end = longer;
      }
      report(at, end);
      return end;
    },
  };
}
