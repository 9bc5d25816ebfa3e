// The policy is a stored format. policy.schema.json describes the same shape for editors.

/** Where one key is. It has `env` or `file`. */
export interface PolicyKey {
  /** Goes before each HMAC token. */
  readonly id?: string | number;
  readonly env?: string;
  readonly file?: string;
  /** When it comes into force, with a zone: `2027-01-01T00:00:00Z`. */
  readonly from?: string;
}

export type NormalizeStep = 'trim' | 'lowercase' | 'nfc';

export type HashRule = {
  /** A name under the policy's `keys`. */
  readonly key: string;
  readonly normalize?: readonly NormalizeStep[];
} & (
  { readonly redactor: 'xxh3' } | { readonly redactor: 'hmac'; readonly format?: 'hex' | 'dotnet' }
);

export type PolicyRule =
  | {
      readonly redactor: 'replace';
      readonly char?: string;
      readonly length?: number;
      readonly tag?: boolean;
    }
  | { readonly redactor: 'erase' | 'passthrough'; readonly tag?: boolean }
  | { readonly redactor: 'insert'; readonly text: string; readonly tag?: boolean }
  | {
      readonly redactor: 'mask';
      readonly keepFirst?: number;
      readonly keepLast?: number;
      readonly char?: string;
    }
  | HashRule;

/** What happens to each data class and path. It names where keys are, and never holds one. */
export interface Policy {
  readonly $schema?: string;
  readonly version: 1;
  readonly keys?: Readonly<Record<string, readonly PolicyKey[]>>;
  /** By the text of a data class. */
  readonly classes?: Readonly<Record<string, PolicyRule>>;
  readonly fallback?: PolicyRule;
  /** From a path to the text of a data class. */
  readonly paths?: Readonly<Record<string, string>>;
  /** Turns on strict mode. */
  readonly unclassified?: PolicyRule & { readonly allow?: readonly string[] };
  readonly limits?: { readonly depth?: number; readonly values?: number };
}

/** Gives a key as base64 text or as bytes, or nothing where it is missing. */
export type KeyResolver = (key: PolicyKey) => string | Uint8Array | null | undefined;

export function isHashRule(rule: PolicyRule): rule is HashRule {
  return rule.redactor === 'hmac' || rule.redactor === 'xxh3';
}
