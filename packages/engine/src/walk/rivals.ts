// Customers choose their own passwords, and so what counts as a copy of one. A password that equals the
// caller's IP address must not take that address's token away.
import { isFieldName, Rank, type Span } from '@blackbar/search';
import { isCopy } from '../ledger/known-values.js';
import type { Place } from '../places/place.js';
import type { Rules } from '../rules.js';

/** Whether `own` may be a true part of the copied value, as a first name is of a full name or an address. */
function mayBePartOf(own: Span, copy: Span): boolean {
  return own.copyOf === 'typed' || own.dataClass!.id === copy.dataClass!.id;
}

const WORDS_BEFORE = /^(?:[a-z]+ ){0,7}$/;
const WORDS_AFTER = /^(?: [a-z]+){0,7}$/;

/** Whether these are only common words in lower case, such as a message has around a value. */
function isPadding(before: string, after: string): boolean {
  // This comes first, as it refuses a long text unread. A copy can hold thousands of finds.
  if (isCopy(before + after, 'found')) return false;
  return WORDS_BEFORE.test(before) && WORDS_AFTER.test(after);
}

/** Whether a find, or a typed value's copy, keeps its own result where a copy covers it. */
function holdsOut(own: Span, copy: Span, text: string, rules: Rules): boolean {
  // A type says more than a shape.
  if (copy.copyOf === 'typed') return false;
  const [ownUse, copyUse] = [own, copy].map(({ dataClass }) => rules.textUseOf(dataClass!));
  if (mayBePartOf(own, copy)) {
    const [before, after] = [text.slice(copy.start, own.start), text.slice(own.end, copy.end)];
    if (!isPadding(before, after)) return false;
    if (own.dataClass!.id === copy.dataClass!.id)
      return ownUse === 'hides' && before + after !== '';
  }
  // A mask would show a part of the copy, and a token is of more use than a marker.
  return (
    ownUse !== 'shows' && (ownUse !== 'ignores' || copyUse === 'ignores' || copyUse === 'shows')
  );
}

/** One of these is left between a find and the rest of a copy, so that the find's token stays a word. */
const SEPARATOR = /[ .,:;=/()[\]<>_-]/;

/** What is left of a copy around the `finds` in it, if that tells anything of its value. */
function around(copy: Span, finds: readonly Span[], text: string): Span[] {
  const gaps: Span[] = [];
  let isInWord = false;
  for (let at = 0; at <= finds.length; at++) {
    const [before, after] = [finds[at - 1], finds[at]];
    let [start, end] = [before?.end ?? copy.start, after?.start ?? copy.end];
    if (start >= end) continue;
    isInWord ||= /[^ :,]/.test((before ? text[start]! : '') + (after ? text[end - 1]! : ''));
    if (before && SEPARATOR.test(text[start]!)) start++;
    if (after && SEPARATOR.test(text[end - 1]!)) end--;
    if (start < end) gaps.push({ ...copy, start, end });
  }
  const rest = gaps.map(({ start, end }) => text.slice(start, end)).join(' ');
  const isTelling = isInWord || finds.some((own) => mayBePartOf(own, copy));
  return isTelling || isCopy(rest, 'found') ? gaps : [];
}

/** `spans`, with each copy cut back to what lies around the other values in it. */
export function withoutRivalCopies(
  spans: readonly Span[],
  text: string,
  rules: Rules,
): readonly Span[] {
  if (spans.length < 2 || !spans.some(({ copyOf }) => copyOf)) return spans;
  const sorted = spans.toSorted((a, b) => a.start - b.start);
  const owns = sorted.filter(
    ({ copyOf, dataClass, rank }) => copyOf !== 'found' && dataClass && rank !== Rank.Fallback,
  );
  let first = 0;
  return sorted.flatMap((copy) => {
    if (!copy.copyOf || !copy.dataClass) return copy;
    while (first < owns.length && owns[first]!.end <= copy.start) first++;
    const finds: Span[] = [];
    for (let at = first; at < owns.length && owns[at]!.start < copy.end; at++) {
      const own = owns[at]!;
      if (own.end > (finds.at(-1)?.end ?? copy.start) && holdsOut(own, copy, text, rules))
        finds.push(own);
    }
    return finds.length === 0 ? copy : around(copy, finds, text);
  });
}

/** How a program joins its words. A typed value of common words in this shape is taken for the program's. */
const NAME = {
  key: /^[a-z]+(?:[A-Z][a-z]+)+$/,
  label: /^(?:[a-z]+(?:\.[a-z]+)+|(?:\/[a-z]+\d?)+)$/,
};

const HEX = /^[\d-]*[a-f][\da-f-]*$/;

/** `spans`, less the copies in what the program itself calls things. A password can be chosen to equal that. */
export function withoutOwnWords(
  spans: readonly Span[],
  text: string,
  role: NonNullable<Place['role']> | 'key',
  rules: Rules,
): readonly Span[] {
  return spans.filter(({ copyOf, dataClass, start, end }) => {
    if (copyOf === undefined) return true;
    const copy = text.slice(start, end);
    if (copyOf === 'typed') return role === 'id' || !NAME[role].test(copy) || isCopy(copy, 'found');
    if (role === 'id') return !/^[\w.:-]+$/.test(text) || (copy !== text && !HEX.test(copy));
    if (!rules.mayBePassword(dataClass!)) return true;
    if (role === 'key') return !isFieldName(text);
    return !/^(?:\/v\d+|[A-Za-z_./-])+$/.test(copy) || !/^[\w./-]*$/.test(text.slice(0, end));
  });
}
