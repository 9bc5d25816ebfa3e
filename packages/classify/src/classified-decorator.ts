import {
  type Classified,
  type ClassifiedOptions,
  type ContainerSpec,
  type DataClass,
  requireDataClass,
} from './core.js';
import { requireContainerType } from './guard/wrap.js';
import { DATA_CLASS_KEY, metadata } from './metadata.js';
import { type FieldDecorator, markField } from './marks/field-decorator.js';
import { withNormalizeAs } from './normalizing.js';
import { defineHidden } from './values/objects.js';
import { isObject, SPEC } from './values/protocol.js';
import { warnOfUnknownOptions } from './values/warnings.js';

type ContainerDecorator<T> = (
  type: abstract new (...args: never[]) => Classified<T>,
  context?: ClassDecoratorContext,
) => void;

const OPTION_TYPES = {
  allowLabel: 'boolean',
  preview: 'function',
  wrap: 'boolean',
  implicit: 'string',
  errorRedactor: 'function',
  stackRedactor: 'function',
};

/**
 * Returns `type`. Compilers set a decorated class's `name`, and V8 then keeps the class as a dictionary.
 * It fails over and over to optimise any function that makes an instance, until the class is extended.
 * The result comes by way of the subclass, so that no bundler drops that.
 */
function optimisable(type: new () => object): unknown {
  return Object.getPrototypeOf(class extends type {});
}

function declareContainer(type: unknown, dataClass: DataClass, options: ClassifiedOptions): void {
  requireContainerType(type, '@classified, on a class,');
  const { prototype } = optimisable(type as new () => object) as { prototype: Classified };
  warnOfUnknownOptions(prototype, '@classified', options, [
    ...Object.keys(OPTION_TYPES),
    'normalizeAs',
  ]);
  // A parent's preview was judged safe for the parent's data, so only its restrictions are inherited.
  const { wrap, implicit, errorRedactor, stackRedactor } = prototype[SPEC];
  const loggedClass = withNormalizeAs(dataClass, options.normalizeAs, '@classified');
  const spec: ContainerSpec = {
    dataClass,
    loggedClass: loggedClass === dataClass ? undefined : loggedClass,
    wrap,
    implicit,
    errorRedactor,
    stackRedactor,
    allowLabel: false,
    preview: undefined,
  };
  for (const [name, expected] of Object.entries(OPTION_TYPES)) {
    const value = options[name as keyof ClassifiedOptions];
    if (value === undefined) continue;
    if (typeof value !== expected)
      throw new TypeError(`@classified needs \`${name}\` to be a ${expected}.`);
    Object.assign(spec, { [name]: value });
  }
  if (!/^(?:placeholder|throw)$/.test(spec.implicit ?? 'throw'))
    throw new TypeError("@classified needs `implicit` to be 'throw' or 'placeholder'.");
  metadata.defineMetadata(DATA_CLASS_KEY, dataClass, type as object);
  defineHidden(prototype, SPEC, Object.freeze(spec));
}

/** Gives a container type its data class, or marks a field with one. */
export function classified(dataClass: DataClass): ContainerDecorator<unknown> & FieldDecorator;
/** The same, for values that are normalised as a `Standard` kind before their class's hash. */
export function classified(
  dataClass: DataClass,
  options: { normalizeAs: DataClass },
): ContainerDecorator<unknown> & FieldDecorator;
/** Gives a container type its data class and options. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that `(n) => n.slice(-4)` compiles
export function classified<T = any>(
  dataClass: DataClass,
  options: ClassifiedOptions<T>,
): ContainerDecorator<T>;
export function classified(dataClass: DataClass, options?: ClassifiedOptions): unknown {
  requireDataClass(dataClass, '@classified');
  return (target: unknown, context?: unknown, descriptor?: PropertyDescriptor): void => {
    if (context === undefined || (isObject(context) && context.kind === 'class')) {
      return declareContainer(target, dataClass, options ?? {});
    }
    if (options !== undefined && Object.keys(options).join() !== 'normalizeAs') {
      throw new TypeError(
        '@classified takes no options on a field but `normalizeAs`. For a preview or a label, use a container type.',
      );
    }
    const mark = withNormalizeAs(dataClass, options?.normalizeAs, '@classified');
    markField('@classified', { mark }, target, context, descriptor);
  };
}
