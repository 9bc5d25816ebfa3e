import type { Account, Match, Problem } from '@blackbar/logs';
import { shownName } from '@blackbar/policy';
import { table } from '../table.js';
import type { Notices } from './notices.js';
import { causeOf, messageOf, type Occurrences } from './occurrences.js';

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;
}

/** What a run has read, matched and lost. One cause has one entry, however often it occurs. */
export class Totals implements Account {
  readonly wantsPlaces: boolean = false;
  /** The name of the input at hand. */
  input = '';
  lines = 0;
  matched = 0;
  /** By class, and then by rule. */
  private readonly matches = new Map<string, Map<string, number>>();
  private readonly problems = new Map<string, Occurrences>();

  constructor(private readonly notices?: Notices) {}

  match(match: Match, line: number): void;
  match({ dataClass: { id }, rule }: Match): void {
    this.matched++;
    let rules = this.matches.get(id);
    if (rules === undefined) this.matches.set(id, (rules = new Map()));
    rules.set(rule, (rules.get(rule) ?? 0) + 1);
  }

  problem(problem: Problem, line: number): void {
    this.notices?.add(problem, this.input, line);
    const cause = causeOf(problem);
    const known = this.problems.get(cause);
    if (known !== undefined) known.count++;
    else this.problems.set(cause, { problem, input: this.input, line, count: 1 });
  }

  /** Whether anything was withheld, cut or not read. */
  get hasLosses(): boolean {
    return [...this.problems.values()].some(({ problem }) =>
      /withheld|cut|not read/.test(problem.effect),
    );
  }

  /** The total of each cause, unless a notice has given it already. */
  get problemMessages(): string[] {
    return Array.from(this.problems.values(), messageOf).filter(
      (message) => !this.notices?.hasSaid(message),
    );
  }

  /** The matches of each class and rule. */
  get table(): string[] {
    const rows = [...this.matches]
      .sort(([a], [b]) => a.localeCompare(b))
      .flatMap(([id, rules]) =>
        [...rules]
          .sort(([, a], [, b]) => b - a)
          .map(([rule, count]) => [shownName(id), shownName(rule), count.toLocaleString('en')]),
      );
    return table(['CLASS', 'RULE', 'MATCHES'], rows);
  }
}
