// The JSON output is this, as it stands: a stored format.

/** `file` is relative to the tsconfig, with forward slashes. */
export interface Place {
  readonly file: string;
  readonly line: number;
}

export interface Taxonomy extends Place {
  readonly name: string;
  /** Only where an installed package declares it. */
  readonly package?: string;
}

export interface DeclaredClass extends Place {
  /** Such as `contoso/payment`. */
  readonly dataClass: string;
  readonly description: string | null;
  /** Only where an installed package declares it. */
  readonly package?: string;
  /** Only for a package's class that the project does not use. It needs no rule. */
  readonly unused?: true;
  /** Only with a policy. Null where it has no rule for the class. */
  readonly redactor?: string | null;
}

/** Here and below, `dataClass` is null where the source does not tell. */
export interface ContainerType extends Place {
  readonly name: string;
  readonly dataClass: string | null;
  readonly declassifiable: boolean;
  /** Only where turning it into text or JSON throws. */
  readonly implicit?: 'throw';
  /** Only with that option. Such as `standard/email`. */
  readonly normalizeAs?: string;
}

export interface Field extends Place {
  /** Such as `Order.email`. */
  readonly name: string;
  readonly kind: 'container' | 'marked' | 'hidden';
  /** The container's type. */
  readonly type: string | null;
  readonly dataClass: string | null;
  /** Only for `@loggedAs` and `@notLogged`, which leave the record's JSON as it is. */
  readonly logsOnly?: true;
  /** Only for a mark with that option. */
  readonly normalizeAs?: string;
}

/** A place where one of blackbar's calls is used. It never holds source text, which may be a value. */
export interface Use extends Place {
  readonly kind: string;
  /** The type, field, variable or path that the call is about. */
  readonly subject: string | null;
  readonly dataClass: string | null;
  /** The function or method around it. */
  readonly within: string | null;
}

export interface Problem {
  readonly kind: 'no-rule' | 'no-class';
  readonly dataClass: string;
  readonly message: string;
}

/** Something that could not be read, and may be missing from the lists. */
export interface Warning extends Place {
  readonly message: string;
}

export interface Inventory {
  readonly version: 1;
  readonly taxonomies: readonly Taxonomy[];
  readonly classes: readonly DeclaredClass[];
  readonly types: readonly ContainerType[];
  readonly fields: readonly Field[];
  /** `new Sensitive`, `classify`, and the builder's calls whose names start with `classify`. */
  readonly values: readonly Use[];
  readonly exits: readonly Use[];
  /** `safe`, `@unredacted`, `exemptPath` and `suppressRedaction`. */
  readonly exemptions: readonly Use[];
  readonly warnings: readonly Warning[];
  /** Only with a policy. */
  readonly problems?: readonly Problem[];
}

/** Stops an audit before it has a result. Its message names the cause and the fix. */
export class AuditError extends Error {
  override readonly name = 'AuditError';
}
