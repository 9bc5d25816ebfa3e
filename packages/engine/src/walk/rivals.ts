// Customers choose their own passwords, and so what counts as a copy of one. A password that equals the
// caller's IP address must not take that address's token away.
import { isFieldName, Rank, type Span } from '@blackbar/search';
import { isCopy } from '../ledger/known-values.js';
import type { Place } from '../places/place.js';
import type { Rules } from '../rules.js';

/** Whether a value that a rule has found keeps its own result where a copy covers it. */
function holdsOut(own: Span, copy: Span, rules: Rules): boolean {
  // A type says more than a shape.
  if (copy.copyOf === 'typed' || own.dataClass!.id === copy.dataClass!.id) return false;
  const [ownUse, copyUse] = [own, copy].map(({ dataClass }) => rules.textUseOf(dataClass!));
  // A mask would show a part of the copy, and a token is of more use than a marker.
  return (
    ownUse !== 'shows' && (ownUse !== 'ignores' || copyUse === 'ignores' || copyUse === 'shows')
  );
}

/** `spans`, less each copy that holds nothing distinctive but values which rules have found there. */
export function withoutRivalCopies(
  spans: readonly Span[],
  text: string,
  rules: Rules,
): readonly Span[] {
  if (spans.length < 2 || !spans.some(({ copyOf }) => copyOf)) return spans;
  const sorted = spans.toSorted((a, b) => a.start - b.start);
  const owns = sorted.filter(
    ({ copyOf, dataClass, rank }) => !copyOf && dataClass && rank !== Rank.Fallback,
  );
  let first = 0;
  return sorted.filter((copy) => {
    if (!copy.copyOf || !copy.dataClass) return true;
    while (first < owns.length && owns[first]!.end <= copy.start) first++;
    let [rest, done] = ['', copy.start];
    for (let at = first; at < owns.length && owns[at]!.start < copy.end; at++) {
      const own = owns[at]!;
      if (own.end <= done || !holdsOut(own, copy, rules)) continue;
      // The find is only a part of one of the copy's words.
      const around =
        text.slice(copy.start, own.start).slice(-1) + text.slice(own.end, copy.end).slice(0, 1);
      if (/[^ :,]/.test(around)) return true;
      rest += `${text.slice(done, own.start)} `;
      done = own.end;
    }
    return done === copy.start || isCopy(rest + text.slice(done, copy.end), 'found');
  });
}

const HEX = /^[\d-]*[a-f][\da-f-]*$/;

/** `spans`, less the copies in what the program itself calls things. A password can be chosen to equal that. */
export function withoutOwnWords(
  spans: readonly Span[],
  text: string,
  role: NonNullable<Place['role']> | 'key',
  rules: Rules,
): readonly Span[] {
  return spans.filter(({ copyOf, dataClass, start, end }) => {
    if (copyOf !== 'found') return true;
    const copy = text.slice(start, end);
    if (role === 'id') return !/^[\w.:-]+$/.test(text) || (copy !== text && !HEX.test(copy));
    if (!rules.mayBePassword(dataClass!)) return true;
    if (role === 'key') return !isFieldName(text);
    return !/^(?:\/v\d+|[A-Za-z_./-])+$/.test(copy) || !/^[\w./-]*$/.test(text.slice(0, end));
  });
}
