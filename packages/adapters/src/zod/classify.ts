import {
  type Classified,
  type ContainerType,
  isContainer,
  isPlaceholder,
  open,
  placeholderOf,
  requireContainerType,
  typeNameOf,
  type ValueOf,
} from '@blackbar/classify';
// As a namespace: a named import that an older zod lacks would fail before classify() can say why.
import * as zod from 'zod';
import type { core, ZodCodec, ZodCustom } from 'zod';
import { withoutInput } from './issues.js';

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

type Type = ContainerType & { prototype: Classified; from(fn: () => never): never };

/** Zod makes a schema anew from its definition at each `.refine()` or `.describe()`. */
interface Definition extends core.$ZodCodecDef {
  readonly container: Type;
}

const isAbsent = (value: unknown): boolean => value === undefined || value === null;

function refuse(payload: Payload, type: Type, message: string): Payload {
  const input = placeholderOf(type.prototype.dataClass);
  payload.issues.push({ code: 'custom', message, input });
  return Object.assign(payload, { value: input, aborted: true });
}

const PLACEHOLDER =
  'Got a placeholder, not a value: a container was written as text and read back. Call declassify on data before storing or sending it.';

function wrap(payload: Payload, type: Type): Payload {
  const { value } = payload;
  if (isAbsent(value) || value instanceof type) return payload;
  if (isPlaceholder(value)) return refuse(payload, type, PLACEHOLDER);
  // Wrapping it again would give a `Classified` the exit of a `Declassifiable`.
  if (isContainer(value)) {
    const message = `Expected a raw value or ${type.name}, and got ${typeNameOf(value)}.`;
    return refuse(payload, type, message);
  }
  try {
    payload.value = type.from(() => value as never);
    return payload;
  } catch {
    return refuse(payload, type, `The constructor of ${type.name} refused the value.`);
  }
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
    return Object.assign(payload, { value: placeholder, aborted: true });
  };
  try {
    const result = schema._zod.run({ value: payload.value, issues: [] }, context);
    return result instanceof Promise ? result.then(settle, fail) : settle(result);
  } catch (thrown) {
    return fail(thrown);
  }
}

function decode(def: Definition, payload: Payload, context: Context): Parsed {
  const type = def.container;
  const given = payload.value;
  if (isPlaceholder(given)) return refuse(payload, type, PLACEHOLDER);
  const isWrapped = given instanceof type;
  if (isWrapped) payload.value = open(given);
  else if (isContainer(given)) return wrap(payload, type);
  return validate(def, payload, context, (valid) => {
    // The container that came in keeps its label.
    if (isWrapped && open(given) === valid.value) valid.value = given;
    return wrap(valid, type);
  });
}

function encode(def: Definition, payload: Payload, context: Context): Parsed {
  const before = payload.issues.length;
  if (unwrap(payload, def.container).issues.length > before) return payload;
  return validate(def, payload, context, (valid) => valid);
}

let ZodClassified: core.$constructor<ZodCodec, Definition> | undefined;

function schemaOf(definition: Definition): ZodCodec {
  ZodClassified ??= zod.core.$constructor('ZodClassified', (schema, def) => {
    zod.ZodCodec.init(schema, def);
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
  // Zod's compiler goes by these parts, and hands a failure over to `parse`.
  const def: Definition = {
    type: 'pipe',
    in: schema,
    out: zod.custom((value) => isAbsent(value) || value instanceof type),
    transform: (value, payload) => wrap(Object.assign(payload, { value }), container).value,
    reverseTransform: (value, payload) =>
      unwrap(Object.assign(payload, { value }), container).value,
    container,
  };
  return schemaOf(def) as never;
}
