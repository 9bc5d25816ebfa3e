import {
  type Classified,
  type ContainerType,
  isContainer,
  isPlaceholder,
  open,
  placeholderOf,
  requireContainerType,
  type ValueOf,
} from '@blackbar/classify';
// As a namespace: a named import that an older zod lacks would fail before classify() can say why.
import * as zod from 'zod';
import type { core, ZodCodec, ZodCustom } from 'zod';
import {
  isAbsent,
  PLACEHOLDER,
  wrapParsed,
  type WrappingType as Type,
} from '../shared/wrap-parsed.js';
import { withoutInput } from './issues.js';
import { AS_KEY, hideKeys, KEY_REFUSAL } from './record-key.js';

type Payload = core.ParsePayload;
type Parsed = Payload | Promise<Payload>;
type Context = core.ParseContextInternal;

/** `null` and `undefined` stay as they are, where the schema allows them. */
type Wrapped<S, C> =
  | C
  | (null extends core.output<S> ? null : never)
  | (undefined extends core.output<S> ? undefined : never);

/** Zod reads from this flag whether an object may lack the key. */
interface Optional {
  _zod: { optout: 'optional' };
}

type Output<S, C> = ZodCustom<Wrapped<S, C>, Wrapped<S, C>> &
  (S extends Optional ? Optional : unknown);

/** Zod makes a schema anew from its definition at each `.refine()` or `.describe()`. */
interface Definition extends core.$ZodCodecDef {
  readonly container: Type;
  /** Keeps zod's compiler from making code of its own for this schema, so that `parse` always runs. */
  readonly coerce: true;
}

function refuse(payload: Payload, type: Type, message: string): Payload {
  const input = placeholderOf(type.prototype.dataClass);
  payload.issues.push({ code: 'custom', message, input });
  return Object.assign(payload, { value: input, aborted: true });
}

function wrap(payload: Payload, type: Type): Payload {
  const result = wrapParsed(payload.value, type);
  return 'refusal' in result
    ? refuse(payload, type, result.refusal)
    : Object.assign(payload, result);
}

function unwrap(payload: Payload, type: Type): Payload {
  const { value } = payload;
  if (isAbsent(value)) return payload;
  if (!(value instanceof type)) return refuse(payload, type, `Expected ${type.name}.`);
  if (!('declassify' in value)) {
    const message = `${type.name} cannot be encoded: it is not Declassifiable. Use its exec().`;
    return refuse(payload, type, message);
  }
  payload.value = open(value);
  return payload;
}

/** Runs the user's schema on a raw value, guarded, and then `finish` if it found no issue. */
function validate(
  { in: schema, container: type }: Definition,
  payload: Payload,
  context: Context,
  finish: (payload: Payload) => Payload,
): Parsed {
  const fail = (thrown: unknown): never => {
    // These say how the schema was misused, and zod looks for the first by its class.
    if (thrown instanceof zod.core.$ZodAsyncError || thrown instanceof zod.core.$ZodEncodeError)
      throw thrown;
    return type.from(() => {
      throw thrown;
    });
  };
  const settle = ({ value, issues }: Payload): Payload => {
    if (issues.length === 0) return finish(Object.assign(payload, { value }));
    const placeholder = placeholderOf(type.prototype.dataClass);
    for (const issue of issues)
      payload.issues.push(withoutInput(issue, schema, placeholder, context));
    // Unknown keys alone do not stop a pipe, whose next step expects a container.
    const isPipedOn =
      context.direction !== 'backward' && issues.every(({ code }) => code === 'unrecognized_keys');
    const left = isPipedOn ? finish({ value, issues: [] }).value : placeholder;
    return Object.assign(payload, { value: left, aborted: true });
  };
  try {
    const result = schema._zod.run({ value: payload.value, issues: [] }, context);
    return result instanceof Promise ? result.then(settle, fail) : settle(result);
  } catch (thrown) {
    return fail(thrown);
  }
}

/** For each parse, the container that was last made of each input. */
const made = new WeakMap<Context, Map<unknown, Classified>>();

