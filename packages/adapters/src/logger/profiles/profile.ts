import type { Fields } from '@blackbar/engine';

/**
 * What a method's arguments are. `line` writes a line, `context` takes data for later lines, `settings`
 * sets a child up, and `unlogged` takes something that the library does not print.
 */
export type Role = 'line' | 'context' | 'settings' | 'unlogged';

/** How one library's loggers behave. */
export interface Traits {
  /** The roles of methods that the usual names in methods.ts miss or mistake. */
  readonly roles?: Readonly<Record<string, Role>>;
  /** A line's first argument may be its fields, with the message after it. */
  readonly takesFieldsFirst?: boolean;
  /** An argument after the message may be a stack as text, whose frames strict mode leaves. */
  readonly takesStacks?: boolean;
  /** Whether a line's last argument, if it is text, is the name of the code that logs. */
  endsInName?(logger: Fields): boolean;
  /** It prints properties that are not enumerable. */
  readonly printsHiddenKeys?: boolean;
}

/** Data that a logger was given before it was protected. */
export interface HeldFields {
  /** The own property that holds it, or a dotted path that starts at any property. */
  readonly at: string;
  /** Keys that the library sets itself, and that stay as they are. */
  readonly except?: readonly string[];
  /** An instance there is something other than fields. */
  readonly isPlain?: boolean;
}

/** Where a library keeps data. Wrappers and forks borrow these names, so they hold for every logger. */
export interface Conventions {
  /** Properties of a level's method that write a line too, as in `info.raw(…)`. */
  readonly levelVariants?: readonly string[];
  /** A child's settings that hold fields. */
  readonly fieldSettings?: readonly string[];
  /** A child's settings that hold the first arguments of each line. */
  readonly argumentSettings?: readonly string[];
  /** Settings that may stand among a child's fields. The test tells one from a field of that name. */
  readonly settingsAmongFields?: Readonly<Record<string, (value: unknown) => boolean>>;
  readonly heldFields?: readonly HeldFields[];
  /** Dotted paths to what starts each line: a list of arguments, or one text. */
  readonly heldArguments?: readonly string[];
  /** Held fields that only methods reach. The setter must have the role `context`. */
  readonly heldBehind?: readonly { readonly getter: string; readonly setter: string }[];
}

/** What is known of one logging library, beyond the method names that most share. */
export interface LoggerProfile {
  /** Whether `traits` hold for a logger. It is also asked about prototypes, so it should only look for methods. */
  matches?(logger: Fields): boolean;
  readonly traits?: Traits;
  readonly conventions?: Conventions;
}

/** As `hasMethods`, but also for a class with static methods. */
export const has = (logger: Fields, name: string): boolean => typeof logger[name] === 'function';
