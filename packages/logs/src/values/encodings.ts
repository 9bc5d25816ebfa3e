// The ways in which a known value may be written, for `findLeaks` and for `scan --values`.
import { literal, type Range } from '@blackbar/search';

export type Encoding = 'plain' | 'json' | 'url' | 'base64' | 'hex';

/** Gives the first match that starts at `from` or later. */
type Find = (output: string, from: number) => Range | undefined;

/** Looks for one encoding of a secret. */
export interface Search {
  readonly encoding: Encoding;
  /** What a match is, once its escapes, its separators and its letter case are set aside. */
  readonly form: string;
  readonly find: Find;
}

const ESCAPES: Record<string, string> = { '\b': 'b', '\f': 'f', '\n': 'n', '\r': 'r', '\t': 't' };

const hexOf = (unit: number, digits: number): string => unit.toString(16).padStart(digits, '0');

/** A pattern for hex digits in either case. */
const digits = (hex: string): string => hex.replace(/[a-f]/g, (d) => `[${d}${d.toUpperCase()}]`);

/**
 * Searches for a run of patterns, one after another. A single expression for a key of a few
 * kilobytes would be too large to compile.
 */
function sequence(partsOf: () => string[]): Find {
  const pieces: RegExp[] = [];
  return (output, from) => {
    // Of a long list of secrets, most are never searched for.
    const parts = pieces.length === 0 ? partsOf() : [];
    for (let at = 0; at < parts.length; at += 64)
      pieces.push(new RegExp(parts.slice(at, at + 64).join(''), at === 0 ? 'g' : 'y'));
    const [first, ...rest] = pieces as [RegExp, ...RegExp[]];
    first.lastIndex = from;
    for (let match; (match = first.exec(output)); first.lastIndex = match.index + 1) {
      let end = first.lastIndex;
      const isWhole = rest.every((piece) => {
        piece.lastIndex = end;
        const isNext = piece.test(output);
        end = piece.lastIndex;
        return isNext;
      });
      if (isWhole) return { start: match.index, end };
    }
    return undefined;
  };
}

function exactly(text: string): Find {
  return (output, from) => {
    const start = output.indexOf(text, from);
    return start < 0 ? undefined : { start, end: start + text.length };
  };
}

/** Writers differ in what they escape, and JSON within JSON doubles each backslash. */
function jsonUnit(unit: string): string {
  const escapes = [`u${digits(hexOf(unit.charCodeAt(0), 4))}`];
  if (unit in ESCAPES) escapes.push(ESCAPES[unit]!);
  if (unit === '"' || unit === '/' || unit === "'") escapes.push(unit);
  const itself = unit === '\\' ? '\\\\{1,8}' : literal(unit);
  return `(?:\\\\{1,8}(?:${escapes.join('|')})|${itself})`;
}

/** A URL within a URL has `%25` for each `%`. */
function urlChar(char: string): string {
  const bytes = [...new TextEncoder().encode(char)];
  const escaped = bytes.map((byte) => `%(?:25)*${digits(hexOf(byte, 2))}`).join('');
  return `(?:${escaped}|${literal(char)}${char === ' ' ? '|\\+|%(?:25)*2[bB]' : ''})`;
}

/** Either alphabet, also escaped for a URL or JSON, and broken into lines. */
function base64Char(char: string, at: number): string {
  const forms = char === '+' ? '[+-]|%2[bB]' : char === '/' ? '_|\\\\?/|%2[fF]' : char;
  return `${at === 0 ? '' : '(?:\\r?\\n|(?:\\\\r)?\\\\n)?'}(?:${forms})`;
}

/**
 * Inside a longer text, as in a Basic credential, a secret starts at any of three places in a
 * group of bytes. Only the characters that its own bytes decide are searched for.
 */
function base64Searches(bytes: Uint8Array): Search[] {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  const inner = [0, 1, 2].map((shift) =>
    btoa('\0'.repeat(shift) + binary).slice(
      Math.ceil((shift * 4) / 3),
      Math.floor(((shift + bytes.length) * 4) / 3),
    ),
  );
  // A shorter piece would turn up by chance.
  const texts = [btoa(binary), ...inner.filter((text) => text.length >= 6)];
  return texts.map((form) => ({
    encoding: 'base64',
    form,
    find: sequence(() => [...form].map(base64Char)),
  }));
}

/** The searches for a secret, the plainest first. */
export function searchesFor(secret: string | Uint8Array): Search[] {
  const bytes = typeof secret === 'string' ? new TextEncoder().encode(secret) : secret;
  const text = typeof secret === 'string' ? secret : new TextDecoder().decode(secret);
  const asText: Search[] =
    text.includes('\ufffd') && text !== secret
      ? []
      : [
          { encoding: 'plain', form: text, find: exactly(text) },
          { encoding: 'json', form: text, find: sequence(() => text.split('').map(jsonUnit)) },
          { encoding: 'url', form: text, find: sequence(() => [...text].map(urlChar)) },
        ];
  // The JSON of a Buffer lists its bytes.
  const numbers = (): string[] =>
    Array.from(bytes, (byte, at) => (at === 0 ? `\\b${byte}` : `,\\s*${byte}`));
  const hex = Array.from(bytes, (byte) => hexOf(byte, 2)).join('');
  const pairs = (): string[] =>
    Array.from(bytes, (byte, at) => (at === 0 ? '' : '[ :]?') + digits(hexOf(byte, 2)));
  return [
    ...asText,
    { encoding: 'json', form: bytes.join(), find: sequence(() => [...numbers(), '\\b']) },
    ...base64Searches(bytes),
    { encoding: 'hex', form: hex, find: sequence(pairs) },
  ];
}
