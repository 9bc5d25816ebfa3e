import type { DataClass, TextUse } from '@blackbar/classify';

/** An engine knows at least its last so many tokens, and at most twice as many. */
const MAX_TOKENS = 1024;
const MAX_LENGTH = 256;

/** A hash's digits, as against words. */
const DIGEST = /(?=[A-Za-z_+/]*\d)[\w+/]{16,64}=*$/;

/**
 * The tokens that an engine gave last. One logger passes its lines to another, and a path or a key
 * there must not hash a token again. Its shape would not tell it from a raw key of 32 hex digits.
 */
export class RecentTokens {
  /** The class for which each token counts, or `true` for any. */
  private recent = new Map<string, string | true>();
  private older = this.recent;
  /** A bit for each token's length, which spares most values a look-up. */
  private lengths = 0;
  private readonly uses = new Map<string, TextUse>();

  constructor(private readonly useOf: (dataClass: DataClass) => TextUse) {}

  add(token: string, dataClass: DataClass): void {
    let use = this.uses.get(dataClass.id);
    if (use === undefined) {
      use = this.useOf(dataClass);
      if (this.uses.size < MAX_TOKENS) this.uses.set(dataClass.id, use);
    }
    // A mask or a fixed text can be applied twice.
    if (use === 'shows' || use === 'ignores' || token.length > MAX_LENGTH) return;
    if (use === 'hides') {
      // A raw value could equal a run of asterisks.
      if (token.length >= 16 && token.charCodeAt(token.length - 1) !== 42) this.keep(token);
    } else {
      // A user's own redactor may give text that is another class's raw value.
      this.keep(token, DIGEST.test(token) || dataClass.id);
    }
  }

  /** For a token that is known to be one, whatever made it. */
  keep(token: string, scope: string | true = true): void {
    if (this.recent.size >= MAX_TOKENS) [this.older, this.recent] = [this.recent, new Map()];
    this.lengths |= 1 << token.length;
    if (token !== '') this.recent.set(token, scope);
  }

  has(text: string, dataClass: DataClass): boolean {
    if ((this.lengths & (1 << text.length)) === 0) return false;
    const scope = this.recent.get(text) ?? this.older.get(text);
    return scope === true || scope === dataClass.id;
  }
}
