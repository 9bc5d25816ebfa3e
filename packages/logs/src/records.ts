import { type Fields, type Ledger, type Rules } from '@blackbar/engine';
import { type Account, hasBadBytes, type Problem } from './account.js';
import { JsonEditor } from './json-editor.js';
import { KeyLines } from './key-lines.js';
import { MatchWalk } from './match-walk.js';
import { inDockerRecord, type WrappedLine } from './wrappers.js';

/** What the records of one log share, in whatever form they come. */
export class Records {
  /** Is set once the log has had bytes that are not valid. */
  badBytes: Problem | undefined;
  private readonly keyLines = new KeyLines();

  constructor(
    readonly rules: Rules,
    readonly account: Account,
  ) {}

  /** Why a text cannot be passed on, if it has bytes that are not valid. */
  damageIn(text: string): Problem | undefined {
    return this.badBytes && hasBadBytes(text) ? this.badBytes : undefined;
  }

  /** A line of Docker's file, unless it must be read as a record: a rule may take its whole field. */
  dockerLine(text: string): WrappedLine | undefined {
    const wrapped = inDockerRecord(text);
    if (!wrapped || this.damageIn(text)) return undefined;
    const state = this.rules.root.step('log', wrapped.text);
    return state.strict || (state.dataClass ?? state.keyRule) ? undefined : wrapped;
  }

  /** A row that is redacted already, inside what its collector put around it. */
  wrappedRow(wrapped: WrappedLine, shown: string, line: number): string {
    if (wrapped.prefix === '') return shown;
    const walk = this.walk(wrapped.prefix + wrapped.suffix);
    const whole = walk.run(() => walk.rewrapped(wrapped, shown));
    walk.report(line);
    return whole;
  }

  /** A walk over one record. Its size is bounded already, so its values are not counted. */
  walk(source: string, parent?: Ledger): MatchWalk {
    const walk = new MatchWalk(this.rules, this.account, { isUnlimited: true, parent });
    walk.source = source;
    return walk;
  }

  jsonWalk(json: string, parent?: Ledger): MatchWalk {
    const walk = this.walk(json, parent);
    walk.damage = this.damageIn(json);
    walk.keyLines = this.keyLines.in(json);
    return walk;
  }

  /** `json` is one line, and `data` its data. */
  json(json: string, data: Fields, line: number): string {
    const walk = this.jsonWalk(json);
    const shown = walk.run(() => new JsonEditor(walk, json).redact(data, this.rules.root));
    walk.report(line);
    return shown;
  }

  /** The values of a table's row, under their columns' names. */
  row(values: readonly string[], names: readonly string[], line: number): string[] {
    const json = JSON.stringify(values);
    const walk = this.jsonWalk(json);
    walk.damage = this.damageIn(values.join());
    const shown = walk.run(() => new JsonEditor(walk, json).redactRow(values, names));
    walk.report(line);
    return (JSON.parse(shown) as unknown[]).map(String);
  }
}
