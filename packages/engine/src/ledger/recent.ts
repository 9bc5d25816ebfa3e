import type { DataClass, TextUse } from '@blackbar/classify';

/** An engine knows at least its last so many tokens, and at most twice as many. */
const MAX_TOKENS = 1024;
const MAX_LENGTH = 256;

/** A hash's digits, as against words. */
const DIGEST = /(?=[A-Za-z_+/]*\d)[\w+/]{16,64}=*$/;

/** The class for which a token counts: `true` for any, and `HASHED` for any that has tokens. */
type Scope = string | true;
const HASHED = '';

/** On the global object, under `blackbar/register`: the `Recent` of its engine. */
const WITNESS: unique symbol = Symbol.for('blackbar.witness');

export const witness = (): Recent | undefined => (globalThis as { [WITNESS]?: Recent })[WITNESS];

/** A line that a protected logger is passing on, perhaps to another protected library. */
export interface Relay {
  /** Its JSON text. */
  readonly line: string;
  /** That of the call which wrote the line. */
  readonly ledger: { hasGiven(text: string): boolean };
}

/** Tokens in the order of their making. Most are never asked for, so they are indexed only on demand. */
class Batch {
  readonly tokens: string[] = [];
  readonly scopes: Scope[] = [];
  private index: Map<string, Scope> | undefined;
  private indexed = 0;

  scopeOf(text: string): Scope | undefined {
    const index = (this.index ??= new Map());
    for (; this.indexed < this.tokens.length; this.indexed++)
      index.set(this.tokens[this.indexed], this.scopes[this.indexed]);
    return index.get(text);
  }
}

/**
 * What an engine wrote last. One logger passes its lines to another, and a path or a key there must
 * not hash a token again. Its shape would not tell it from a raw key of 32 hex digits.
 */
export class Recent {
  /** It is set only while the logger's call runs. */
  relay: Relay | undefined;
  private newer = new Batch();
  private older = this.newer;
  /** A bit for each token's length, which spares most values a look-up. */
  private lengths = 0;
  private readonly witness = witness();

  /** Has each engine that is built later tell this one of its tokens, as the flag's outlets see them again. */
  witnessOthers(): void {
    Object.defineProperty(globalThis, WITNESS, { value: this });
  }

  /** The relay, if its line has `text` as a whole value or key. */
  relayOf(text: string): Relay | undefined {
    return this.relay?.line.includes(JSON.stringify(text)) ? this.relay : undefined;
  }

  add(token: string, dataClass: DataClass, use: TextUse): void {
    // A mask or a fixed text can be applied twice.
    if (use === 'shows' || use === 'ignores' || token.length > MAX_LENGTH) return;
    // A user's own redactor may give text that is another class's raw value.
    if (use === 'unknown') return this.keep(token, DIGEST.test(token) || dataClass.id);
    // A raw value could equal a run of asterisks.
    if (token.length >= 16 && !token.endsWith('*')) this.keep(token);
  }

  /** For a token that is known to be one, whatever made it. */
  keep(token: string, scope: Scope = true): void {
    if (token === '') return;
    this.witness?.keep(token, scope);
    if (this.newer.tokens.length >= MAX_TOKENS)
      [this.older, this.newer] = [this.newer, new Batch()];
    this.lengths |= 1 << token.length;
    this.newer.tokens.push(token);
    this.newer.scopes.push(scope);
  }

  /** For what has a token's shape, and came from a program that redacts. A raw key has that shape too. */
  keepIfHashed(token: string): void {
    this.keep(token, HASHED);
  }

  has(
    text: string,
    dataClass: DataClass,
    rules: { textUseOf(dataClass: DataClass): TextUse },
  ): boolean {
    if ((this.lengths & (1 << text.length)) === 0) return false;
    const scope = this.newer.scopeOf(text) ?? this.older.scopeOf(text);
    if (scope === HASHED) return rules.textUseOf(dataClass) === 'hides';
    return scope === true || scope === dataClass.id;
  }
}
