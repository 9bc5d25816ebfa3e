/** Up to this many, comparing texts is quicker than hashing them and making a `Map`. */
export const FEW = 8;

/** A map from texts. Most records redact only a few values. */
export class TextMap<T> {
  /** In the order in which they were added. */
  readonly texts: string[] = [];
  private readonly entries: T[] = [];
  private positions: Map<string, number> | undefined;

  get(text: string): T | undefined {
    const at = this.positionOf(text);
    return at < 0 ? undefined : this.entries[at];
  }

  set(text: string, entry: T): void {
    const { texts } = this;
    const at = this.positionOf(text);
    if (at >= 0) return void (this.entries[at] = entry);
    this.positions?.set(text, texts.length);
    texts.push(text);
    this.entries.push(entry);
    if (texts.length === FEW + 1)
      this.positions = new Map(texts.map((each, index) => [each, index]));
  }

  private positionOf(text: string): number {
    const { texts, positions } = this;
    if (positions !== undefined) return positions.get(text) ?? -1;
    let at = texts.length - 1;
    while (at >= 0 && (texts[at]!.length !== text.length || texts[at] !== text)) at--;
    return at;
  }
}
