import type { Policy } from '@blackbar/policy';

/** The fields of a policy that describe places. */
export const FIELDS = ['keyNames', 'paths', 'templates'] as const;

/** A rule that has no class yet. */
export interface Proposal {
  readonly field: (typeof FIELDS)[number];
  readonly text: string;
  /** Of two that remove as much, the one with the lower cost is the plainer and the safer. */
  readonly cost: number;
}

export interface Rule extends Proposal {
  readonly dataClass: string;
}

/** What a policy needs in order to add `rules` to `base`. */
export function additionTo(base: Policy, rules: readonly Rule[]): Policy {
  const tables = FIELDS.flatMap((field) => {
    const own = rules.filter((rule) => rule.field === field);
    const table = Object.fromEntries(own.map(({ text, dataClass }) => [text, dataClass]));
    return own.length > 0 ? [[field, table] as const] : [];
  });
  const addition: Policy = { version: 1, ...Object.fromEntries(tables) };
  if (base.recommended) return addition;
  // Without the ready set-up, its classes have no rules, and text may not be searched.
  const classes = rules
    .filter(({ dataClass }) => !base.classes?.[dataClass])
    .map(
      ({ dataClass: id }) => [id, { redactor: 'insert', text: `[${id.split('/')[1]}]` }] as const,
    );
  return {
    ...addition,
    searchText: true,
    ...(classes.length > 0 && { classes: Object.fromEntries(classes) }),
  };
}
