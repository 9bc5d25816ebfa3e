import { type ClassId, isContainer, RECORD } from './protocol.js';

/** A field's data class, or that it is left out, or that it is shown as it is. */
export type MarkOf<C> = C | 'hidden' | 'shown';

/** Who is shown a record: `JSON.stringify`, a log that follows `toJSON`, one that may print it either way, or the console. */
export type Route = 'data' | 'json' | 'print' | 'console';

/** All the marks of a class and of its ancestors. */
export interface Plan<C = ClassId> {
  readonly marks: ReadonlyMap<string, MarkOf<C>>;
  /** Whether fields with no mark are left out, unless they hold a container. */
  readonly hidesUnmarked: boolean;
  /** Whether the class or an ancestor has `@redacted`. */
  readonly isRedacted: boolean;
  /** Marked keys that are accessors of the class, and so no own keys of a record. */
  readonly accessors: readonly string[];
  /** The keys that the class's own `toJSON` gives, where a mark has replaced that. */
  readonly jsonKeys?: ((record: object) => readonly string[]) | undefined;
  /** Where some marks only change logs: the plan of the others, or null if there are none. */
  readonly dataPlan?: Plan<C> | null;
  /** What to show in a record's place. One that has a plan in its turn is read by its own fields. */
  readonly standIn?: (record: object, route: Route, key: string) => unknown;
}

/** The marks that JSON, tokens and copies go by. */
export function dataPlanIn<C>(plan: Plan<C> | undefined): Plan<C> | undefined {
  return plan?.dataPlan === undefined ? plan : (plan.dataPlan ?? undefined);
}

/** The keys of all an object's data, hidden or not. */
export function dataKeysOf(
  value: object,
  plan = dataPlanIn((value as { [RECORD]?: Plan })[RECORD]),
): string[] {
  const keys = Object.keys(value);
  if (plan === undefined || plan.accessors.length === 0) return keys;
  return [...new Set([...keys, ...plan.accessors])];
}

/** An error's enumerable `keys`, with those that describe it and link it to others. */
export function errorKeysOf(error: object, keys: readonly string[]): string[] {
  const links = ['cause', 'errors'].filter((key) => Object.hasOwn(error, key));
  return [...new Set(['name', 'message', 'stack', ...keys, ...links])];
}

function holdsContainer(record: object, key: string): boolean {
  try {
    return isContainer(Reflect.get(record, key));
  } catch {
    return false;
  }
}

/** Those of `keys` that a record's marks let it show. */
export function shownKeysOf(record: object, plan: Plan, keys = dataKeysOf(record, plan)): string[] {
  // A plan with no stand-in is a stand-in's own, or comes from an earlier version of the library.
  const unmarked = plan.standIn || plan.hidesUnmarked ? undefined : plan.jsonKeys?.(record);
  return keys.filter((key) => {
    const mark = plan.marks.get(key);
    if (mark !== undefined) return mark !== 'hidden';
    return plan.hidesUnmarked ? holdsContainer(record, key) : (unmarked?.includes(key) ?? true);
  });
}
