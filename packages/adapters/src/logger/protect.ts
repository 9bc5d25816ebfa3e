import { REDACTION_FAILED } from '@blackbar/classify';
import type { Fields } from '@blackbar/engine';
import type { Attachment } from '../shared/attach.js';
import type { Method } from '../shared/methods.js';
import { writingRedacted } from '../shared/outlets.js';
import { redactContext, redactSettings } from './context.js';
import { redactLine } from './line.js';
import { isLogger, rolesOf } from './methods.js';
import { CONVENTIONS } from './profiles/index.js';
import type { Role } from './profiles/profile.js';
import { loggerWalk } from './walk.js';

/** The method behind each wrapper. */
const originals = new WeakMap<object, Method>();

/** A call that the library is working on, with the arguments that it was handed. */
interface Call {
  readonly logger: Fields;
  readonly attachment: Attachment;
  readonly role: Role;
  readonly args: readonly unknown[];
}

let current: Call | undefined;

const isFunction = (value: unknown): boolean => typeof value === 'function';

const REDACT = { line: redactLine, context: redactContext, settings: redactSettings };

/**
 * A call may be made inside another: by the library, which hands its arguments on, or by a getter or
 * a stream, with new data. So the inner call is redacted too, except for the arguments handed on.
 */
function redacted({ logger, attachment, role, args }: Call, name: string): readonly unknown[] {
  if (role === 'unlogged') return args;
  const isAlike =
    current?.attachment.rules === attachment.rules &&
    (current.role === 'line') === (role === 'line');
  const outer = isAlike ? current : undefined;
  // A library that binds context in several steps merges in what it has bound before.
  const isStep = role !== 'line' && outer?.logger === logger;
  if (isStep && !outer.args.some(isFunction)) return args;
  try {
    const walk = loggerWalk(attachment.rules, logger, {
      isContext: role !== 'line',
      handedOn: outer?.args,
    });
    return walk.settle(() => REDACT[role](walk, args, logger, name));
  } catch {
    return [role === 'line' ? REDACTION_FAILED : { error: REDACTION_FAILED }];
  }
}

/** A proxy, so that the method keeps its length and its properties. */
function wrap(method: Method, owner: Fields, name: string, role: Role, to: Attachment): Method {
  const original = originals.get(method) ?? method;
  const wrapper = new Proxy(original, {
    apply(_, self: unknown, given: unknown[]) {
      const logger = Object.prototype.isPrototypeOf.call(owner, self as object)
        ? (self as Fields)
        : owner;
      const call = { logger, attachment: to, role, args: given };
      const args = redacted(call, name);
      const outer = current;
      current = { ...call, args };
      try {
        const run = (): unknown => Reflect.apply(original, self, args);
        const result = role === 'line' ? writingRedacted(run) : run();
        // A call that runs a job with some context returns the job's own result.
        const mayBeChild = role !== 'line' && !args.slice(1).some(isFunction);
        if (mayBeChild && result !== logger && isLogger(result)) protect(result, to, true);
        return result;
      } finally {
        current = outer;
      }
    },
    get(_, key) {
      const value: unknown = Reflect.get(original, key);
      return CONVENTIONS.levelVariants.includes(key as string) && typeof value === 'function'
        ? wrap(value as Method, owner, name, role, to)
        : value;
    },
  });
  originals.set(wrapper, original);
  return wrapper;
}

/** An accessor, because some libraries assign new methods when their level changes. */
function guard(logger: Fields, name: string, method: unknown, role: Role, to: Attachment): void {
  const shown =
    typeof method === 'function' ? wrap(method as Method, logger, name, role, to) : method;
  const isDone = Reflect.defineProperty(logger, name, {
    enumerable: Object.prototype.propertyIsEnumerable.call(logger, name),
    configurable: true,
    get: () => shown,
    set(this: Fields, next: unknown) {
      guard(this, name, next, role, to);
    },
  });
  if (!isDone)
    throw new TypeError(
      `withRedaction() cannot replace the logger's method "${name}". Call it before the logger is frozen, and not on a module's namespace.`,
    );
}

/** A child may have protected methods already: it inherits them, or the library has kept it. */
export function protect(logger: Fields, to: Attachment, isChild = false): void {
  for (const [name, role] of rolesOf(logger)) {
    const method = logger[name] as Method;
    if (!isChild || !originals.has(method)) guard(logger, name, method, role, to);
  }
}
