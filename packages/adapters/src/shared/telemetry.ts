// The walk over one event, span or log record. A library and its hooks add to a record on its way, so
// the walk may pass over it several times.
import { builtinOf, isContainer, isObject, open, stored } from '@blackbar/classify';
import {
  AS_ITSELF,
  type EarlierPass,
  type Fields,
  type Ledger,
  linkedTo,
  noteError,
  type Place,
  type Rules,
  type Sink,
  type ToJsonKey,
  Walk,
} from '@blackbar/engine';

/** These libraries drop a value that has a cycle, and must drop its copy too. */
const WITH_CYCLES: Sink = {
  ...AS_ITSELF,
  keepsCycles: true,
  object(walk, value, ...rest) {
    // Also for an error that the library has made plain data of.
    if (messagePlaceOf(walk.rules).dataClass && 'stack' in value)
      errorMessage(walk as Walk, stored(value, 'message'));
    return AS_ITSELF.object(walk, value, ...rest);
  },
};

/** The fields of `value` as they are now, since a hook may change them in place. */
export function snapshot(value: unknown, copies = new Map<object, Fields>()): unknown {
  if (!isObject(value) || ArrayBuffer.isView(value)) return value;
  let copy = copies.get(value);
  if (copy === undefined) {
    copies.set(value, (copy = Object.create(null) as Fields));
    for (const key of Object.keys(value)) copy[key] = snapshot(stored(value, key), copies);
  }
  return copy;
}

/** A value that stands where it did after the last pass is only searched. The same value elsewhere is new. */
class Snapshots implements EarlierPass {
  /** For each object of the record, the one that stood in its place. */
  readonly earlier = new Map<unknown, Fields>();

  align(value: unknown, done: unknown): void {
    if (!isObject(value) || !isObject(done) || this.earlier.has(value)) return;
    this.earlier.set(value, done);
    for (const key of Object.keys(done)) this.align(stored(value, key), done[key]);
  }

  placeOf(holder: unknown, key: ToJsonKey, value: unknown, place: Place): Place {
    const done = this.earlier.get(holder);
    const isDone = done && key !== null && !isObject(value) && Object.is(done[key], value);
    return isDone ? place.trusted.unruled : place;
  }
}

export function telemetryWalk(rules: Rules, ledger?: Ledger): Walk {
  return new Walk(rules, WITH_CYCLES, { ledger, earlier: new Snapshots(), hasMovedResults: true });
}

/** Runs `job` as one more pass over `record`. `done` is the snapshot of what needs no more redaction. */
export function pass<T>(walk: Walk, job: () => T, record?: unknown, done?: unknown): T {
  const snapshots = walk.options.earlier as Snapshots;
  snapshots.earlier.clear();
  snapshots.align(record, done);
  walk.ledger.keepResults();
  return walk.afresh(() => walk.settle(job));
}

/** The place for `value`, which is `holder[key]`, without the rules that it has passed already. */
export function placeIn(walk: Walk, ...field: Parameters<EarlierPass['placeOf']>): Place {
  return walk.options.earlier!.placeOf(...field);
}

/** An error's message has one path, wherever the library puts it. */
export function messagePlaceOf(rules: Rules): Place {
  return rules.root.step('exception.message');
}

/** What an error's message becomes. Where a rule takes it whole, its copies follow. */
export function errorMessage(
  walk: Walk,
  message: unknown,
  place = messagePlaceOf(walk.rules),
): unknown {
  const { rules, ledger } = walk;
  // A message that is declared safe is no copy of another.
  if (isObject(message) && !isContainer(message) && typeof stored(message, 'value') === 'string')
    return ledger.withoutErrorMessages(() =>
      new Walk(rules, AS_ITSELF, { ledger }).scrub(message, place),
    );
  const shown = walk.scrub(message, place);
  const raw = isContainer(message) ? open(message) : message;
  const isWhole = raw !== message || place.dataClass !== undefined || place.strict;
  if (isWhole && typeof raw === 'string' && typeof shown === 'string' && shown !== raw)
    ledger.addErrorMessage(raw, () => shown);
  return shown;
}

/** Has copies of the messages of what was thrown, and of its causes, follow their marks and path. */
export function noteThrown(walk: Walk, thrown: unknown): void {
  for (const error of linkedTo(thrown)) {
    if (builtinOf(error) === 'error') noteError(walk, error, walk.rules.free);
    if (messagePlaceOf(walk.rules).dataClass) errorMessage(walk, stored(error, 'message'));
  }
}
