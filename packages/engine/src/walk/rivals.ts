// Customers choose their own passwords, and so what counts as a copy of one. A password that equals the
// caller's IP address must not take that address's token away.
import { isDistinctive, Rank, type Span } from '@blackbar/search';
import { SENTENCE } from '../ledger/known-values.js';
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
      rest += `${text.slice(done, own.start)} `;
      done = own.end;
    }
    return done === copy.start || isDistinctive(rest + text.slice(done, copy.end), SENTENCE.found);
  });
}