/** An intersection parses its input twice, and can merge the results only if they are one object. */
function once(payload: Payload, given: unknown, context: Context): Payload {
  const container = payload.value;
  if (!isContainer(container)) return payload;
  if (!made.has(context)) made.set(context, new Map());
  const earlier = made.get(context)!.get(given);
  if (earlier?.constructor === container.constructor && earlier.equals(container))
    payload.value = earlier;
  else made.get(context)!.set(given, container);
  return payload;
}

function decode(def: Definition, payload: Payload, context: Context): Parsed {
  const type = def.container;
  const given = payload.value;
  if (isPlaceholder(given)) return refuse(payload, type, PLACEHOLDER);
  if (given === AS_KEY) {
    hideKeys(context, placeholderOf(type.prototype.dataClass));
    return refuse(payload, type, KEY_REFUSAL);
  }
  const isWrapped = given instanceof type;
  if (isWrapped) payload.value = open(given);
  else if (isContainer(given)) return wrap(payload, type);
  return validate(def, payload, context, (valid) => {
    // The container that came in keeps its label.
    if (isWrapped && open(given) === valid.value) valid.value = given;
    return isWrapped ? wrap(valid, type) : once(wrap(valid, type), given, context);
  });
}

function encode(def: Definition, payload: Payload, context: Context): Parsed {
  const before = payload.issues.length;
  if (unwrap(payload, def.container).issues.length > before) return payload;
  return validate(def, payload, context, (valid) => valid);
}

let ZodClassified: core.$constructor<ZodCodec, Definition> | undefined;

/** A classic schema turns on English messages for the whole process, which zod/mini does without. */
function keepingLocale<T>(inner: core.$ZodType, make: () => T): T {
  const config = zod.core.config();
  const isMini = config.localeError === undefined && !inner._zod.traits.has('ZodType');
  const result = make();
  if (isMini) delete config.localeError;
  return result;
}

function schemaOf(definition: Definition): ZodCodec {
  ZodClassified ??= zod.core.$constructor('ZodClassified', (schema, def) => {
    keepingLocale(def.in, () => zod.ZodCodec.init(schema, def));
    // As the inner schema, it may be left out of an object or a tuple.
    Object.defineProperties(schema._zod, {
      optout: { get: () => def.in._zod.optout, configurable: true },
      values: { get: () => def.in._zod.values ?? new Set([AS_KEY]), configurable: true },
    });
    schema._zod.parse = (payload, context) =>
      (context.direction === 'backward' ? encode : decode)(def, payload, context);
  });
  return new ZodClassified(definition);
}

/**
 * A schema that validates with `schema` and gives a container of `type`. No issue that it reports
 * holds the input, and `encode` gives a `Declassifiable`'s value back.
 */
export function classify<
  C extends Classified,
  S extends core.$ZodType<ValueOf<C> | null | undefined>,
>(schema: S, type: ContainerType<C>): ZodCodec<S, Output<S, C>> {
  if (typeof zod.ZodCodec !== 'function') {
    throw new TypeError(
      'blackbar/zod needs zod 4.1 or later, and found an older one. Upgrade it: npm install zod@4',
    );
  }
  if (typeof (schema as Partial<S> | undefined)?._zod?.run !== 'function') {
    throw new TypeError('classify() needs a zod 4 schema first, as in classify(z.email(), Email).');
  }
  requireContainerType(type, 'classify(), after the schema,');
  const container = type as unknown as Type;
  if ('reclassify' in container.prototype) {
    throw new TypeError(
      'classify() cannot make a Sensitive, which has no data class of its own. Pass a class with @classified.',
    );
  }
  const def: Definition = {
    type: 'pipe',
    in: schema,
    out: keepingLocale(schema, () =>
      zod.custom((value) => isAbsent(value) || value instanceof type),
    ),
    transform: (value, payload) => wrap(Object.assign(payload, { value }), container).value,
    reverseTransform: (value, payload) =>
      unwrap(Object.assign(payload, { value }), container).value,
    container,
    coerce: true,
  };
  return schemaOf(def) as never;
}
