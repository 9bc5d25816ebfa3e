// Where a table ends in a program's own output, whose later lines may have the delimiter by chance.
import type { Cell } from './cells.js';

/** Four words, or several with a message's punctuation. */
const MESSAGE = /^(?:\S+\s+){3}\S|^(?=.*\s).*[=/:"[]/;

function looksLikeText(cells: readonly Cell[]): boolean {
  const [first, ...rest] = cells as [Cell, ...Cell[]];
  if (first.isQuoted) return false;
  const isSentence = rest.length > 0 && rest.every(({ text }) => text.startsWith(' '));
  return isSentence || MESSAGE.test(first.value.slice(0, 256));
}

export class TableEnd {
  /** Whether the first row looked like text too, as one that starts with a time does. */
  private hasTextRows: boolean | undefined;
  private didFit = true;

  constructor(private readonly columns: number) {}

  /** Takes each line after the heading. One odd row ends nothing, since the rows after it would leak. */
  isAt(cells: readonly Cell[], fits: boolean): boolean {
    const { columns, didFit } = this;
    const isText = looksLikeText(cells);
    this.hasTextRows ??= isText && fits && columns > 1;
    this.didFit = fits;
    if (fits) return isText && !this.hasTextRows;
    return isText || !didFit || cells.length === 1;
  }
}
