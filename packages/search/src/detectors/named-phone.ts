import { codeAt, digitsEnd, endOf, goesOn, holds, isDigit, isLetter, unitAt } from './chars.js';
import type { Detector, Report } from './detector.js';
import { numberEnd } from './phone-number.js';

/** Words that name a phone number. A `*` stands for any ending, and a `_` for a space. */
const NAMES =
  'phone phones phonenumber telephone cellphone tel tél tlf telefon* teléfono* telefoon* téléphone* ' +
  'mobile mobil mobilnummer móvil celular cellulare handy handynummer rufnummer puhelin* ' +
  'landline hotline helpline fax telefax whatsapp msisdn тел телефон* τηλ* هاتف טלפון फोन';
/** The same, in scripts that put no space after a word. */
const UNSPACED_NAMES = '電話 电话 手机 手機 携帯 전화 연락처 โทร';
/** Words that machines use too, so the number must also be written like a phone's. */
const HINTS =
  'call called calling cell contact* reach reached dial* ring sms text texted desk office ' +
  'my_number his_number her_number your_number message_to messages_to ' +
  'anruf* rufen erreich* kontakt* appel* joindre llam* lláma* chiam* contatt* contato ligue bel звон*';

/** The furthest that a number's first digit stands from the start of its word. */
const REACH = 64;
const SEVEN_DIGITS = /\d(?:\D{0,3}\d){6}/y;
/** What may stand between a word and its number: a short stretch of one sentence. */
const BETWEEN =
  /(?:[^\d+(\n;|{}.]|\.(?! [A-Z]\w+ )|\((?![\d+])){0,48}(?:\n[ \t]{0,8})?(?=[+(]{0,2}\d)/y;
/** Only signs and filler since the word, so even a bare run of digits is its number. */
const DIRECT =
  /(?:[^a-z\d]|(?:phone|numbers?|num|nummer|n[uú]mero|numéro|nr|no|is|was|ist|lautet|est|es|at|on|to|me|us|de|al|au|unter)(?![a-z]))*(?=[+(]{0,2}\d)/iy;
const AFTER_PREPOSITION = /(?<=\b(?:at|on|me|us|unter|au|al|op|para) )/y;
const AFTER_COLON = /(?<=: ?)/y;
/** The number has a nearer name. */
const AFTER_OTHER_NAME =
  /(?<=(?:(?:\b|_)(?:id|order|invoice|ticket|account|ref|code|imei|ssn|zip|version|build|port|pid|uid|serial|case)|[a-z]Id)(?: number| no\.?)?(?: is)?["']?\s?[:=#]?\s?["'#]?|\w=["']?)/iy;
/** Seconds or milliseconds since 1970. */
const EPOCH = /1[2-9]\d{8}(?:\d{3})?(?!\d)/y;
const NEXT_IN_LIST = /(?:,| or| and| \/|;) (?=[+(]{0,2}\d)/y;
/** As on a business card: `555 0132 (mobile)`, `555 0132-Fax`. */
const BEFORE_LABEL =
  /(?<=(?<![\w.:/-])(\(?\d[\d ().-]{6,18}\d)(?: ?[(-] ?| ))(?:(?:tele)?phone|tel|mobile|cell|fax|office|desk)\)?(?![^\n,;.\\])/iy;

function anyLength(): boolean {
  return true;
}

/** Reports the number at `start` and those listed after it. Returns the end of the last, or -1. */
function readNumbers(text: string, start: number, takesBare: boolean, report: Report): number {
  let last = -1;
  for (let at = start; at >= 0; at = endOf(NEXT_IN_LIST, text, last)) {
    const end = goesOn(text, at - 1, -1) ? -1 : numberEnd(text, at, anyLength);
    if (end < 0) break;
    const isBare = digitsEnd(text, at) === end;
    if (isBare && !takesBare && (end - at < 9 || end - at > 12 || holds(EPOCH, text, at))) break;
    if (isBare && end - at === 13 && holds(EPOCH, text, at)) break;
    report(at, end);
    last = end;
    takesBare = false;
  }
  return last;
}

/** Reports the number that the word at `start` labels from behind, if there is one. */
function readLabelled(text: string, start: number, report: Report): void {
  BEFORE_LABEL.lastIndex = start;
  const number = BEFORE_LABEL.exec(text)?.[1];
  if (number) readNumbers(text, text.lastIndexOf(number, start), false, report);
}

/** Whether a hint leads to the number at `start`: `call 020 7946 0958`, `call me at 4155550132`. */
function isHinted(text: string, start: number, isDirect: boolean): boolean {
  if (holds(AFTER_PREPOSITION, text, start)) return true;
  const isWritten = digitsEnd(text, start) - start < 7 || codeAt(text, start) === 48;
  return isWritten && (isDirect || holds(AFTER_COLON, text, start));
}

/** Phone numbers in any national form, beside a word that says what they are. */
export function namedPhone(): Detector {
  const patternOf = (words: string): string =>
    words.replaceAll('*', '\\p{L}{0,12}').replaceAll(' ', '|').replaceAll('_', ' ');
  const name = new RegExp(`(?:${patternOf(NAMES)})(?!\\p{L})|${patternOf(UNSPACED_NAMES)}`, 'iuy');
  const hint = new RegExp(`(?:${patternOf(HINTS)})(?![\\p{L}_])`, 'iuy');
  const words = patternOf(`${NAMES} ${UNSPACED_NAMES} ${HINTS}`.replaceAll('*', '')).split('|');

  return {
    kind: 'Phone',
    cues: words.filter((word) => !words.some((other) => other !== word && word.startsWith(other))),
    read(text, at, report) {
      const first = codeAt(text, at);
      const before = codeAt(text, at - 1);
      // A capital starts a word in `homePhone`.
      if (isLetter(before) && isLetter(first) && (first > 90 || before <= 90)) return at;
      if (isDigit(codeAt(text, at - 2)) || isDigit(codeAt(text, at - 3)))
        readLabelled(text, at, report);

      let digit = at;
      const { length } = text;
      while (digit < length && !isDigit(unitAt(text, digit))) digit++;
      if (digit === length) return digit;
      if (digit - at > REACH) return digit - REACH;
      if (!holds(SEVEN_DIGITS, text, digit)) return digit;

      let wordEnd = endOf(name, text, at);
      const isName = wordEnd >= 0;
      if (!isName) wordEnd = endOf(hint, text, at);
      const start = wordEnd < 0 ? -1 : endOf(BETWEEN, text, wordEnd);
      if (start < 0) return wordEnd;
      const isDirect = endOf(DIRECT, text, wordEnd) === start;
      if (!isDirect && holds(AFTER_OTHER_NAME, text, start)) return wordEnd;
      if (!isName && !isHinted(text, start, isDirect)) return wordEnd;
      return Math.max(wordEnd, readNumbers(text, start, isName && isDirect, report));
    },
  };
}
