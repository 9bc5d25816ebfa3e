import { type ClassId, isContainer, RECORD } from './protocol.js';

/** A field's data class, or that it is left out, or that it is shown as it is. */
export type MarkOf<C> = C | 'hidden' | 'shown';

/** All the marks of a class and of its ancestors. */
export interface Plan<C = ClassId> {
  readonly marks: ReadonlyMap<string, MarkOf<C>>;
  /** Whether fields with no mark are left out, unless they hold a container. */
  readonly hidesUnmarked: boolean;
  /** Whether the class or an ancestor has `@redacted`. */
  readonly isRedacted: boolean;
  /** Marked keys that are accessors of the class, and so no own keys of a record. */
  readonly accessors: readonly string[];
  /** The keys that the class's own `toJSON` gives, if it has one. */
  readonly jsonKeys: ((record: object) => readonly string[]) | undefined;
}

/** The keys of all an object's data, hidden or not. */
export function dataKeysOf(value: object, plan = (value as { [RECORD]?: Plan })[RECORD]): string[] {
  const keys = Object.keys(value);
  if (plan === undefined || plan.accessors.length === 0) return keys;
  return [...new Set([...keys, ...plan.accessors])];
}

function holdsContainer(record: object, key: string): boolean {
  try {
    return isContainer(Reflect.get(record, key));
  } catch {
    return false;
  }
}

/**
 * Those of `keys` that a record shows. A class's own `toJSON` may leave out a field such as a
 * password hash, and marking another field must not bring that one back.
 */
export function shownKeysOf(record: object, plan: Plan, keys = dataKeysOf(record, plan)): string[] {
  const unmarked = plan.hidesUnmarked ? [] : plan.jsonKeys?.(record);
  return keys.filter((key) => {
    const mark = plan.marks.get(key);
    if (mark !== undefined) return mark !== 'hidden';
    return (
      unmarked === undefined ||
      unmarked.includes(key) ||
      (plan.hidesUnmarked && holdsContainer(record, key))
    );
  });
}
