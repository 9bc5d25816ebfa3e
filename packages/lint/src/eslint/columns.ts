// Which columns of a row an ORM stores as they are. A container is fine in one that converts it.
import type * as ts from 'typescript';
import { isOwn, once } from '../program/compilation.js';
import { entriesOf } from '../program/constants.js';
import type { Codebase } from '../program/marks.js';
import { alternativesOf, contentsOf, mayBeObject } from '../program/types.js';
import { decoratorsFrom } from './destinations.js';
import { dataFieldsOf } from './flow/fields.js';
import { placeholderIn } from './flow/json.js';
import { ANY, type Key, WHOLE } from './flow/step.js';

/** Each row that a value of `type` may be, or be a list of, and the keys that lead to it. */
function rowsIn(code: Codebase, type: ts.Type): { row: ts.Type; keys: Key[] }[] {
  const { checker } = code;
  return alternativesOf(code, type).flatMap((each) => {
    if (checker.isArrayLikeType(each))
      return contentsOf(code, each).map((row) => ({ row, keys: [ANY] as Key[] }));
    const changes = each.getProperty('$set');
    return changes
      ? { row: checker.getTypeOfSymbol(changes), keys: ['$set'] }
      : { row: each, keys: [] };
  });
}

/** Nothing where the ORM's own declaration of the column cannot be seen. */
function converts(code: Codebase, column: ts.Symbol): boolean | undefined {
  const { checker } = code;
  const decorators = (column.declarations ?? []).flatMap((each) =>
    decoratorsFrom(code, each, 'typeorm'),
  );
  // A relation, or an embedded entity, is stored field by field.
  if (decorators.length > 0) {
    return !decorators.some(
      ({ name, args }) =>
        /^(?:Primary)?Column$/.test(name) &&
        !args.some(
          (each) => code.ts.isArrowFunction(each) || entriesOf(code, each).has('transformer'),
        ),
    );
  }
  const drizzle = ['_', 'dataType'].reduce<ts.Type | undefined>((type, key) => {
    const field = type?.getProperty(key);
    return field && checker.getTypeOfSymbol(field);
  }, checker.getTypeOfSymbol(column));
  return drizzle?.isStringLiteral() ? drizzle.value === 'custom' : undefined;
}

/** Whether a model says that the column holds a container, which it must then convert. */
function expectsContainer(code: Codebase, column: ts.Symbol): boolean {
  // A type that was inferred from the argument says nothing of the model.
  const isInferred = column.declarations?.some(({ parent }) =>
    code.ts.isObjectLiteralExpression(parent),
  );
  return !isInferred && !!placeholderIn(code, code.checker.getTypeOfSymbol(column), WHOLE);
}

/** The paths, in an argument of a method of `table`, of the columns that nothing converts. */
export function plainColumnsIn(code: Codebase, argument: ts.Node, table: ts.Node): Key[][] {
  const { checker, ts } = code;
  // `Repository<User>`, `Model<User>` and `PgInsertBuilder<typeof users>`.
  const model = (code.typeOf(table) as ts.TypeReference).typeArguments?.[0];
  const wanted = ts.isExpression(argument) ? checker.getContextualType(argument) : undefined;
  const models = [model, wanted].flatMap((type) => (type ? rowsIn(code, type) : []));
  return rowsIn(code, code.typeOf(argument)).flatMap(({ row, keys }) =>
    dataFieldsOf(code, row)
      .filter((field) => mayBeObject(code, checker.getTypeOfSymbol(field)))
      .filter((field) => {
        const columns = models.flatMap((each) => each.row.getProperty(field.name) ?? []);
        const said = [...columns, field].map((each) => converts(code, each));
        return !(
          said.find((each) => each !== undefined) ??
          columns.some((each) => expectsContainer(code, each))
        );
      })
      .map(({ name }) => [...keys, name]),
  );
}

/** A generic type can expand without end. */
const MOST_TYPES = 500;

/** Whether a type has Prisma's input for a `Json` column in it, which admits anything with a `toJSON`. */
export const hasJsonInput = once((code: Codebase, root: ts.Type): boolean => {
  const types = new Set(alternativesOf(code, root));
  for (const type of types) {
    if (type.aliasSymbol?.name === 'InputJsonObject') return true;
    if (types.size > MOST_TYPES || !mayBeObject(code, type)) continue;
    const fields = dataFieldsOf(code, type)
      .filter(({ declarations }) => declarations?.some(isOwn) ?? true)
      .map((field) => code.checker.getTypeOfSymbol(field));
    for (const inner of [...contentsOf(code, type), ...fields])
      for (const each of alternativesOf(code, inner)) types.add(each);
  }
  return false;
});
