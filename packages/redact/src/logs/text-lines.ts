// Lines of text that belong together are searched together: a stack, an inspected object, a key in
// PEM. A key on one line then reaches its value on the next.
import type { Rules } from '../rules.js';
import { type Account, markerOf, type Problem } from './account.js';
import { MAX_RECORD } from './document.js';
import { type Part, partsOf } from './embedded.js';
import { redactParts } from './json-editor.js';
import { MatchWalk } from './match-walk.js';
import type { WrappedLine } from './wrappers.js';

const GOES_ON = /^(?:\s|[}\])]|Caused by|params: |DETAIL: )/;
/** A line after which a value is still to come. */
const IS_OPEN = /(?:[{[]|^\s*[{["'].*[,:])\s*$/;

/** A key of JSON, as in a record that was cut short. */
const MEMBER = /(?:^|[{,])\s{0,256}"[^"\n]{0,256}" ?:/m;
const BROKEN: Problem = {
  effect: 'withheld',
  reason: 'damaged JSON in strict mode',
  advice: 'Its values could not be told from the text around them.',
};

export class TextLines {
  private readonly lines: WrappedLine[] = [];
  /** Lines of the other stream that came between the parts of one, each after so many lines. */
  private readonly between: [after: number, lines: TextLines][] = [];
  private size = 0;
  private isInKey = false;

  /** `number` is that of the first line. */
  constructor(
    private readonly number: number,
    first: WrappedLine,
  ) {
    this.add(first);
  }

  /** Whether the next line is sure to belong here. */
  get isOpen(): boolean {
    const { text, isPart } = this.lines.at(-1)!;
    const ends = text.length > 512 ? text.slice(0, 256) + text.slice(-256) : text;
    return this.isInKey || isPart || IS_OPEN.test(ends);
  }

  /** Adds a line if it belongs to those before it. */
  takes(line: WrappedLine, number: number): boolean {
    if (this.size > MAX_RECORD || !(GOES_ON.test(line.text) || this.isOpen)) return false;
    const last = this.lines.at(-1)!;
    if (last.isPart && line.stream !== last.stream) {
      if (!this.between.at(-1)?.[1].isOpen || !this.between.at(-1)![1].takes(line, number))
        this.between.push([this.lines.length, new TextLines(number, line)]);
      this.size += line.text.length + 1;
    } else this.add(line);
    return true;
  }

  private add(line: WrappedLine): void {
    const { text } = line;
    this.lines.push(line);
    this.size += line.prefix.length + text.length + 1;
    const mark = text.lastIndexOf('PRIVATE KEY-----');
    if (mark >= 0)
      this.isInKey = text.lastIndexOf('-----BEGIN', mark) > text.lastIndexOf('-----END', mark);
  }

  /** The lines, each with its line break. */
  redacted(rules: Rules, account: Account): string {
    const shown = this.own(rules, account);
    for (const [after, lines] of this.between) shown[after - 1] += lines.redacted(rules, account);
    return shown.join('');
  }

  private own(rules: Rules, account: Account): string[] {
    const { lines, number } = this;
    const [first] = lines as [WrappedLine];
    const pieces = lines.flatMap(({ text, isPart }) => [text, isPart ? '' : '\n']);
    const isAlone = lines.length === 1 && first.encode === undefined;
    const source = isAlone ? first.prefix + first.text : pieces.join('');
    const parts = partsOf(source, rules.root, rules);
    if (rules.root.strict && parts.some(({ text, data }) => !data && MEMBER.test(text))) {
      return lines.map((_, at) => {
        account.problem(BROKEN, number + at);
        return markerOf(BROKEN, number + at);
      });
    }
    const walk = new MatchWalk(rules, account);
    walk.budget.values = Infinity;
    walk.source = source;
    const shown = walk.run(() => {
      if (isAlone) return [`${redactParts(walk, parts, rules.root)}\n`];
      const texts = parts.length > 1 ? this.withRecords(walk, parts) : asText(walk, pieces);
      return lines.map(
        ({ prefix, suffix, encode = String }, at) =>
          `${walk.text(prefix)}${encode(texts[at]!)}${walk.text(suffix)}\n`,
      );
    });
    walk.report(number);
    return shown;
  }

  /** The text of each line. */
  private withRecords(walk: MatchWalk, parts: readonly Part[]): string[] {
    const raw = walk.source.split('\n');
    const shown = redactParts(walk, parts, walk.rules.root).split('\n');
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

/** `pieces` are each line's text, and what parts it from the next. */
function asText(walk: MatchWalk, pieces: readonly string[]): string[] {
  walk.isInSource = true;
  const shown = walk.pieces(pieces);
  walk.isInSource = false;
  // A result that starts at a line break must not add a line.
  return shown.flatMap((text, at) => (at % 2 === 0 ? text + shown[at + 1]!.replace('\n', '') : []));
}
