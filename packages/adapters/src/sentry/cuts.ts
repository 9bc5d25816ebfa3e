// With `maxValueLength`, Sentry cuts an error's message before any processor runs. A value that the
// cut splits would not be found, so the whole message is redacted, and then cut.
import type { Fields, Walk } from '@blackbar/engine';

/** The messages of one event that Sentry cuts. */
export class Cuts {
  private readonly wholes = new Map<unknown, string>();
  private limit = 0;

  /** For an event that has not been cut yet. */
  note(event: Fields, limit: unknown): void {
    const all = (event.exception as Fields | undefined)?.values;
    if (typeof limit !== 'number' || !(limit > 0) || !Array.isArray(all)) return;
    this.limit = limit;
    for (const { value } of all as Fields[])
      if (typeof value === 'string' && value.length > limit)
        this.wholes.set(`${value.slice(0, limit)}...`, value);
  }

  wholeOf(value: unknown): unknown {
    return this.wholes.get(value) ?? value;
  }

  /** Cuts `shown`, which is what the whole of `value` became. */
  cut(walk: Walk, value: unknown, shown: unknown): unknown {
    const whole = this.wholes.get(value);
    if (whole === undefined || typeof shown !== 'string') return shown;
    // A token can be shorter than its value, and must not make room for text that Sentry cut off.
    const [head = ''] = walk.pieces([whole.slice(0, this.limit), whole.slice(this.limit)]);
    const end = shown.startsWith(head) ? Math.min(head.length, this.limit) : this.limit;
    return shown.length > end ? `${shown.slice(0, end)}...` : shown;
  }
}
