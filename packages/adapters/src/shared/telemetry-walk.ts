import { builtinOf, type DataClass, isContainer, isObject, open } from '@blackbar/classify';
import {
  AS_ITSELF,
  type Fields,
  type Sink,
  lookAlikeOf,
  type Place,
  type Rules,
  type ToJsonKey,
  Walk,
} from '@blackbar/engine';
import { hasMarks } from './marks.js';

const MAX_LINKED_ERRORS = 32;

/** An object that stands in two places gets a copy for each. */
const SINK: Sink = {
  ...AS_ITSELF,
  object(walk, value, ...rest) {
    walk.copies?.delete(value);
    return AS_ITSELF.object(walk, value, ...rest);
  },
};

/** A field's value, unless a getter would have to run for it. */
const dataOf = (holder: object, key: string): unknown =>
  Object.getOwnPropertyDescriptor(holder, key)?.value;

/** The fields of `value` as they are now, since a hook may change them in place. */
export function snapshot(value: unknown, copies = new Map<object, Fields>()): unknown {
  if (!isObject(value) || ArrayBuffer.isView(value)) return value;
  let copy = copies.get(value);
  if (copy === undefined) {
    copies.set(value, (copy = Object.create(null) as Fields));
    for (const key of Object.keys(value)) copy[key] = snapshot(dataOf(value, key), copies);
  }
  return copy;
}

/**
 * The walk over one event, span or log record. A library and its hooks add to a record on its way,
 * so the walk may pass over it several times.
 */
export class TelemetryWalk extends Walk {
  /** An error's message has one path, wherever the library puts it. */
  readonly messagePlace: Place;
  /** While a value is copied with its cycles. */
  copies: Map<object, Fields> | undefined;
  private readonly tokens = new Set<unknown>();
  /** For an object of the record, the one that stood in its place after an earlier pass. */
  private earlier: Map<unknown, Fields> | undefined;

  constructor(rules: Rules, search = rules.newSearch()) {
    super(rules, SINK, search);
    this.messagePlace = rules.root.step('exception.message');
  }

  /**
   * Runs `job` as one more pass. A value of `record` that stands where it does in `done`, the
   * snapshot of what needs no redaction, is only searched. The same value elsewhere is new.
   */
  pass<T>(job: () => T, record?: unknown, done?: unknown): T {
    const { values, characters } = new Walk(this.rules, AS_ITSELF, this.search).budget;
    Object.assign(this.budget, { values, characters });
    this.tangled = this.earlier = undefined;
    this.search?.keepResults();
    this.align(record, done);
    return this.settle(job);
  }

  private align(value: unknown, done: unknown): void {
    if (!isObject(value) || !isObject(done) || this.earlier?.has(value)) return;
    (this.earlier ??= new Map()).set(value, done);
    for (const key of Object.keys(done)) this.align(dataOf(value, key), done[key]);
  }

  private isDone(holder: unknown, key: ToJsonKey, value: unknown): boolean {
    const done = this.earlier?.get(holder);
    return done !== undefined && key !== null && !isObject(value) && Object.is(done[key], value);
  }

  /** The place for `value`, which is `holder[key]`, without the rules that it has passed already. */
  placeIn(holder: unknown, key: ToJsonKey, value: unknown, place: Place): Place {
    return this.isDone(holder, key, value) ? place.trusted.unruled : place;
  }

  override visit(
    value: unknown,
    place: Place,
    key: ToJsonKey = '',
    dataClass: DataClass | undefined = place.dataClass,
  ): unknown {
    try {
      // Also an error that the library has made plain data of.
      if (this.messagePlace.dataClass && isObject(value) && 'stack' in value)
        this.errorMessage(dataOf(value, 'message'));
    } catch {
      // A proxy that throws gets its marker below.
    }
    return super.visit(
      value,
      this.placeIn(this.ancestors.at(-1), key, value, place),
      key,
      dataClass,
    );
  }

  /** A copy keeps its cycles: these libraries drop a value that has one, and must drop the copy too. */
  override scrub(value: unknown, place?: Place): unknown {
    const { values, characters } = this.budget;
    const { hasCycle } = this;
    this.hasCycle = false;
    let shown = super.scrub(value, place);
    if (this.hasCycle && shown !== value && this.copies === undefined) {
      Object.assign(this.budget, { values, characters });
      [this.tangled, this.copies] = [undefined, new Map()];
      shown = super.scrub(value, place);
      this.tangled = this.copies = undefined;
    }
    this.hasCycle ||= hasCycle;
    return shown;
  }

  protected override cycle(ancestor: object): unknown {
    const marker = super.cycle(ancestor);
    const { copies } = this;
    if (copies === undefined || hasMarks(ancestor as unknown)) return marker;
    if (!copies.has(ancestor)) copies.set(ancestor, lookAlikeOf(ancestor, false));
    return copies.get(ancestor);
  }

  /** What an error's message becomes. Where a rule takes it whole, its copies follow. */
  errorMessage(message: unknown, place = this.messagePlace): unknown {
    // A message that is declared safe is no copy of another.
    if (isObject(message) && !isContainer(message) && typeof dataOf(message, 'value') === 'string')
      return new Walk(this.rules, AS_ITSELF, this.search).scrub(message, place);
    const shown = this.scrub(message, place);
    const raw = isContainer(message) ? open(message) : message;
    const isWhole = raw !== message || place.dataClass !== undefined || place.strict;
    if (isWhole && typeof raw === 'string' && typeof shown === 'string' && shown !== raw)
      this.noteCopy(raw, () => shown);
    return shown;
  }

  /** Has copies of the messages of what was thrown, and of its causes, follow their marks and path. */
  noteThrown(thrown: unknown): void {
    const errors = [thrown];
    for (const error of errors) {
      if (!isObject(error) || errors.length > MAX_LINKED_ERRORS) continue;
      if (builtinOf(error) === 'error') this.noteError(error, this.rules.free);
      if (this.messagePlace.dataClass) this.errorMessage(dataOf(error, 'message'));
      errors.push(...[dataOf(error, 'cause'), dataOf(error, 'errors')].flat().filter(isObject));
    }
  }

  protected override redacted(value: unknown, dataClass: DataClass, place: Place): string {
    const shown = super.redacted(value, dataClass, place);
    if (shown !== value && !this.rules.passes(dataClass)) this.tokens.add(shown);
    return shown;
  }

  /** A hook may move a token under another class's rule, and the engine knows only some for any class. */
  protected override isToken(value: unknown, dataClass: DataClass): value is string {
    return this.tokens.has(value) || super.isToken(value, dataClass);
  }
}
