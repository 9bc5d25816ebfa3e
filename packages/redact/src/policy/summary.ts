import { SECRET } from '@blackbar/classify';
import { pathAdvice } from '../record/path-advice.js';
import { UNCLASSIFIED } from '../rules.js';
import { entriesOf } from './checks.js';
import type { Policy, PolicyRule } from './policy.js';
import { shownName } from './shown-name.js';

/** The rule that applies to a class, and the field of the policy that it comes from. */
export interface AppliedRule {
  readonly rule: PolicyRule;
  readonly origin: 'classes' | 'unclassified' | 'fallback' | 'default';
}

/** A policy's rules as short texts, such as `hmac, key logs, trim, lowercase`. */
export interface PolicySummary {
  /** The classes with a rule of their own, in the policy's order. */
  readonly classes: readonly { readonly dataClass: string; readonly rule: string }[];
  readonly paths: readonly {
    readonly path: string;
    readonly dataClass: string;
    readonly rule: string;
    /** False where the class has no rule, and `rule` is the fallback or the default. */
    readonly hasOwnRule: boolean;
  }[];
  /** For every other class but `blackbar/secret`, which is erased. */
  readonly fallback: string;
  /** Set in strict mode. */
  readonly unclassified?: { readonly rule: string; readonly allow: readonly string[] };
}

export function ruleFor(policy: Policy, dataClass: string): AppliedRule {
  const { classes, unclassified, fallback } = policy;
  const own = classes?.[dataClass];
  if (own) return { rule: own, origin: 'classes' };
  if (unclassified && dataClass === UNCLASSIFIED.id)
    return { rule: unclassified, origin: 'unclassified' };
  if (fallback && dataClass !== SECRET.id) return { rule: fallback, origin: 'fallback' };
  return { rule: { redactor: 'erase' }, origin: 'default' };
}

function detailsOf(rule: PolicyRule): unknown[] {
  const char = 'char' in rule && rule.char && `with "${shownName(rule.char)}"`;
  switch (rule.redactor) {
    case 'hmac':
    case 'xxh3':
      return [
        `key ${shownName(rule.key)}`,
        'format' in rule && rule.format === 'dotnet' && 'dotnet format',
        ...(rule.normalize ?? []),
      ];
    case 'mask':
      return [
        rule.keepFirst && `keep first ${rule.keepFirst}`,
        rule.keepLast && `keep last ${rule.keepLast}`,
        char,
      ];
    case 'replace':
      return [char, rule.length !== undefined && `length ${rule.length}`, rule.tag && 'tagged'];
    case 'insert':
      return [`text "${shownName(rule.text)}"`, rule.tag && 'tagged'];
    default:
      return [rule.tag && 'tagged'];
  }
}

export function describeRule(rule: PolicyRule): string {
  return [rule.redactor, ...detailsOf(rule)].filter(Boolean).join(', ');
}

export function summarizePolicy(policy: Policy): PolicySummary {
  const { classes, paths, fallback, unclassified } = policy;
  return {
    classes: entriesOf(classes).map(([name, rule]) => ({
      dataClass: shownName(name),
      rule: describeRule(rule),
    })),
    paths: entriesOf(paths).map(([path, name]) => {
      const { rule, origin } = ruleFor(policy, name);
      return {
        path: shownName(path),
        dataClass: shownName(name),
        rule: describeRule(rule),
        hasOwnRule: origin === 'classes' || origin === 'unclassified',
      };
    }),
    fallback: describeRule(fallback ?? { redactor: 'erase' }),
    unclassified: unclassified && {
      rule: describeRule(unclassified),
      allow: (unclassified.allow ?? []).map(shownName),
    },
  };
}

/** What is valid in a policy, and yet unlikely to do what its author meant. */
export function policyWarnings({ paths, unclassified }: Policy): string[] {
  const all = [...entriesOf(paths).map(([path]) => path), ...(unclassified?.allow ?? [])];
  return all.flatMap((path) => pathAdvice(path) ?? []);
}
