import type { Inventory, Problem } from './inventory.js';

interface Assignment {
  readonly subject: string;
  readonly dataClass: string;
}

/** What the audit needs of a policy. A rule is a short text, such as `mask, keep last 4`. */
export interface PolicyRules {
  readonly classes: readonly { readonly dataClass: string; readonly rule: string }[];
  readonly paths: readonly Assignment[];
  readonly keyNames?: readonly Assignment[];
  readonly patterns?: readonly Assignment[];
  readonly templates?: readonly Assignment[];
  /** The classes that blackbar declares itself, and so no project does. */
  readonly standard?: readonly string[];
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
  const known = new Set([
    ...BUILT_IN.keys(),
    ...(policy.standard ?? []),
    ...inventory.classes.map((each) => each.dataClass),
  ]);
  const fix = "Correct it, remove it, or name a library's class with DataClass.parse.";
  const mentions = (what: string, list: readonly Assignment[] = []): Assignment[] =>
    list.map(({ subject, dataClass }) => ({ subject: `${what} ${subject}`, dataClass }));
  const problems: Problem[] = [
    ...inventory.classes
      .filter(({ dataClass, unused }) => !unused && !rules.has(dataClass))
      .map(({ dataClass, file, line }): Problem => ({
        kind: 'no-rule',
        dataClass,
        message: `${dataClass} (${file}:${line}) has no rule. Add one under "classes" in the policy.`,
      })),
    ...[
      ...policy.classes.map(({ dataClass }) => ({ subject: 'rule', dataClass })),
      ...mentions('path', policy.paths),
      ...mentions('key name', policy.keyNames),
      ...mentions('pattern', policy.patterns),
      ...mentions('template', policy.templates),
    ]
      .filter(({ dataClass }) => !known.has(dataClass))
      .map((each): Problem => ({
        kind: 'no-class',
        dataClass: each.dataClass,
        message: `The policy's ${each.subject} names ${each.dataClass}, which the source does not declare. ${fix}`,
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
