export const CIRCULAR = '[Circular]';
export const TRUNCATED = '[Truncated]';

export interface Limits {
  /** How many objects may nest. 64 by default. */
  depth: number;
  /** How many values one record may have. 100,000 by default. */
  values: number;
}

export const DEFAULT_LIMITS: Limits = { depth: 64, values: 100_000 };

/** An object that is shown as text, inside another such, has its quotes escaped again: they double. */
export const MAX_NESTED_TEXTS = 4;

/** How far one record's walk has come. Every part that works on that record shares it. */
export class Trail {
  readonly ancestors: object[] = [];
  readonly depth: number;
  remaining: number;
  /** How many of the ancestors are being turned into text. */
  texts = 0;

  constructor(limits: Limits) {
    this.depth = limits.depth;
    this.remaining = limits.values;
  }

  /** The marker that stands for `value` if it may not be entered. */
  refusal(value: object): string | undefined {
    const { ancestors } = this;
    for (let i = 0; i < ancestors.length; i++) if (ancestors[i] === value) return CIRCULAR;
    return ancestors.length < this.depth ? undefined : TRUNCATED;
  }
}
