import { SECRET } from '@blackbar/classify';
import { rulesOf } from '@blackbar/engine';
import { type OpenPolicy, openPolicy } from '@blackbar/node/policy';
import {
  describeSource,
  indexInForce,
  type Keyrings,
  type PolicySummary,
  policyWarnings,
  shownName,
  summarizePolicy,
} from '@blackbar/policy';
import type { Command } from 'commander';
import { POLICY_HELP, requiredPolicyPath } from '../default-policy.js';
import { print } from '../io/standard-streams.js';
import { type Row, table } from '../table.js';

function classRows({ classes, fallback }: PolicySummary): Row[] {
  const rows = classes.map(({ dataClass, rule }) => [dataClass, rule]);
  if (!classes.some(({ dataClass }) => dataClass === SECRET.id)) rows.push([SECRET.id, 'erase']);
  return [...rows, ['(any other)', fallback]];
}

function assignmentRows(assignments: PolicySummary['paths']): Row[] {
  return assignments.map(({ subject, dataClass, rule, hasOwnRule }) => [
    subject,
    dataClass,
    hasOwnRule ? rule : `${rule} (the class has no rule)`,
  ]);
}

function pathRows({ paths, exempt, unclassified }: PolicySummary): Row[] {
  const readyList = unclassified?.hasReadyList ? ['(the ready list)'] : [];
  return [
    ...assignmentRows(paths),
    ...exempt.map((path) => [path, '-', 'not searched (exempt)']),
    ...[...(unclassified?.allow ?? []), ...readyList].map((path) => [path, '-', 'shown (allowed)']),
    unclassified
      ? ['(any other)', 'blackbar/unclassified', unclassified.rule]
      : ['(any other)', '-', 'shown'],
  ];
}

function searchNote({ isRecommended, searchesText }: PolicySummary): string[] {
  if (isRecommended)
    return ['Text is searched, and the recommended key names, detectors and known places apply.'];
  return searchesText ? ['Text is searched.'] : [];
}

function keyRows(keyrings: Keyrings): Row[] {
  return [...keyrings].flatMap(([name, keys]) => {
    const inForce = indexInForce(keys);
    return keys.map(({ source }, at) => [
      shownName(name),
      shownName(String(source.id ?? '-')),
      describeSource(source),
      source.from ?? '-',
      at < inForce ? 'past' : at === inForce ? 'in force' : 'future',
    ]);
  });
}

function report({ policy, keyrings, engine }: OpenPolicy): string {
  const summary = summarizePolicy(policy);
  const { depth, values } = rulesOf(engine, 'check').limits;
  const parts = [
    ...table(['CLASS', 'RULE'], classRows(summary)),
    ...table(['PATH', 'CLASS', 'RULE'], pathRows(summary)),
    ...table(['KEY NAME', 'CLASS', 'RULE'], assignmentRows(summary.keyNames)),
    ...table(['PATTERN', 'CLASS', 'RULE'], assignmentRows(summary.patterns)),
    ...table(['FOUND AS', 'CLASS', 'RULE'], assignmentRows(summary.kinds)),
    ...searchNote(summary),
    ...table(['KEY', 'ID', 'SOURCE', 'FROM', 'STATE'], keyRows(keyrings)),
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
