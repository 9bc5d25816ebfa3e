import { SECRET } from '@blackbar/classify';
import { pathAdvice, shownName, UNCLASSIFIED } from '@blackbar/engine';
import { KINDS, named, Standard } from '@blackbar/preset';
import { entriesOf } from './checks.js';
import { type AnyRule, type Policy, searchesText } from './policy.js';
import { readyRulesOf } from './ready-rules.js';

/** The rule that applies to a class, and the field of the policy that it comes from. */
export interface AppliedRule {
  readonly rule: AnyRule;
  readonly origin: 'classes' | 'recommended' | 'unclassified' | 'fallback' | 'default';
}

/** A part of a policy that gives data a class. */
export interface Assignment {
  /** The path, the key's words, the pattern or the kind. */
  readonly subject: string;
  readonly dataClass: string;
  readonly rule: string;
  /** False where the class has no rule, and `rule` is the fallback or the default. */
  readonly hasOwnRule: boolean;
}

/** A policy's rules as short texts, such as `hmac, key logs, trim, lowercase`. */
export interface PolicySummary {
  /** The classes with a rule: those under `classes`, in order, and then those of `recommended`. */
  readonly classes: readonly { readonly dataClass: string; readonly rule: string }[];
  readonly paths: readonly Assignment[];
  readonly keyNames: readonly Assignment[];
  readonly patterns: readonly Assignment[];
  readonly templates: readonly Assignment[];
  /** The company's own classes for the Standard kinds. */
  readonly kinds: readonly Assignment[];
  readonly exempt: readonly string[];
  /** The Standard classes, which a policy may name whether or not it has `recommended`. */
  readonly standard: readonly string[];
  readonly isRecommended: boolean;
  readonly searchesText: boolean;
  /** For every other class but `blackbar/secret`, which is erased. */
  readonly fallback: string;
  /** Set in strict mode. `hasReadyList` says whether the paths of `recommended` are allowed too. */
  readonly unclassified?: {
    readonly rule: string;
    readonly allow: readonly string[];
    readonly hasReadyList: boolean;
  };
}

export function classesWithRules(policy: Policy): string[] {
  const written = entriesOf(policy.classes).map(([name]) => name);
  return [...new Set([...written, ...readyRulesOf(policy).keys()])];
}

function directRule(policy: Policy, dataClass: string): AppliedRule {
  const { classes, recommended, unclassified, fallback } = policy;
  const own = classes?.[dataClass];
  if (own) return { rule: own, origin: 'classes' };
  const ready = readyRulesOf(policy).get(dataClass);
  if (ready) return { rule: ready, origin: 'recommended' };
  if ((unclassified || recommended?.strict) && dataClass === UNCLASSIFIED.id)
    return { rule: unclassified ?? named(UNCLASSIFIED), origin: 'unclassified' };
  if (fallback && dataClass !== SECRET.id) return { rule: fallback, origin: 'fallback' };
  return { rule: { redactor: 'erase' }, origin: 'default' };
}

export function ruleFor(policy: Policy, dataClass: string): AppliedRule {
  const applied = directRule(policy, dataClass);
  // As in the builder, a Standard class with no rule of its own follows the company's class.
  const kind = KINDS.find((each) => Standard[each].id === dataClass);
  const followed = kind && applied.origin === 'recommended' && policy.recommended?.classes?.[kind];
  return followed ? directRule(policy, followed) : applied;
}

function detailsOf(rule: AnyRule): unknown[] {
  const char = 'char' in rule && rule.char && `with "${shownName(rule.char)}"`;
  switch (rule.redactor) {
    case 'hmac':
    case 'siphash':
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

export function describeRule(rule: AnyRule): string {
  return [rule.redactor, ...detailsOf(rule)].filter(Boolean).join(', ');
}

export function summarizePolicy(policy: Policy): PolicySummary {
  const { recommended, paths, keyNames, patterns = [], fallback, unclassified } = policy;

  function assignment([subject, name]: readonly [string, string]): Assignment {
    const { rule, origin } = ruleFor(policy, name);
    return {
      subject: shownName(subject),
      dataClass: shownName(name),
      rule: describeRule(rule),
      hasOwnRule: origin !== 'fallback' && origin !== 'default',
    };
  }

  const strict = ruleFor(policy, UNCLASSIFIED.id);
  return {
    classes: classesWithRules(policy).map((name) => ({
      dataClass: shownName(name),
      rule: describeRule(ruleFor(policy, name).rule),
    })),
    paths: entriesOf(paths).map(assignment),
    keyNames: entriesOf(keyNames).map(assignment),
    patterns: patterns.map((each) =>
      assignment([`/${each.pattern}/${each.ignoreCase ? 'i' : ''}`, each.class]),
    ),
    templates: entriesOf(policy.templates).map(assignment),
    kinds: entriesOf<string>(recommended?.classes).map(assignment),
    exempt: (policy.exempt ?? []).map(shownName),
    standard: KINDS.map((kind) => Standard[kind].id),
    isRecommended: recommended !== undefined,
    searchesText: searchesText(policy),
    fallback: describeRule(fallback ?? { redactor: 'erase' }),
    unclassified:
      strict.origin === 'unclassified'
        ? {
            rule: describeRule(strict.rule),
            allow: (unclassified?.allow ?? []).map(shownName),
            hasReadyList: recommended?.strict === true,
          }
        : undefined,
  };
}

/** What is valid in a policy, and yet unlikely to do what its author meant. */
export function policyWarnings({ paths, exempt = [], unclassified }: Policy): string[] {
  const all = [
    ...entriesOf(paths).map(([path]) => path),
    ...exempt,
    ...(unclassified?.allow ?? []),
  ];
  return all.flatMap((path) => pathAdvice(path) ?? []);
}
