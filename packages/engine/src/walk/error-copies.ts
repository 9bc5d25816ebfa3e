// Libraries copy an error's message: into a summary, a joined cause or a line's own message. Where a
// rule takes the message, those copies get its result, with or without the search of text.
import { Copies } from '@blackbar/search';

/** A shorter message could not be told from other words. */
const MIN_LENGTH = 4;

export class ErrorCopies {
  private readonly results = new Copies<() => string>();
  private hasNew = false;

  /** `result` is asked only if there is a copy. */
  add(message: string, result: () => string): void {
    if (message.length < MIN_LENGTH || this.results.get(message)) return;
    let known: string | undefined;
    this.results.set(message, () => (known ??= result()));
    this.hasNew = true;
  }

  /** Whether a message was added since the last call, so that earlier text may hold a copy. */
  takeNew(): boolean {
    const { hasNew } = this;
    this.hasNew = false;
    return hasNew;
  }

  replaceIn(text: string): string {
    let shown = '';
    let done = 0;
    this.results.find(text, (start, end, result) => {
      // A result that has its message in it is no copy.
      const around = start - result().indexOf(text.slice(start, end));
      if (around <= start && text.startsWith(result(), around)) return;
      shown += text.slice(done, start) + result();
      done = end;
    });
    return shown + text.slice(done);
  }
}
