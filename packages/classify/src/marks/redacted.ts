import { type DataClass, requireDataClass } from '../core.js';
import { defineHidden } from '../values/objects.js';
import { isObject } from '../values/protocol.js';
import { declare, type FieldMark, fieldMark } from './declarations.js';
import { marksIn } from './unbound-marks.js';

export type RedactedOptions<K extends string = string, C extends string = string> = {
  /** Marks fields with data classes, as `@classified` does. */
  classes?: { readonly [P in C]: DataClass };
} & (
  | {
      /** Fields to show as they are, as `@unredacted` does. Other unmarked fields are hidden. */
      show?: readonly K[];
      hide?: never;
    }
  | {
      /** Fields to leave out. All others show. */
      hide: readonly K[];
      show?: never;
    }
);

/** The keys in `K` that `T` lacks. A plain `string` passes, for fields that TypeScript keeps private. */
type Unknown<K extends string, T> = string extends K ? never : Exclude<K, keyof T>;

type RedactedDecorator<K extends string> = <T extends { prototype: object }>(
  target: T &
    ([Unknown<K, T['prototype']>] extends [never]
      ? unknown
      : { noSuchField: Unknown<K, T['prototype']> }),
  context?: ClassDecoratorContext,
) => void;

function listed(keys: unknown, option: string): readonly string[] {
  if (keys === undefined) return [];
  if (Array.isArray(keys) && keys.every((key) => typeof key === 'string')) return keys;
  throw new TypeError(`@redacted needs \`${option}\` to be a list of field names.`);
}

function marksOf(options: RedactedOptions): FieldMark[] {
  const { show, hide, classes = {} } = options;
  return [
    ...listed(show, 'show').map((key) => fieldMark(key, 'shown')),
    ...listed(hide, 'hide').map((key) => fieldMark(key, 'hidden')),
    ...Object.entries(classes).map(([key, dataClass]) =>
      fieldMark(key, requireDataClass(dataClass, `@redacted, for the field ${key},`)),
    ),
  ];
}

/** Hides every field of a class that is not marked or a container, or only those in `hide`. */
export function redacted<const K extends string = never, C extends string = never>(
  options: RedactedOptions<K, C> = {},
): RedactedDecorator<NoInfer<K | C>> {
  if (
    !isObject(options as unknown) ||
    Object.keys(options).some((key) => !/^(?:show|hide|classes)$/.test(key))
  ) {
    throw new TypeError(
      '@redacted is written @redacted(), and takes only the options { show, hide, classes }.',
    );
  }
  if (options.show !== undefined && options.hide !== undefined) {
    throw new TypeError(
      '@redacted takes `show` or `hide`, not both. `show` already hides the other fields.',
    );
  }

  return (target, context) => {
    if (typeof target !== 'function' || (context !== undefined && context.kind !== 'class')) {
      throw new TypeError(
        '@redacted goes on a class. For one field, use @classified or the option `hide`.',
      );
    }
    const { prototype } = target as { prototype: object };
    // An old-style class may have a bare object for a prototype, and must not pass for plain data.
    if (!Object.hasOwn(prototype, 'constructor')) defineHidden(prototype, 'constructor', target);
    declare(
      prototype,
      [...marksIn(context?.metadata), ...marksOf(options)],
      options.hide === undefined,
    );
  };
}
