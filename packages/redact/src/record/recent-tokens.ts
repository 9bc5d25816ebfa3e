import type { DataClass, TextUse } from '@blackbar/classify';

/** An engine knows at least its last so many tokens, and at most twice as many. */
const MAX_TOKENS = 1024;
const MAX_LENGTH = 256;

/** A hash's digits, as against a run of asterisks, which a raw value could equal. */
const DIGEST = /[\w+/]{16}=*$/;

/**
 * The tokens that an engine gave last. One logger passes its lines to another, and a path or a key
 * there must not hash a token again. Its shape would not tell it from a raw key of 32 hex digits.
 */
export class RecentTokens {
  /** The class for which each token counts, or `true` for any. */
  private recent = new Map<string, string | true>();
  private older = this.recent;
  private readonly scopes = new Map<string, string | boolean>();

  constructor(private readonly useOf: (dataClass: DataClass) => TextUse) {}

  add(token: string, dataClass: DataClass): void {
    let scope = this.scopes.get(dataClass.id);
    if (scope === undefined) {
      if (token === '' || token.startsWith('[')) return;
      // A user's own redactor may give text that is another class's raw value. A mask can be applied twice.
      const use = this.useOf(dataClass);
      scope = use === 'unknown' ? dataClass.id : use === 'hides' && DIGEST.test(token);
      if (this.scopes.size < MAX_TOKENS) this.scopes.set(dataClass.id, scope);
    }
    if (scope !== false && token.length <= MAX_LENGTH) this.keep(token, scope);
  }

  /** For a token that is known to be one, whatever made it. */
  keep(token: string, scope: string | true = true): void {
    if (this.recent.size >= MAX_TOKENS) [this.older, this.recent] = [this.recent, new Map()];
    if (token !== '') this.recent.set(token, scope);
  }

  has(text: string, dataClass: DataClass): boolean {
    const scope = this.recent.get(text) ?? this.older.get(text);
    return scope === true || scope === dataClass.id;
  }
}
