import { type ContainerType, exec } from '@blackbar/classify';
import { treeOf } from './field-tree.js';
import type { CheckedFields, WithContainers } from './field-types.js';
import { withoutInputs } from './issues.js';
import type { SchemaResult, SchemaTypes, StandardSchema } from './standard-schema.js';
import { wrapFields } from './wrap-fields.js';

/**
 * A Standard Schema that validates with `schema` and has containers at the given paths of its
 * output. `*` is each item of a list. Its issues hold none of the inputs at those paths.
 */
export function classifyFields<S extends StandardSchema, F extends Record<string, ContainerType>>(
  schema: S,
  fields: F & CheckedFields<SchemaTypes<S>['output'], F>,
): StandardSchema<SchemaTypes<S>['input'], WithContainers<SchemaTypes<S>['output'], F>>;
export function classifyFields(schema: StandardSchema, fields: unknown): StandardSchema {
  const standard = (schema as Partial<StandardSchema> | undefined)?.['~standard'];
  if (typeof standard?.validate !== 'function') {
    throw new TypeError(
      'classifyFields() needs a Standard Schema first, such as one from zod, Valibot or ArkType.',
    );
  }
  const tree = treeOf(fields);
  // Guarded, since what a refinement or a transform throws may quote the input.
  const validate = (...args: [input: unknown]): ReturnType<typeof standard.validate> =>
    exec(() => {
      const finish = (result: SchemaResult<unknown>): SchemaResult<unknown> =>
        result.issues
          ? { issues: withoutInputs(result.issues, args[0], tree) }
          : wrapFields(result.value, tree);
      const result = standard.validate(...args);
      return 'then' in result ? result.then(finish) : finish(result);
    });
  return { '~standard': { version: 1, vendor: 'blackbar', validate } };
}
