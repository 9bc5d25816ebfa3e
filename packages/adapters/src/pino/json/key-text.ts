/** Records can use data as keys, so the cache is small and starts again when it is full. */
const MAX_KEYS = 2048;
const MAX_KEY_LENGTH = 64;

/** What a key follows. A string's closing quote waits for it, so that the two are one piece. */
export type Before = '{' | ',' | '",';

/** A key, with the JSON around it. Each piece that is joined ahead is an allocation saved. */
class KeyText {
  /** The key that came next last time. Records repeat their shapes, so it saves most lookups. */
  next: KeyText | undefined;
  private readonly leads: readonly string[];

  constructor(readonly key: string) {
    const quoted = JSON.stringify(key);
    this.leads = [':', ':"'].flatMap((end) =>
      ['{', ',', '",'].map((before) => [before, quoted, end].join('')),
    );
  }

  /** All that goes ahead of the value, with the opening quote where that is a string. */
  lead(before: Before, isString: boolean): string {
    return this.leads[(before === '{' ? 0 : before === ',' ? 1 : 2) + (isString ? 3 : 0)]!;
  }
}

const known = new Map<string, KeyText>();
let last: KeyText | undefined;

function lookUp(key: string): KeyText {
  if (key.length > MAX_KEY_LENGTH) return new KeyText(key);
  if (known.size >= MAX_KEYS) {
    known.clear();
    last = undefined;
  }
  let text = known.get(key);
  if (text === undefined) known.set(key, (text = new KeyText(key)));
  if (last !== undefined) last.next = text;
  return (last = text);
}

export function keyText(key: string): KeyText {
  const guess = last?.next;
  return guess !== undefined && guess.key === key ? (last = guess) : lookUp(key);
}
