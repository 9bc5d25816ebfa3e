import type { Ledger, Rules } from '@blackbar/engine';
import { type Account, hasBadBytes, type Problem } from './account.js';
import { KeyLines } from './collectors/key-lines.js';
import { inDockerRecord, type WrappedLine } from './collectors/wrappers.js';
import { JsonEditor } from './json/editor.js';
import { parsed } from './json/parse.js';
import { Shapes } from './json/shapes.js';
import { MatchWalk } from './match-walk.js';

/** What the records of one log share, in whatever form they come. */
export class Records {
  /** Is set once the log has had bytes that are not valid. */
  badBytes: Problem | undefined;
  private readonly keyLines = new KeyLines();
  private readonly shapes = new Shapes((json) => this.walk(json));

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
    const place = this.rules.root.step('log', wrapped.text);
    return place.strict || (place.dataClass ?? place.keyRule) ? undefined : wrapped;
  }

  /** A row that is redacted already, inside what its collector put around it. */
  wrappedRow(wrapped: WrappedLine, shown: string, line: number): string {
    if (wrapped.prefix === '') return shown;
    const record = this.walk(wrapped.prefix + wrapped.suffix);
    const whole = record.run(() => record.rewrapped(wrapped, shown));
    record.report(line);
    return whole;
  }

  /** A walk over one record. Its size is bounded already, so no limit on values or finds may cut it. */
  walk(source: string, parent?: Ledger): MatchWalk {
    return new MatchWalk(this.rules, this.account, { source, isUnlimited: true, parent });
  }

  jsonWalk(json: string, parent?: Ledger): MatchWalk {
    const record = this.walk(json, parent);
    record.damage = this.damageIn(json);
    record.keyLines = this.keyLines.in(json);
    return record;
  }

  /** Redacts one line, unless it is not JSON. */
  json(json: string, line: number): string | undefined {
    const isUsual = !this.keyLines.mayBeIn(json) && !this.damageIn(json);
    const known = isUsual ? this.shapes.redact(json, line) : undefined;
    const data = known === undefined && parsed(json);
    if (!data) return known;
    const record = this.jsonWalk(json);
    const shown = record.run(() => new JsonEditor(record, json).redact(data, this.rules.root));
    record.report(line);
    if (isUsual) this.shapes.study(record);
    return shown;
  }

  /** The values of a table's row, under their columns' names. */
  row(values: readonly string[], names: readonly string[], line: number): string[] {
    const json = JSON.stringify(values);
    const record = this.jsonWalk(json);
    record.damage = this.damageIn(values.join());
    const shown = record.run(() => new JsonEditor(record, json).redactRow(values, names));
    record.report(line);
    return (JSON.parse(shown) as unknown[]).map(String);
  }
}
