// A user's own redactor may be a hash, which needs a value's whole text to keep its tokens. It may
// also show its text, and must then get no data of another class. Made-up texts tell the two apart.
import { LimitReached, TRUNCATED } from './budget.js';
import { REDACTION_FAILED } from './placeholder.js';
import type { ClassId } from './protocol.js';

interface TextRedactor {
  redactText(text: string, dataClass: ClassId): string;
}

/** The fixed text around every digest of one redactor, and how long a digest is. */
interface Shape {
  readonly prefix: string;
  readonly suffix: string;
  readonly length: number;
}

const DIGITS = /^[\w+/=:.-]+$/;
/** A number has no leading zeros, so it may be this much shorter than the longest. */
const SLACK = 4;
/** A true digit of a hash is the same in so many results about once in ten million. */
const PROBES = 12;

const shapes = new WeakMap<TextRedactor, Map<string, Shape | undefined>>();

/** What all of `texts` start with. */
function commonStart(texts: readonly string[]): string {
  const [first = ''] = texts;
  let end = 0;
  while (end < first.length && texts.every((text) => text[end] === first[end])) end++;
  return first.slice(0, end);
}

const reversed = (text: string): string => [...text].reverse().join('');

function fits(result: unknown, { prefix, suffix, length }: Shape): result is string {
  if (typeof result !== 'string' || !result.startsWith(prefix) || !result.endsWith(suffix))
    return false;
  const digits = result.slice(prefix.length, result.length - suffix.length);
  return DIGITS.test(digits) && digits.length >= length - SLACK && digits.length <= length + 1;
}

/** Made-up objects. Within a set, only the first field varies, or only the last. */
function probesOf(redact: (text: string) => string): string[][] {
  // Letters and digits, as a mask may keep either kind.
  const words = Array.from({ length: PROBES }, (_, at) =>
    `${(at + 10).toString(36)}${at % 10}`.repeat(8),
  );
  const fixed = 'z5'.repeat(8);
  return [
    words.map((word) => redact(`{"a":"${word}","z":"${fixed}"}`)),
    words.map((word) => redact(`{"a":"${fixed}","z":"${word}"}`)),
    [redact(`{"${words.join('')}":"${words.join('').repeat(2)}"}`)],
  ];
}

/** A digest is as long for any text, and each of its digits depends on both ends of the text. */
function probe(redact: (text: string) => string): Shape | undefined {
  const sets = probesOf(redact);
  const ends = sets.slice(0, 2);
  const all = sets.flat();
  const prefix = commonStart(all);
  const suffix = reversed(commonStart(all.map((each) => reversed(each.slice(prefix.length)))));
  const longest = Math.max(...all.map((each) => each.length));
  const shape = { prefix, suffix, length: longest - prefix.length - suffix.length };
  if (!all.every((each) => fits(each, shape))) return undefined;
  if (ends.some((results) => new Set(results).size < PROBES / 2)) return undefined;
  for (let at = 0; at < shape.length; at++) {
    // Counted from the start and from the end, as lengths may differ.
    for (const index of [prefix.length + at, -1 - suffix.length - at]) {
      const [first, last] = ends.map((results) => new Set(results.map((each) => each.at(index))));
      const isShown = (first!.size === 1) !== (last!.size === 1) && first!.size + last!.size > 4;
      if (isShown) return undefined;
    }
  }
  return shape;
}

function shapeOf(redactor: TextRedactor, dataClass: ClassId): Shape | undefined {
  let known = shapes.get(redactor);
  if (known === undefined) shapes.set(redactor, (known = new Map()));
  if (!known.has(dataClass.id)) {
    known.set(dataClass.id, undefined);
    try {
      known.set(
        dataClass.id,
        probe((text) => redactor.redactText(text, dataClass)),
      );
    } catch {
      // A redactor that throws is no hash, and is not asked again.
    }
  }
  return known.get(dataClass.id);
}

/**
 * The digest of `wholeText()`, if the redactor has proved to be a hash already. Where there is no such
 * text it is a marker, as for a built-in hash: a digest of less could be the same for two people.
 */
export function knownDigest(
  redactor: TextRedactor,
  dataClass: ClassId,
  wholeText: () => string,
): string | undefined {
  const shape = shapes.get(redactor)?.get(dataClass.id);
  if (shape === undefined) return undefined;
  try {
    const digest: unknown = redactor.redactText(wholeText(), dataClass);
    return fits(digest, shape) ? digest : undefined;
  } catch (error) {
    return error instanceof LimitReached ? TRUNCATED : REDACTION_FAILED;
  }
}

/**
 * The redactor's digest of `wholeText()`, if it proves to be a hash. Otherwise `result`, which is what
 * it made of the text with the data of other classes taken out.
 */
export function digestOr(
  result: string,
  redactor: TextRedactor,
  dataClass: ClassId,
  wholeText: () => string,
): string {
  // A result that still has the quotes of its text is no digest, which spares the probes.
  const shape = result.includes('"') ? undefined : shapeOf(redactor, dataClass);
  if (shape === undefined || !fits(result, shape)) return result;
  return knownDigest(redactor, dataClass, wholeText) ?? result;
}

/** Whether the redactor proves to be a hash, which shows nothing of `text`. */
export function isDigested(text: string, redactor: TextRedactor, dataClass: ClassId): boolean {
  if (shapeOf(redactor, dataClass) === undefined) return false;
  return knownDigest(redactor, dataClass, () => text) !== undefined;
}
