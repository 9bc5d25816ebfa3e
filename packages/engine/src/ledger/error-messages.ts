// Libraries copy an error's message: into a summary, a joined cause or a line's own message. Where a
// rule takes the message, those copies get its result, with or without the search of text.
import { CopyIndex, MIN_LENGTH, TRUNCATED } from '@blackbar/classify';

export class ErrorMessages {
  private readonly results = new CopyIndex<() => string>();

  /** Says whether the message is new. `result` is asked only if there is a copy. */
  add(message: string, result: () => string): boolean {
    if (message.length < MIN_LENGTH || this.results.get(message)) return false;
    let known: string | undefined;
    this.results.set(message, () => (known ??= result()));
    return true;
  }

  replaceIn(text: string): string {
    let shown = '';
    let done = 0;
    this.results.find(text, (start, end, result = () => TRUNCATED) => {
      // A result that has its message in it is no copy.
      const around = start - result().indexOf(text.slice(start, end));
      if (around <= start && text.startsWith(result(), around)) return;
      shown += text.slice(done, start) + result();
      done = end;
    });
    return shown + text.slice(done);
  }
}
