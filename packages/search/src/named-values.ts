// The ways in which data gives a value's name beside it, and not as its key. otlp.ts has one more.
import { stored } from '@blackbar/classify';

/** The fields that name the `value` beside them. */
export const PAIR_NAMES: readonly string[] = [
  'name',
  'key',
  'path',
  'property',
  'field',
  'Name',
  'Key',
];

export function isPairValue(key: string | number): boolean {
  return key === 'value' || key === 'Value';
}

/** The keys of lists that hold names and values in turn. */
export function isFlatList(key: string | number): boolean {
  return key === 'headers' || key === 'rawHeaders' || key === 'rawTrailers';
}

/** Node keeps an outgoing header as a pair under its name: `authorization: ['Authorization', …]`. */
export function repeatsKey(key: string, value: unknown): boolean {
  if (!Array.isArray(value) || value.length !== 2) return false;
  return typeof value[0] === 'string' && value[0].toLowerCase() === key;
}

/** In a command's arguments, a flag names the value after it. */
export function isFlag(item: unknown): boolean {
  return typeof item === 'string' && /^--[\w-]+$/.test(item);
}

/** The name in `{ name, value }` and its like. No getter runs for it. */
export function pairNameIn(holder: Record<string, unknown>): string | undefined {
  const names = PAIR_NAMES.map((key) => stored(holder, key));
  return names.find((name) => typeof name === 'string');
}
