import type { MatchWalk } from '../match-walk.js';
import { JsonEditor, jsonOf } from './editor.js';
import { EXACT_DIGITS, valueOfWord } from './parse.js';
import type { Branch } from './shape.js';

/** Redacts a line that a shape has matched. It asks the editor about each value that may need a change. */
export class ShapedLine {
  private readonly editor: JsonEditor;
  private output = '';
  private copied = 0;
  /** The end of the last leaf. */
  private end = 0;

  constructor(
    private readonly record: MatchWalk,
    private readonly match: RegExpExecArray,
  ) {
    this.editor = new JsonEditor(record, record.source);
  }

  /** Gives nothing if a rule sends an object to another place than it did in the shape. */
  redact(root: Branch): string | undefined {
    if (!this.enter(root)) return undefined;
    return this.output + this.record.source.slice(this.copied);
  }

  private enter(branch: Branch): boolean {
    return this.record.walk.trail.inside(branch.data, () => this.members(branch));
  }

  private members({ data, members, place }: Branch): boolean {
    const { path, source } = this.record;
    const level = path.push(0) - 1;
    for (const member of members) {
      const key = (path[level] = member.key);
      if (member.members) {
        if (place.step(key, member.data, data) === member.place && this.enter(member)) continue;
        path.pop();
        return false;
      }
      const { isString } = member;
      const own = this.match[member.group];
      const start = this.end + member.gap;
      this.end = start + (own === undefined ? member.usualLength : own.length);
      if (own === undefined || (!isString && member.isQuiet && own.length <= EXACT_DIGITS))
        continue;
      this.record.placeNames = member;
      const value = isString ? own : valueOfWord(own);
      const shown = this.editor.shown(data, key, value, place);
      if (shown === value) continue;
      this.output += source.slice(this.copied, start - Number(isString)) + jsonOf(shown);
      this.copied = this.end + Number(isString);
    }
    path.pop();
    return true;
  }
}
