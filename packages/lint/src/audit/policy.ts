import type { Inventory, Problem } from './inventory.js';

/** What the audit needs of a policy. A rule is a short text, such as `mask, keep last 4`. */
export interface PolicyRules {
  readonly classes: readonly { readonly dataClass: string; readonly rule: string }[];
  readonly paths: readonly { readonly path: string; readonly dataClass: string }[];
}

/** The engine has a rule for these whether or not a policy or a project names them. */
const BUILT_IN = new Map([
  ['blackbar/secret', 'erase'],
  ['blackbar/unclassified', "strict mode's rule"],
]);

/** Adds each class's redactor, and the places where the policy and the source disagree. */
export function withPolicy(inventory: Inventory, policy: PolicyRules): Inventory {
  const rules = new Map([
    ...BUILT_IN,
    ...policy.classes.map((each) => [each.dataClass, each.rule] as const),
  ]);
  const known = new Set([...BUILT_IN.keys(), ...inventory.classes.map((each) => each.dataClass)]);
  const fix = "Correct it, remove it, or name a library's class with DataClass.parse.";
  const problems: Problem[] = [
    ...inventory.classes
      .filter(({ dataClass }) => !rules.has(dataClass))
      .map(({ dataClass, file, line }): Problem => ({
        kind: 'no-rule',
        dataClass,
        message: `${dataClass} (${file}:${line}) has no rule. Add one under "classes" in the policy.`,
      })),
    ...[...policy.classes, ...policy.paths]
      .filter(({ dataClass }) => !known.has(dataClass))
      .map((each): Problem => ({
        kind: 'no-class',
        dataClass: each.dataClass,
        message: `The policy's ${'path' in each ? `path ${each.path}` : 'rule'} names ${each.dataClass}, which the source does not declare. ${fix}`,
      })),
  ];
  const classes = inventory.classes.map(({ file, line, ...rest }) => ({
    ...rest,
    redactor: rules.get(rest.dataClass) ?? null,
    file,
    line,
  }));
  return { ...inventory, classes, problems };
}
