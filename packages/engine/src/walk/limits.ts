export interface Limits {
  /** How many objects may nest. 64 by default. */
  depth: number;
  /** How many values one record may have. 100,000 by default. */
  values: number;
}

export const DEFAULT_LIMITS: Limits = { depth: 64, values: 100_000 };
