// Lines of text that belong together are searched together: a stack, an inspected object, a key in
// PEM. A key on one line then reaches its value on the next.
import { charAt } from '@blackbar/search';
import { markerOf, type Problem } from '../account.js';
import type { WrappedLine } from '../collectors/wrappers.js';
import { redactParts } from '../json/editor.js';
import type { MatchWalk } from '../match-walk.js';
import type { Records } from '../records.js';
import { type Part, partsOf } from './embedded.js';

const GOES_ON = /^(?:\s|[}\])]|Caused by|params: |DETAIL: )/;

/** Whether a value is still to come after this line. */
function isOpen(text: string): boolean {
  const trimmed = text.trimEnd();
  const last = charAt(trimmed, trimmed.length - 1);
  if (last === ',' || last === ':') return /^\s*[{["'].+$/.test(trimmed);
  return last === '{' || last === '[';
}

/** A key of JSON, as in a record that was cut short. */
const MEMBER = /(?:^|[{,])\s{0,256}"[^"\n]{0,256}" ?:/m;
const BROKEN: Problem = {
  effect: 'withheld',
  reason: 'damaged JSON in strict mode',
  advice: 'Its values could not be told from the text around them.',
};

/** A message may only mention a key's first line. A key itself has headers, and may have other lines between. */
const KEY_PATIENCE = 16;
const KEY_MARK = 'PRIVATE KEY-----';
const KEY_LINE = /[A-Za-z\d+/]{60}/;

/** A released line is kept as the context of later ones only up to this length. */
const MAX_CONTEXT = 4096;

export class TextLines {
  private readonly lines: WrappedLine[] = [];
  /** The number of each line that the program wrote. One that was split has its first part's. */
  private readonly numbers: number[] = [];
  /** Inside a private key: how many more lines may come that are no part of one. */
  private keyPatience = 0;
  /** How many of the lines have been released. */
  private sent = 0;
  /** How many brackets have been opened at a line's end, and not closed at a line's start. */
  private depth = 0;
  /** Whether the next line is sure to belong here. */
  isOpen = false;

  /** Whether the last line stops inside a private key, or where a collector split it. */
  get isInValue(): boolean {
    return this.keyPatience > 0 || this.lines.at(-1)!.isPart;
  }

  /** Whether a later line may still show what an earlier one holds, as `email` does of the `name` above it. */
  get isUnfinished(): boolean {
    return this.depth > 0 || this.lines.at(-1)!.text.endsWith(',');
  }

  /** Keeps the first line and the last, which say most about what follows. */
  markSent(): void {
    const { lines, numbers } = this;
    if (lines.length > 2) for (const list of [lines, numbers]) list.splice(1, list.length - 2);
    for (const [at, line] of lines.entries())
      if (line.whole.length > MAX_CONTEXT) lines[at] = { ...line, whole: '', text: '' };
    this.sent = lines.length;
  }

  takes({ text }: WrappedLine): boolean {
    return this.isOpen || GOES_ON.test(text);
  }

  add(line: WrappedLine, number: number): void {
    const { text } = line;
    if (!this.lines.at(-1)?.isPart) this.numbers.push(number);
    this.lines.push(line);
    const mark = text.includes(KEY_MARK) ? text.lastIndexOf(KEY_MARK) : -1;
    if (mark >= 0) {
      const begins = text.lastIndexOf('-----BEGIN', mark) > text.lastIndexOf('-----END', mark);
      this.keyPatience = begins ? KEY_PATIENCE : 0;
    } else if (this.keyPatience > 0)
      this.keyPatience = KEY_LINE.test(text) ? KEY_PATIENCE : this.keyPatience - 1;
    const ends = text.length > 512 ? text.slice(0, 256) + text.slice(-256) : text;
    if (this.depth > 0 && /^\s*[}\])]/.test(ends)) this.depth--;
    if (text.endsWith('{') || text.endsWith('[')) this.depth++;
    this.isOpen = this.isInValue || isOpen(ends);
  }

  /** The lines that have not been released, each with its line break. */
  redacted(records: Records): string[] {
    const all = this.allRedacted(records);
    return this.sent === 0 ? all : all.slice(this.sent);
  }

  private allRedacted(records: Records): string[] {
    const { rules, account } = records;
    const { lines, numbers } = this;
    const [first] = lines as [WrappedLine];
    if (lines.length === 1 && first.encode) {
      // A line of Docker's that stayed alone is redacted as a record, so that paths reach all its fields.
      const shown = records.json(first.whole, numbers[0]!);
      if (shown !== undefined) return [`${shown}\n`];
    }
    const isAlone = lines.length === 1 && first.encode === undefined;
    const pieces = isAlone ? [] : lines.flatMap(({ text, isPart }) => [text, isPart ? '' : '\n']);
    const source = isAlone ? first.whole : pieces.join('');
    const parts = partsOf(source, rules.root, rules);
    if (rules.root.strict && parts.some(({ text, data }) => !data && MEMBER.test(text))) {
      let at = 0;
      return lines.map(({ isPart }) => {
        const number = numbers[isPart ? at : at++]!;
        account.problem(BROKEN, number);
        return markerOf(BROKEN, number);
      });
    }
    const record = records.walk(source);
    const shown = record.run(() => {
      if (isAlone) return [`${redactParts(record, parts, rules.root)}\n`];
      const texts = parts.length > 1 ? this.withRecords(record, parts) : asText(record, pieces);
      return lines.map((line, at) => `${record.rewrapped(line, texts[at]!)}\n`);
    });
    record.report(numbers[0]!, numbers);
    return shown;
  }

  /** The text of each line. */
  private withRecords(record: MatchWalk, parts: readonly Part[]): string[] {
    const raw = record.source.split('\n');
    const shown = redactParts(record, parts, record.walk.rules.root).split('\n');
    let at = 0;
    return this.lines.map(({ text, isPart }, index) => {
      const rest = shown[at] ?? '';
      if (index === this.lines.length - 1) return shown.slice(at).join('');
      if (!isPart) return (at++, rest);
      const end = splitAt(raw[at]!, rest, text.length);
      [raw[at], shown[at]] = [raw[at]!.slice(text.length), rest.slice(end)];
      return rest.slice(0, end);
    });
  }
}

/** Where to split `shown`, as `raw` was split at `end`. No token is split. */
function splitAt(raw: string, shown: string, end: number): number {
  if (shown.startsWith(raw.slice(0, end))) return end;
  let same = 0;
  while (same < raw.length - end && raw.at(-1 - same) === shown.at(-1 - same)) same++;
  return shown.length - same;
}

/** `pieces` are each line's text, and the line break after it. */
function asText(record: MatchWalk, pieces: readonly string[]): string[] {
  record.isInSource = true;
  const shown = record.walk.pieces(pieces);
  record.isInSource = false;
  // A result that starts at a line break must not add a line.
  return shown.flatMap((text, at) => (at % 2 === 0 ? text + shown[at + 1]!.replace('\n', '') : []));
}
