import {
  type Classified,
  type ContainerType,
  isContainer,
  isPlaceholder,
  typeNameOf,
} from '@blackbar/classify';

export type WrappingType = ContainerType & { prototype: Classified; from(fn: () => never): never };

export const PLACEHOLDER =
  'Got a placeholder, not a value: a container was written as text and read back. Call declassify on data before storing or sending it.';

export const isAbsent = (value: unknown): boolean => value === undefined || value === null;

/** A validator's output in a container of `type`, or the message of an issue. An absent value stays. */
export function wrapParsed(
  value: unknown,
  type: WrappingType,
): { value: unknown } | { refusal: string } {
  if (isAbsent(value) || value instanceof type) return { value };
  if (isPlaceholder(value)) return { refusal: PLACEHOLDER };
  // Wrapping it again would give a `Classified` the exit of a `Declassifiable`.
  if (isContainer(value))
    return { refusal: `Expected a raw value or ${type.name}, and got ${typeNameOf(value)}.` };
  try {
    return { value: type.from(() => value as never) };
  } catch {
    return { refusal: `The constructor of ${type.name} refused the value.` };
  }
}
