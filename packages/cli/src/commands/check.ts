import { SECRET } from '@blackbar/classify';
import { escapeControls, rulesOf } from '@blackbar/engine';
import { type OpenPolicy, openPolicy } from '@blackbar/node/policy';
import {
  classesWithRules,
  describeSource,
  indexInForce,
  type Keyrings,
  type Policy,
  type PolicySummary,
  policyWarnings,
  shownName,
  summarizePolicy,
} from '@blackbar/policy';
import type { Command } from 'commander';
import { POLICY_HELP, requiredPolicyPath } from '../default-policy.js';
import { print } from '../io/standard-streams.js';
import { type Row, table } from '../table.js';

/** A row of a table, and a test for the files of the policy that write its rule. */
type Rule = readonly [cells: Row, isIn: (file: Policy) => unknown];

function classRules(policy: Policy, { classes, fallback }: PolicySummary): Rule[] {
  const rules = classesWithRules(policy).map((name, at): Rule => {
    const cells = [classes[at]!.dataClass, classes[at]!.rule];
    if (policy.classes?.[name]) return [cells, (file) => file.classes?.[name]];
    const hasKey = policy.recommended!.key !== undefined;
    return [cells, ({ recommended }) => (hasKey ? recommended?.key : recommended)];
  });
  if (!policy.classes?.[SECRET.id]) rules.push([[SECRET.id, 'erase'], () => false]);
  return [...rules, [['(any other)', fallback], (file) => file.fallback]];
}

/** `namesIn` gives what a policy has for each of the assignments, in their order. */
function assignmentRules(
  assignments: PolicySummary['paths'],
  policy: Policy,
  namesIn: (policy: Policy) => readonly unknown[],
): Rule[] {
  const names = namesIn(policy);
  return assignments.map(({ subject, dataClass, rule, hasOwnRule }, at) => [
    [subject, dataClass, hasOwnRule ? rule : `${rule} (the class has no rule)`],
    (file) => namesIn(file).includes(names[at]),
  ]);
}

function pathRules(policy: Policy, summary: PolicySummary): Rule[] {
  const listed = (
    listIn: (policy: Policy) => readonly string[] | undefined,
    effect: string,
  ): Rule[] =>
    (listIn(policy) ?? []).map((path) => [
      [shownName(path), '-', effect],
      (file) => listIn(file)?.includes(path),
    ]);
  const { unclassified } = summary;
  const isStrict = (file: Policy): unknown => file.recommended?.strict;
  const readyList: Rule = [['(the ready list)', '-', 'shown (allowed)'], isStrict];
  return [
    ...assignmentRules(summary.paths, policy, ({ paths = {} }) => Object.keys(paths)),
    ...listed(({ exempt }) => exempt, 'not searched (exempt)'),
    ...listed((file) => file.unclassified?.allow, 'shown (allowed)'),
    ...(unclassified?.hasReadyList ? [readyList] : []),
    unclassified
      ? [
          ['(any other)', 'blackbar/unclassified', unclassified.rule],
          policy.unclassified ? (file) => file.unclassified : isStrict,
        ]
      : [['(any other)', '-', 'shown'], () => false],
  ];
}

function searchNote({ isRecommended, searchesText }: PolicySummary): string[] {
  if (isRecommended)
    return ['Text is searched, and the recommended key names, detectors and known places apply.'];
  return searchesText ? ['Text is searched.'] : [];
}

function keyRules(keyrings: Keyrings): Rule[] {
  return [...keyrings].flatMap(([name, keys]) => {
    const inForce = indexInForce(keys);
    return keys.map(({ source }, at): Rule => [
      [
        shownName(name),
        shownName(String(source.id ?? '-')),
        describeSource(source),
        source.from ?? '-',
        at < inForce ? 'past' : at === inForce ? 'in force' : 'future',
      ],
      (file) => file.keys?.[name],
    ]);
  });
}

function report({ policy, keyrings, engine, layers }: OpenPolicy): string {
  const summary = summarizePolicy(policy);
  const { depth, values } = rulesOf(engine, 'check').limits;

  /** Where the policy has several files, each row names the last that writes its rule. */
  function tableOf(heading: Row, rules: readonly Rule[]): string[] {
    if (layers.length === 1)
      return table(
        heading,
        rules.map(([cells]) => cells),
      );
    const rows = rules.map(([cells, isIn]) => {
      const layer = layers.findLast((each) => isIn(each.policy));
      return [...cells, escapeControls(layer?.name ?? '(default)')];
    });
    return table([...heading, 'FILE'], rows);
  }
  const assignments = (
    heading: string,
    field: 'keyNames' | 'patterns' | 'templates' | 'kinds',
    namesIn: (policy: Policy) => readonly unknown[],
  ): string[] =>
    tableOf([heading, 'CLASS', 'RULE'], assignmentRules(summary[field], policy, namesIn));

  const parts = [
    ...tableOf(['CLASS', 'RULE'], classRules(policy, summary)),
    ...tableOf(['PATH', 'CLASS', 'RULE'], pathRules(policy, summary)),
    ...assignments('KEY NAME', 'keyNames', ({ keyNames = {} }) => Object.keys(keyNames)),
    ...assignments('PATTERN', 'patterns', ({ patterns = [] }) => patterns),
    ...assignments('TEMPLATE', 'templates', ({ templates = {} }) => Object.keys(templates)),
    ...assignments('FOUND AS', 'kinds', (file) => Object.keys(file.recommended?.classes ?? {})),
    ...searchNote(summary),
    ...tableOf(['KEY', 'ID', 'SOURCE', 'FROM', 'STATE'], keyRules(keyrings)),
    `Limits: depth ${depth}, values ${values}`,
    ...policyWarnings(policy).map((warning) => `Warning: ${warning}`),
  ];
  return `${parts.join('\n\n')}\n`;
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .summary('validate a policy and show what it does')
    .description('Validate a policy and its keys, and print what happens to each class and path.')
    .option('--policy <file>', POLICY_HELP)
    .action(async ({ policy }: { policy?: string }) =>
      print(report(openPolicy(await requiredPolicyPath(policy)))),
    );
}
