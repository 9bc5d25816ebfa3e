// The values that a record has redacted, by the texts in which they may turn up again.
import { CopyIndex, type DataClass } from '@blackbar/classify';
import {
  cutAt,
  isDistinctive,
  isDistinctiveIfTyped,
  Rank,
  type Span,
  spanOf,
  textsOf,
} from '@blackbar/search';
import type { Rules } from '../rules.js';

/** `dark`, `firstName`, `en-US`, `1000`, `/cart`, `shop.example.com`: a record has such texts for many reasons. */
const ORDINARY =
  /^(?:[a-z]{1,12}(?:[A-Z_][a-z]{1,12}){0,2}|[a-z]{2}[-_][A-Z]{2}|\d{1,4}|127\.0\.0\.1|(?:https?:\/\/)?(?:[a-z-]{1,32}\.){1,4}[a-z]{2,12}(?:\/[a-z-]{0,24}){0,4}|(?:\/[a-z-]{0,24}){1,6})$/;

/** From this many common words up, a prompt or a query's parameter is a sentence that someone wrote. */
const SENTENCE = 3;
/** What any other rule found may be a password, which can be chosen to equal the program's own message. */
const LONG_SENTENCE = 8;
/** A longer text is there twice by no chance, so its words need not be read. */
const LONG_TEXT = 256;

/** Whether `text`, which equals a redacted value, is a copy of it and no coincidence. */
export function isCopy(text: string, origin: Span['copyOf'], rank: number = Rank.Copy): boolean {
  if (text.length > LONG_TEXT) return true;
  if (origin === 'typed') return isDistinctiveIfTyped(text);
  return isDistinctive(text, rank === Rank.Fallback ? SENTENCE : LONG_SENTENCE);
}

interface Known {
  readonly value: unknown;
  /** None for a result, which stays as it is. */
  readonly dataClass: DataClass | undefined;
  readonly rank: number;
  readonly origin: Span['copyOf'];
  /** Whether an equal text is a copy. It is decided when the first is met. */
  hasCopies: boolean | undefined;
}

function hasCopies(known: Known, text: string): boolean {
  const { rank, origin, value } = known;
  // A cookie or a query's parameter is redacted for where it stands, and not for what it is.
  if ((rank === Rank.Fallback || rank === Rank.Part) && ORDINARY.test(value as string))
    return false;
  return isCopy(text, origin, rank);
}

export class KnownValues {
  private readonly index = new CopyIndex<Known>();
  /** The typed ones again. The index gives only the longest copy, and a customer's text may overlap one of these. */
  private typed: CopyIndex<Known> | undefined;

  constructor(private readonly rules: Rules) {}

  get size(): number {
    return this.index.size;
  }

  /** Says whether a text that was known already now has another class. */
  add(value: unknown, dataClass: DataClass, rank: number, origin: Span['copyOf']): boolean {
    let isChanged = false;
    for (const text of textsOf(value))
      if (this.addText(text, value, dataClass, rank, origin)) isChanged = true;
    return isChanged;
  }

  /** As `add`, for one of the value's texts. */
  addText(
    text: string,
    value: unknown,
    dataClass: DataClass,
    rank: number,
    origin: Span['copyOf'],
  ): boolean {
    const known = { value, dataClass, rank, origin, hasCopies: undefined };
    const earlier = this.index.get(text);
    if (earlier !== undefined && !this.outranks(known, earlier)) return false;
    this.index.set(text, known);
    if (origin === 'typed') (this.typed ??= new CopyIndex()).set(text, known);
    return earlier !== undefined && earlier.dataClass?.id !== dataClass.id;
  }

  /** Makes a search leave `result` alone, inside a text that was built from it. */
  addResult(result: string): void {
    const known = { value: result, rank: Rank.Done, hasCopies: true };
    this.index.set(result, { ...known, dataClass: undefined, origin: undefined });
  }

  /** A token beats a marker, so that a password which equals an id does not hide that id. */
  private outranks(known: Known, earlier: Known): boolean {
    if (known.dataClass === earlier.dataClass || earlier.rank === Rank.Done)
      return known.rank > earlier.rank || (known.rank === earlier.rank && known.origin === 'typed');
    const [use, earlierUse] = [known, earlier].map(({ dataClass, rank }) =>
      rank === Rank.Fallback ? undefined : this.rules.textUseOf(dataClass!),
    );
    if (use === 'hides' && earlierUse === 'ignores') return true;
    return known.rank > earlier.rank && !(use === 'ignores' && earlierUse === 'hides');
  }

  /** False only if `text` holds no copy. */
  mayBeIn(text: string): boolean {
    return this.index.mayBeIn(text);
  }

  find(text: string, found: Span[]): void {
    let hasUntyped = false;
    const add = (start: number, end: number, known: Known | undefined): void => {
      if (known === undefined) return void found.push(cutAt(start, text));
      hasUntyped ||= known.origin === 'found';
      if (!(known.hasCopies ??= hasCopies(known, text.slice(start, end)))) return;
      const span = spanOf({ start, end }, known.rank, known.dataClass, known.value);
      span.copyOf = known.origin;
      found.push(span);
    };
    this.index.find(text, add);
    if (hasUntyped) this.typed?.find(text, add);
  }
}
