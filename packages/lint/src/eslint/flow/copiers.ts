// Functions that copy a record field by field, and so leave its marks behind.
import type * as ts from 'typescript';
import type { Codebase } from '../../program/marks.js';
import { calleeOrigins, signaturesOf } from '../../program/origin.js';
import { decoratorsFrom } from '../destinations.js';
import { copiedFields, dataFieldsOf } from './fields.js';
import { rawFieldIn } from './json.js';
import { copied } from './literals.js';
import { type Part, raw, type Step, without } from './step.js';
import type { Invocation } from './syntax.js';

/** Whether `instanceToPlain`, with no options, leaves a field out or makes something else of it. */
function isExcluded(code: Codebase, field: ts.Symbol): boolean {
  const has = (node: ts.Node, name: string, option = /^/): boolean =>
    decoratorsFrom(code, node, 'class-transformer').some((each) => {
      const options = each.args[each.name === 'Transform' ? 1 : 0]?.getText() ?? '';
      return each.name === name && option.test(options) && !/toClassOnly:\s*true/.test(options);
    });
  return (field.declarations ?? []).some(
    (each) =>
      has(each, 'Exclude') ||
      has(each, 'Transform') ||
      has(each, 'Expose', /\bgroups\b/) ||
      // On a class, `@Exclude()` spares what is exposed.
      (has(each.parent, 'Exclude') && !has(each, 'Expose')),
  );
}

function fromTransformer(code: Codebase, record: ts.Node, part: Part): Step[] {
  const type = code.typeOf(record);
  const left = dataFieldsOf(code, type)
    .filter((field) => isExcluded(code, field))
    .reduce<Part | undefined>((rest, { name }) => rest && without(name, rest), part);
  if (left === undefined) return [];
  const top = copied(record, left);
  const inner = rawFieldIn(code, type, top.part, (field) => !isExcluded(code, field));
  return inner === undefined ? [top] : [raw(`a copy of the marked field \`${inner}\``, record)];
}

/** Such as lodash's `pick` and `omit`, whose code names no field. Their result's type does. */
function choosesFields(code: Codebase, call: Invocation): boolean {
  return (
    signaturesOf(code.typeOf(call.expression)).some(
      (each) => ((each as ts.SignatureDeclaration).typeParameters?.length ?? 0) > 1,
    ) && /^(?:Pick|Omit)$/.test(code.typeOf(call).aliasSymbol?.name ?? '')
  );
}

/** `part` of what a call returns, where it is one of these. */
export function fromCopier(code: Codebase, call: Invocation, part: Part): Step[] {
  const [record, options] = call.arguments ?? [];
  if (record === undefined) return [];
  if (options !== undefined)
    return choosesFields(code, call) ? copiedFields(code, call, code.typeOf(call), part) : [];
  const isTransformer = calleeOrigins(code, call.expression).some(
    (each) => each.package === 'class-transformer' && /(?:instance|class)ToPlain$/.test(each.name),
  );
  return isTransformer ? fromTransformer(code, record, part) : [];
}
