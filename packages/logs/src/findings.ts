import { isPlaceholder } from '@blackbar/classify';
import type { RedactionEngine } from '@blackbar/engine';
import {
  type AnyRule,
  engineFromPolicy,
  isHashRule,
  type Policy,
  type PolicyRule,
  readyRulesOf,
  ruleFor,
} from '@blackbar/policy';
import type { Match } from './account.js';

/** One kind of data at one place of a log. It holds no value. */
export interface Finding {
  /** As `taxonomy/name`. */
  readonly dataClass: string;
  /** The keys that lead to it, such as `req.headers.cookie`, or `(text)` for a line that is no JSON. */
  readonly place: string;
  readonly count: number;
  /** The numbers of the first few lines that have it. */
  readonly lines: readonly number[];
}

const MAX_LINES = 5;
/** Past this many, keys are likely to be data, so further places are counted together. */
const MAX_PLACES = 200;

/** A class's name, a mask, a tagged result, and what other tools put in a value's place. */
const MARKER =
  /^(?:(?:Bearer |Basic )?\[[a-z_]+\]|[*•]{3,}[\w .-]{0,4}|<\w+\/\w+:.*>|(?:Bearer |Basic )?[^\w\s]{0,4}(?:redacted|classified|filtered|masked|hidden|removed|scrubbed|sanitized|censored)[^\w\s]{0,4}|x{4,})$/is;
/** As `HmacRedactor`, `SipHashRedactor` and `Xxh3Redactor` give them. Sixteen digits are a card. */
const TOKEN = /^(?:[\w.-]{1,32}:)?(?:[\da-f]{32}|(?!\d+$)[\da-f]{16}|[\w+/]{22}==)$/;

const FOUND: PolicyRule = { redactor: 'insert', text: '[found]' };

/** The rules of a policy, or else of the ready set-up, with no need of a key. */
export function scanningEngine(policy: Policy = { version: 1, recommended: {} }): RedactionEngine {
  const { recommended, paths, keyNames, patterns, templates, exempt, limits } = policy;
  const shown = Object.entries(policy.classes ?? {}).filter(
    ([, rule]) => rule.redactor === 'passthrough',
  );
  const names = [
    ...readyRulesOf({ version: 1, recommended: { classes: recommended?.classes } }).keys(),
  ];
  const classes = Object.fromEntries([...names.map((name) => [name, FOUND]), ...shown]);
  return engineFromPolicy(
    {
      version: 1,
      recommended: { classes: recommended?.classes },
      classes,
      fallback: FOUND,
      paths,
      keyNames,
      patterns,
      templates,
      exempt,
      limits,
    },
    () => undefined,
  );
}

/** Counts what is raw in a log, and passes over what has been redacted. */
export class Findings {
  private readonly byClass = new Map<string, Map<string, { count: number; lines: number[] }>>();
  private readonly rules = new Map<string, AnyRule | undefined>();

  constructor(private readonly policy?: Policy) {}

  add({ dataClass: { id }, rule, value, place }: Match, line: number): void {
    if (typeof value === 'string' && this.isRedacted(value, id)) return;
    let places = this.byClass.get(id);
    if (places === undefined) this.byClass.set(id, (places = new Map()));
    const own = place || (rule.startsWith('key ') ? `(text, after ${rule.slice(4)})` : '(text)');
    const name = places.size < MAX_PLACES || places.has(own) ? own : '(other places)';
    let entry = places.get(name);
    if (entry === undefined) places.set(name, (entry = { count: 0, lines: [] }));
    entry.count++;
    if (entry.lines.length < MAX_LINES && !entry.lines.includes(line)) entry.lines.push(line);
  }

  /** By class, and then the most frequent first. */
  get all(): Finding[] {
    return [...this.byClass]
      .flatMap(([dataClass, places]) =>
        [...places].map(([place, entry]) => ({ dataClass, place, ...entry })),
      )
      .sort((a, b) => a.dataClass.localeCompare(b.dataClass) || b.count - a.count);
  }

  private isRedacted(value: string, id: string): boolean {
    if (MARKER.test(value) || isPlaceholder(value)) return true;
    // The brackets of `[ip_address]` are taken for those of an IPv6 address.
    if (id.endsWith(`/${value}`)) return true;
    if (!this.rules.has(id)) this.rules.set(id, this.policy && ruleFor(this.policy, id).rule);
    const rule = this.rules.get(id);
    if (rule?.redactor === 'insert' && value === rule.text) return true;
    if (rule?.redactor === 'replace' || rule?.redactor === 'mask') {
      if (2 * value.split(rule.char ?? '*').length > value.length) return true;
    }
    // A credential has no token, so there those digits are a raw key.
    return (
      TOKEN.test(value) &&
      (id !== 'standard/credential' || (rule !== undefined && isHashRule(rule)))
    );
  }
}
