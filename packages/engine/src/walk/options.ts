import type { DataClass } from '@blackbar/classify';
import type { Span } from '@blackbar/search';
import type { Ledger } from '../ledger/ledger.js';
import type { Place } from '../places/place.js';
import type { ToJsonKey } from '../sinks/sink.js';

/** Is told what a walk replaces, for a report. It has no say in the result. */
export interface Observer {
  /** A whole value, which a container, a mark, a path or strict mode took. */
  redacted(value: unknown, shown: string, dataClass: DataClass, place: Place): void;
  /** A part of a text. */
  found(span: Span, result: string): void;
  /** A value became `[Truncated]` or `[RedactionFailed]`. */
  cut(): void;
}

/** For a record that has been through a walk before, and that a library has added to since. */
export interface EarlierPass {
  /** The place of `holder[key]`, less the rules that this value has passed already. */
  placeOf(holder: unknown, key: ToJsonKey, value: unknown, place: Place): Place;
}

export interface WalkOptions {
  /** Walks over parts of one record share it. By default the walk has a record to itself. */
  readonly ledger?: Ledger | undefined;
  /** Values that an outer call has redacted. `scrub` returns them as they are. */
  readonly handedOn?: readonly unknown[] | undefined;
  readonly earlier?: EarlierPass;
  /** Whether a hook may have moved one of this record's results under any class's rule. */
  readonly hasMovedResults?: boolean;
  /** Whether the limits on values and finds are off, for a file in which nothing may be lost. */
  readonly isUnlimited?: boolean;
  readonly observer?: Observer;
}
