// The policy is a stored format. policy.schema.json describes the same shape for editors.
import type { Step } from '@blackbar/classify';
import type { StandardKind } from '@blackbar/preset';

/** Where one key is. It has `env` or `file`. */
export interface PolicyKey {
  /** Goes before each HMAC or SipHash token. */
  readonly id?: string | number;
  readonly env?: string;
  readonly file?: string;
  /** Beside `env`: a file that stands in while the variable is unset, unless `NODE_ENV` is `production`. */
  readonly devFile?: string;
  /** When it comes into force, with a zone: `2027-01-01T00:00:00Z`. */
  readonly from?: string;
}

export type NormalizeStep = 'trim' | 'lowercase' | 'nfc';

export type HashRule = {
  /** A name under the policy's `keys`. */
  readonly key: string;
  readonly normalize?: readonly NormalizeStep[];
} & (
  | { readonly redactor: 'xxh3' | 'siphash' }
  | { readonly redactor: 'hmac'; readonly format?: 'hex' | 'dotnet' }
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
  /** The policies that this one adds to, as paths or package specifiers. Only a file can have them. */
  readonly extends?: string | readonly string[];
  readonly keys?: Readonly<Record<string, readonly PolicyKey[]>>;
  /** Starts from the ready set-up. The other fields add to it. */
  readonly recommended?: {
    /** A name under `keys`. With none, there are no tokens. */
    readonly key?: string;
    /** For a single key with no `id` of its own. */
    readonly keyId?: string | number;
    /** The default is `hmac`. */
    readonly hash?: 'hmac' | 'siphash';
    /** The text of the company's own class for what is found as each kind. */
    readonly classes?: Readonly<Partial<Record<StandardKind, string>>>;
    /** Normalises what is found as its kind, whichever class it gets. */
    readonly normalizeByKind?: boolean;
    readonly strict?: boolean;
  };
  /** By the text of a data class. */
  readonly classes?: Readonly<Record<string, PolicyRule>>;
  readonly fallback?: PolicyRule;
  /** From a path to the text of a data class. */
  readonly paths?: Readonly<Record<string, string>>;
  /** As `classifyKey`: from the last words of a key to the text of a data class. */
  readonly keyNames?: Readonly<Record<string, string>>;
  /** As `classifyText`. A `pattern` is the source of a regular expression, read with the flag `u`. */
  readonly patterns?: readonly {
    readonly pattern: string;
    readonly class: string;
    readonly ignoreCase?: boolean;
  }[];
  /** As `classifyTemplate`: from literal text with `{}` to the text of a data class. */
  readonly templates?: Readonly<Record<string, string>>;
  /** `recommended`, `patterns` and `templates` turn it on too. */
  readonly searchText?: boolean;
  /** As `exemptPath`. */
  readonly exempt?: readonly string[];
  /** Turns on strict mode. */
  readonly unclassified?: PolicyRule & { readonly allow?: readonly string[] };
  readonly limits?: { readonly depth?: number; readonly values?: number };
}

/** Gives a key as base64 text or as bytes, or nothing where it is missing. */
export type KeyResolver = (key: PolicyKey) => string | Uint8Array | null | undefined;

/** The ready set-up's hashes have steps that a policy cannot name. */
export interface AnyHashRule {
  readonly redactor: HashRule['redactor'];
  readonly key: string;
  readonly keyId?: string | number;
  readonly normalize?: readonly Step[];
  readonly format?: 'hex' | 'dotnet';
}

/** A rule as it is written, or one that `recommended` stands for. */
export type AnyRule = Exclude<PolicyRule, HashRule> | AnyHashRule;

export function isHashRule(rule: AnyRule): rule is AnyHashRule {
  return rule.redactor === 'hmac' || rule.redactor === 'siphash' || rule.redactor === 'xxh3';
}

export function searchesText({
  searchText,
  recommended,
  patterns = [],
  templates = {},
}: Policy): boolean {
  const hasRules = patterns.length + Object.keys(templates).length > 0;
  return searchText === true || recommended !== undefined || hasRules;
}
