import { builtinOf, defineHidden, typeNameOf } from '../values/objects.js';
import { isObject } from '../values/protocol.js';
import { formatStack, stackFrames } from './stack-frames.js';

const BRAND = Symbol.for('blackbar.redactedError');

const SYSTEM_CODE = /^(?:E[A-Z_]+|ERR_[A-Z0-9_]+)$/;
const SQLSTATE = /^[0-9A-Z]{5}$/;

/**
 * `name` is writable, so it is trusted only where it is one of these. A DOMException, whose class
 * says nothing, is told apart by them (Web IDL, "DOMException names table").
 */
const STANDARD_NAME =
  /^(?:Abort|Constraint|Data|DataClone|Encoding|HierarchyRequest|InUseAttribute|Invalid(?:Access|Character|Modification|NodeType|State)|Namespace|Network|NoModificationAllowed|Not(?:Allowed|Found|Readable|Supported)|Operation|QuotaExceeded|ReadOnly|Security|Syntax|Timeout|TransactionInactive|Unknown|Version|WrongDocument)Error$/;

/** All that is kept of a thrown value. */
export interface ErrorFacts {
  errorName: string;
  code?: string | undefined;
  frames: readonly string[];
}

/** Takes the place of whatever a guarded function throws. */
export class RedactedError extends Error {
  /** The name of the original's type. */
  declare readonly errorName: string;
  /** The original's system code or SQLSTATE, if it had one. */
  declare readonly code?: string;
  /** The call's arguments, where `@sensitiveArgs` guarded it. */
  declare readonly args?: readonly unknown[];

  private constructor(facts: ErrorFacts, message: string) {
    super(message);
    this.errorName = facts.errorName;
    if (facts.code !== undefined) this.code = facts.code;
    this.stack = formatStack(`RedactedError: ${message}`, facts.frames);
  }

  /** @internal `message` is for failures that we describe ourselves. */
  static of(facts: ErrorFacts, message?: string): RedactedError {
    const code = facts.code === undefined ? '' : ` (${facts.code})`;
    return new RedactedError(
      facts,
      message ??
        `A guarded function threw ${facts.errorName}${code}. Its message is withheld, as it may quote sensitive data.`,
    );
  }

  /** @internal Also true for the errors of a second copy of the library. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isObject(value) && read(value, BRAND) === true;
  }

  static {
    defineHidden(this.prototype, 'name', 'RedactedError');
    defineHidden(this.prototype, BRAND, true);
  }
}

/** Reads a property of a value whose getters may throw. */
function read(error: object, key: PropertyKey): unknown {
  try {
    return (error as Record<PropertyKey, unknown>)[key];
  } catch {
    return undefined;
  }
}

function matching(value: unknown, pattern: RegExp): string | undefined {
  return typeof value === 'string' && pattern.test(value) ? value : undefined;
}

function isError(value: object): boolean {
  try {
    return builtinOf(value) === 'error';
  } catch {
    return false;
  }
}

export function factsOf(thrown: unknown): ErrorFacts {
  const typeName = typeNameOf(thrown);
  if (!isObject(thrown)) return { errorName: typeName, frames: [] };

  const isInner = read(thrown, BRAND) === true;
  const isPostgres =
    typeof read(thrown, 'severity') === 'string' &&
    (typeof read(thrown, 'routine') === 'string' || /^(?:Database|Postgres)Error$/.test(typeName));
  const code = read(thrown, 'code');
  const name = isInner
    ? matching(read(thrown, 'errorName'), /^[\p{L}\p{N}_$]+$/u)
    : matching(read(thrown, 'name'), STANDARD_NAME);
  // A name heads the stack too, so its further lines could pass for frames.
  const hasFrames = isError(thrown) && !matching(read(thrown, 'name'), /\n/);
  return {
    errorName: name ?? typeName,
    code:
      matching(code, SYSTEM_CODE) ?? (isInner || isPostgres ? matching(code, SQLSTATE) : undefined),
    frames: hasFrames ? stackFrames(read(thrown, 'stack'), read(thrown, 'message')) : [],
  };
}
