// An issue is made anew from the parts that come from the schema. Searching it for the input would
// not do: a message can quote a fragment or an encoding.
import { isObject } from '@blackbar/classify';
import * as zod from 'zod';
import type { core } from 'zod';
import { declaredPath } from './declared-path.js';

type Issue = core.$ZodRawIssue;

/** The details that zod's own checks copy from the schema. */
const DETAILS = new Set(
  `expected origin minimum maximum inclusive exact divisor values discriminator options
   format pattern prefix suffix includes algorithm`.split(/\s+/),
);

/** A value for which a locale names the same type, as in "received number". */
function blankLike(input: unknown, placeholder: string): unknown {
  if (typeof input === 'string') return placeholder;
  if (typeof input === 'number') return Number.isFinite(input) ? 0 : input;
  if (typeof input === 'bigint') return 0n;
  if (typeof input === 'boolean') return false;
  if (input === undefined || input === null) return input;
  return Array.isArray(input) ? [] : {};
}

/** Whether zod filled the issue in. `ctx.addIssue` and the like can put the input anywhere in one. */
function isZodsOwn({ inst, message }: Issue): boolean {
  const def = inst?._zod.def as { type?: string; check?: string } | undefined;
  if (def === undefined || message !== undefined || def.type === 'transform') return false;
  return def.check !== 'custom' || def.type === 'custom';
}

function detailsOf(issue: Issue, placeholder: string): Record<string, unknown> {
  const details = Object.fromEntries(Object.entries(issue).filter(([key]) => DETAILS.has(key)));
  const { params } = issue.inst!._zod.def as { params?: unknown };
  if (isObject(params)) details.params = params;
  if (issue.code === 'unrecognized_keys') details.keys = issue.keys.map(() => placeholder);
  return details;
}

/** `issue`, with nothing of the input. Error maps get the placeholder in its place. */
export function withoutInput(
  issue: Issue,
  schema: core.$ZodType,
  placeholder: string,
  context: core.ParseContextInternal,
): Issue {
  const { code } = issue;
  const input = issue.input === undefined ? undefined : placeholder;
  const path = declaredPath(schema, issue.path ?? []);
  const details = isZodsOwn(issue) ? detailsOf(issue, placeholder) : undefined;
  const source = details
    ? {
        ...details,
        code,
        inst: issue.inst,
        schema: issue.schema,
        input: code === 'invalid_type' ? blankLike(issue.input, placeholder) : input,
      }
    : { code: 'custom', input };
  const { message } = zod.core.util.finalizeIssue(
    { ...source, path } as Issue,
    context,
    zod.core.config(),
  );

  // Issues within issues already have their messages, made from the input.
  const inner =
    code === 'invalid_union'
      ? { errors: [] }
      : code === 'invalid_key' || code === 'invalid_element'
        ? { issues: [{ code: 'custom', path: [], message }] }
        : {};
  // With no `continue`, no outer refinement runs on a value that failed.
  return { ...details, code, ...inner, path, message, input } as Issue;
}
