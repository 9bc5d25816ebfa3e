// Fast path. Most lines of a log have one of a few shapes. One match of a shape's pattern stands for
// parsing the line, and for the search of its keys and usual texts. The editor is asked about each
// other value as ever. A property test holds this equal to the editor alone.
import type { MatchWalk } from '../match-walk.js';
import { type Shape, shapeOf } from './shape.js';
import { ShapedLine } from './shaped-line.js';

const MAX_SHAPES = 8;
const MAX_LENGTH = 8192;
/** Learning a shape costs as much as hundreds of lines, so each waits for twice as many as the last. */
const [FIRST_WAIT, MAX_WAIT] = [8, 8192];
/**
 * What a try earns, in about the time that it saves. A line that a shape matches and gives up on is
 * redacted twice. A shape with no credit left is dropped, so a log of many shapes is not slowed down.
 */
const Credit = { First: 32, Most: 256, Hit: 4, Miss: -1, GaveUp: -16 } as const;

/** `JSON.parse` reads escapes and long strings faster than a pattern does. */
const mayHaveShape = (json: string): boolean => json.length <= MAX_LENGTH && !json.includes('\\');

export class Shapes {
  /** The most used come first, as a pattern may fail only at a line's end. */
  private readonly known: (Shape & { credit: number; uses: number })[] = [];
  private wait = FIRST_WAIT;
  private waited = 0;

  constructor(private readonly walkOver: (json: string) => MatchWalk) {}

  /** Gives nothing for a line that needs the editor. */
  redact(json: string, line: number): string | undefined {
    const { known } = this;
    if (known.length === 0 || !mayHaveShape(json)) return undefined;
    for (let at = 0; at < known.length; at++) {
      const shape = known[at]!;
      const match = shape.pattern.exec(json);
      const shown = match ? this.matched(shape, match, line) : undefined;
      const earned = !match ? Credit.Miss : shown === undefined ? Credit.GaveUp : Credit.Hit;
      shape.credit = Math.min(shape.credit + earned, Credit.Most);
      if (shape.credit < 0) known.splice(at--, 1);
      else if (match && ++shape.uses > (at > 0 ? known[at - 1]!.uses : Infinity))
        known.splice(at - 1, 2, shape, known[at - 1]!);
      if (match) return shown;
    }
    return undefined;
  }

  /** Is shown each line that the editor has redacted, and learns the shapes of a few. */
  study(record: MatchWalk): void {
    const { source } = record;
    if (!mayHaveShape(source) || ++this.waited < this.wait) return;
    this.waited = 0;
    this.wait = Math.min(2 * this.wait, MAX_WAIT);
    const { known } = this;
    const isNew = known.length < MAX_SHAPES && !known.some(({ pattern }) => pattern.test(source));
    const shape = isNew && shapeOf(record);
    if (shape) known.push({ ...shape, credit: Credit.First, uses: 0 });
  }

  private matched(shape: Shape, match: RegExpExecArray, line: number): string | undefined {
    const record = this.walkOver(match.input);
    shape.line.match = match;
    const shown = record.run(() => new ShapedLine(record, match).redact(shape.root));
    shape.line.match = undefined;
    if (shown === undefined || record.walk.ledger.mayHaveCopies(shape.fixed)) return undefined;
    record.report(line);
    return shown;
  }
}
