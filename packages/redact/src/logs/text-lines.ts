// Lines of text that belong together are searched together: a stack, an inspected object, a key in
// PEM. A key on one line then reaches its value on the next.
import type { Rules } from '../rules.js';
import type { Account } from './account.js';
import { MAX_RECORD } from './document.js';
import { redactText } from './json-editor.js';
import { MatchWalk } from './match-walk.js';

/** What a collector puts before each line: Compose, Kubernetes, `kubectl`, a time, and syslog. */
const PREFIX =
  // eslint-disable-next-line no-control-regex -- Compose colours its prefix
  /^(?:(?:\x1b\[[\d;]{1,12}m)?[\w.-]{1,64} {1,64}\| ?(?:\x1b\[0m ?)?|\[pod\/\S{1,512}\] |\d{4}-\d\d-\d\dT\S{8,32} (?:std(?:out|err) [FP] )?|[A-Z][a-z]{2} [ \d]\d [\d:]{8} \S{1,255} \S{1,255}: )/;

const GOES_ON = /^(?:\s|[}\])]|Caused by|params: |DETAIL: )/;
/** A line after which a value is still to come. */
const IS_OPEN = /(?:[{[]|^\s*[{["'].*[,:])\s*$/;

export class TextLines {
  /** Prefixes, the rest of each line, and what parts it from the next. */
  private readonly prefixes: string[] = [];
  private readonly pieces: string[] = [];
  private size = 0;
  private isInKey = false;

  /** `line` is the number of the first. */
  constructor(private readonly line: number) {}

  /** Whether the next line is sure to belong here. */
  get isOpen(): boolean {
    const last = this.pieces.at(-2) ?? '';
    return (
      this.isInKey ||
      this.pieces.at(-1) === '' ||
      IS_OPEN.test(last.length > 512 ? last.slice(0, 256) + last.slice(-256) : last)
    );
  }

  /** Adds a line if it is the first, or belongs to those before it. */
  takes(text: string): boolean {
    const prefix = PREFIX.exec(text)?.[0] ?? '';
    const rest = text.slice(prefix.length);
    if (this.pieces.length > 0 && (this.size > MAX_RECORD || !(GOES_ON.test(rest) || this.isOpen)))
      return false;
    this.prefixes.push(prefix);
    // Kubernetes marks with a P each part of a long line but its last.
    this.pieces.push(rest, prefix.endsWith(' P ') ? '' : '\n');
    this.size += text.length + 1;
    const mark = rest.lastIndexOf('PRIVATE KEY-----');
    if (mark >= 0)
      this.isInKey = rest.lastIndexOf('-----BEGIN', mark) > rest.lastIndexOf('-----END', mark);
    return true;
  }

  /** The lines, each with its line break. */
  redacted(rules: Rules, account: Account): string {
    const { prefixes, pieces } = this;
    const walk = new MatchWalk(rules, account);
    walk.budget.values = Infinity;
    const shown = walk.run(() =>
      prefixes.length === 1
        ? `${redactText(walk, prefixes[0]! + pieces[0]!, rules.root)}\n`
        : this.several(walk),
    );
    walk.report(this.line);
    return shown;
  }

  private several(walk: MatchWalk): string {
    const { prefixes, pieces } = this;
    walk.source = pieces.join('');
    walk.isInSource = true;
    const shown = walk.pieces(pieces);
    walk.isInSource = false;
    // A result that starts at a line break must not add a line.
    const lines = prefixes.map(
      (prefix, at) => walk.text(prefix) + shown[2 * at] + shown[2 * at + 1]!.replace('\n', ''),
    );
    return `${lines.join('\n')}\n`;
  }
}
