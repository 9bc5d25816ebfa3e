import {
  type Classified,
  type ContainerType,
  requireContainerType,
  type ValueOf,
} from '@blackbar/classify';

export interface Into<C extends Classified> {
  /** The container type that wraps the value. */
  into: ContainerType<C>;
  /** Text that is safe to show. The container's type must have `allowLabel`. */
  label?: string;
}

/** Adds nothing to the options where `C` can hold a `T`, and otherwise makes them a compile error. */
export type Holds<C extends Classified, T> = [T] extends [ValueOf<C>]
  ? unknown
  : { into: 'a container type that holds text' };

/** Checks `into` before anything is read, so that a mistake costs no input. */
export function requireInto(options: { into?: unknown } | undefined, call: string): void {
  requireContainerType(options?.into, `The option \`into\` of ${call}`);
}

/** Goes through `from`, which guards the constructor and is allowed under `wrap: false`. */
export function wrap<C extends Classified>(value: unknown, { into, label }: Into<C>): C {
  const type = into as unknown as { from(fn: () => unknown, options: { label?: string }): C };
  return type.from(() => value, { label });
}

/** Goes by shape, so it knows the type of a second copy of the library too. */
export function isSecretBytes(type: ContainerType): boolean {
  const { prototype } = type as { prototype: Record<PropertyKey, unknown> };
  return typeof prototype.wipe === 'function' && prototype[Symbol.dispose] !== undefined;
}
