import { builtinOf, defineHidden, tryRead, typeNameOf } from '../values/objects.js';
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
  status?: number | undefined;
  exitCode?: number | undefined;
  frames: readonly string[];
}

/** Takes the place of whatever a guarded function throws. */
export class RedactedError extends Error {
  /** The name of the original's type. */
  declare readonly errorName: string;
  /** The original's system code or SQLSTATE, if it had one. */
  declare readonly code?: string;
  /** The original's HTTP status, if it had one. */
  declare readonly status?: number;
  /** The exit code, where the original was the failure of a child process. */
  declare readonly exitCode?: number;
  /** The call's arguments, where `@sensitiveArgs` guarded it. */
  declare readonly args?: readonly unknown[];

  private constructor(facts: ErrorFacts, message: string) {
    super(message);
    this.errorName = facts.errorName;
    if (facts.code !== undefined) this.code = facts.code;
    if (facts.status !== undefined) this.status = facts.status;
    if (facts.exitCode !== undefined) this.exitCode = facts.exitCode;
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
    return isObject(value) && tryRead(value, BRAND) === true;
  }

  static {
    defineHidden(this.prototype, 'name', 'RedactedError');
    defineHidden(this.prototype, BRAND, true);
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

function within(least: number, most: number, ...values: unknown[]): number | undefined {
  return values.find(
    (value): value is number =>
      Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  );
}

/** Clients put the status on the error, on its response, or, in the AWS SDK, in its metadata. */
function statusOf(error: object): number | undefined {
  const holders = [error, tryRead(error, 'response'), tryRead(error, '$metadata')].filter(isObject);
  const keys = ['status', 'statusCode', 'httpStatusCode'];
  return within(100, 599, ...holders.flatMap((holder) => keys.map((key) => tryRead(holder, key))));
}

/** Node's `execFile` has it as `code`, beside `cmd`, and `execFileSync` as `status`, beside `pid`. */
function numbersOf(error: object): Pick<ErrorFacts, 'status' | 'exitCode'> {
  const isSync =
    typeof tryRead(error, 'pid') === 'number' && tryRead(error, 'signal') !== undefined;
  const key = isSync ? 'status' : typeof tryRead(error, 'cmd') === 'string' ? 'code' : 'exitCode';
  // Only a child's own error may have the 32 bits of Windows: a wide number can be data.
  const most = key !== 'exitCode' || tryRead(error, BRAND) === true ? 2 ** 32 - 1 : 255;
  return {
    status: isSync ? undefined : statusOf(error),
    exitCode: within(0, most, tryRead(error, key), tryRead(error, 'exitCode')),
  };
}

/** Reads neither the message nor the stack, which may be of any length. */
export function thrownNameOf(thrown: object): string {
  const name =
    tryRead(thrown, BRAND) === true
      ? matching(tryRead(thrown, 'errorName'), /^[\p{L}\p{N}_$]+$/u)
      : matching(tryRead(thrown, 'name'), STANDARD_NAME);
  return name ?? typeNameOf(thrown);
}

export function factsOf(thrown: unknown): ErrorFacts {
  const typeName = typeNameOf(thrown);
  if (!isObject(thrown)) return { errorName: typeName, frames: [] };

  const isInner = tryRead(thrown, BRAND) === true;
  const isPostgres =
    typeof tryRead(thrown, 'severity') === 'string' &&
    (typeof tryRead(thrown, 'routine') === 'string' ||
      /^(?:Database|Postgres)Error$/.test(typeName));
  const code = tryRead(thrown, 'code');
  // A name heads the stack too, so its further lines could pass for frames.
  const hasFrames = isError(thrown) && !matching(tryRead(thrown, 'name'), /\n/);
  return {
    errorName: thrownNameOf(thrown),
    code:
      matching(code, SYSTEM_CODE) ?? (isInner || isPostgres ? matching(code, SQLSTATE) : undefined),
    ...(isError(thrown) && numbersOf(thrown)),
    frames: hasFrames ? stackFrames(tryRead(thrown, 'stack'), tryRead(thrown, 'message')) : [],
  };
}
