// Guesses what kind of data a listed value is, to give its rules a fitting class.
import { wordsOf } from '../names.js';

type Rows = readonly (readonly [pattern: RegExp, kind: string])[];

/** By the last word of a key, or the word before a value. */
const BY_WORD: Rows = [
  [
    /^(?:pass(?:word|code|phrase)?|pwd|pin|otp|secret|token|key|code|session|sid|cookie|auth|signature|reset|verify|invite)s?$/,
    'credential',
  ],
  [/^(?:e?mail)s?$/, 'email'],
  [/^(?:phone|mobile|tel|msisdn|sms)s?$/, 'phone'],
  [/^(?:address|addr|street|city|zip|postcode|location)$/, 'location'],
  [/^(?:dob|born|birth|birthday|birthdate|gender|nationality)$/, 'demographic'],
  [
    /^(?:diagnosis|diagnosed|condition|allergy|medication|prescription|symptom|religion|ethnicity)s?$/,
    'special_category',
  ],
  [/^(?:ssn|passport|licen[cs]e|tax|nino)$/, 'government_id'],
  [/^(?:iban)$/, 'bank_account'],
  [/^(?:device|imei|udid|serial)s?$/, 'device_id'],
  [
    /^(?:user|username|login|handle|nick|nickname|account|customer|member|patient|owner|actor|author|profile)s?$/,
    'user_id',
  ],
];

/** The first that fits is taken. */
const BY_SHAPE: Rows = [
  [/^[^\s@]+@[^\s@]+\.\p{L}+$/u, 'email'],
  [/^(?:\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4})$/, 'demographic'],
  [/^(?:\+|0|\(\d)[\d ()-]{7,18}$/, 'phone'],
  [
    /^(?:\p{Lu}[\p{L}'’.]*(?:-\p{L}+)?(?: (?:\p{Ll}{1,3} ){0,2}|$)){1,4}(?<=\p{Ll}\.?)$(?<!^\S{0,99}\p{Ll}\p{Lu}\S*\p{Ll}\p{Lu}\S*)/u,
    'person_name',
  ],
  [/^\d{1,5}\w? \p{Lu}|^\p{Lu}[\p{L} .-]+ \d{1,4}\w?(?:,|$)/u, 'location'],
  [
    /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$|^(?=.{1,24}$)\p{Ll}[\p{Ll}._-]*\d{0,6}$|^[A-Z]{1,5}[_-]?\d+$|^\d+$/u,
    'user_id',
  ],
  [/^\S+$/, 'credential'],
];

/** A shape of these kinds says more than a word does: `user Jane Doe` has a name, and no id. */
const TELLING = /^(?:email|person_name|location|phone|demographic)$/;

const first = (rows: Rows, text: string): string | undefined =>
  rows.find(([pattern]) => pattern.test(text))?.[1];

export const classByShape = (value: string): string =>
  `standard/${first(BY_SHAPE, value.slice(0, 200)) ?? 'user_content'}`;

export function mostFrequent(texts: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

/** `contexts` are the keys, or the words, that stand before the value in its places. */
export function classOfValue(value: string, contexts: readonly string[]): string {
  const byShape = classByShape(value);
  const hints = contexts.flatMap((context) => {
    const words = wordsOf(context).filter((word) => !/^(?:id|no|number|is|as|of)$/.test(word));
    return first(BY_WORD, words.at(-1) ?? '') ?? [];
  });
  const byWord = mostFrequent(hints);
  const isOutweighed = byWord === 'user_id' && TELLING.test(byShape.slice('standard/'.length));
  return byWord === undefined || isOutweighed ? byShape : `standard/${byWord}`;
}
