// An ORM's model keeps its columns in a structure of its own, beside its options and its connection.
import { chainOf } from '../values/objects.js';
import { orFailed } from '../values/placeholder.js';
import { isObject } from '../values/protocol.js';
import type { Fields } from './plan.js';

/** How Drizzle, Kysely, Knex, Objection and TypeORM know a piece of SQL from a value. */
const SIGNS_OF_SQL = ['getSQL', 'toOperationNode', 'isRawInstance', 'toKnexRaw', '@instanceof'];

/** The key under which a Sequelize or Mongoose model stores its columns and loaded relations. */
export function columnsKeyOf(model: object): string | undefined {
  return '_previousDataValues' in model ? 'dataValues' : '$__' in model ? '_doc' : undefined;
}

export function columnsOf(model: object): Fields | undefined {
  const key = columnsKeyOf(model);
  const columns = key && (model as Fields)[key];
  return isObject(columns) ? columns : undefined;
}

/** What a model stores, whatever its getters and its `toJSON` withhold. */
export function rowOf(model: Fields): Fields | undefined {
  const columns = columnsOf(model);
  // A nested path of a Mongoose document has the columns of that whole document.
  if (columns && model.$__isNested) return { ...(model.toObject as () => Fields)() };
  return columns && { ...columns, ...(model.$$populatedVirtuals as Fields | undefined) };
}

/** What MikroORM's `Ref` or `Collection` stands for. One that is not loaded stands for nothing. */
export function relatedBy(value: object): { readonly related: unknown } | undefined {
  const isRef = '__helper' in value && 'unwrap' in value;
  if (!('isInitialized' in value && (isRef || 'getIdentifiers' in value))) return undefined;
  const { unwrap, getItems, isInitialized } = value as Record<string, () => unknown>;
  const isLoaded = isInitialized!.call(value);
  return { related: isLoaded ? (isRef ? unwrap : getItems)!.call(value) : undefined };
}

function mikroOrmJson(this: object): unknown {
  return (this as { __helper: { toObject(): unknown } }).__helper.toObject();
}

/** MikroORM gives its `toJSON` only to a class that has none, and a mark has given it one by then. */
export function missedToJsonOf(value: object): typeof mikroOrmJson | undefined {
  return '__factory' in value && '__helper' in value ? mikroOrmJson : undefined;
}

function keysWithGetters(model: Fields): string[] {
  if (model.$__isNested || Array.isArray(model)) return Object.keys(model);
  if (!('$__' in model)) return Object.keys(model._customGetters ?? {});
  const { paths } = model.$__schema as { paths: Record<string, { getters?: unknown[] }> };
  return Object.keys(paths).filter((path) => paths[path]!.getters?.length);
}

/**
 * What the program's own getters make of a model's columns, or of a Mongoose array's items, which may
 * be containers. A getter often fails on a column that was not loaded.
 */
export function gottenFrom(model: Fields): [string, unknown][] {
  const isByName = model.$__isNested || Array.isArray(model);
  return keysWithGetters(model).map((key) => [
    key,
    orFailed(() => (isByName ? model[key] : (model.get as (key: string) => unknown)(key))),
  ]);
}

/** Whether an instance is a piece of a query, such as ``sql`now()` `` or `In([1, 2])`. */
export function isSql(value: object): boolean {
  return (
    SIGNS_OF_SQL.some((sign) => sign in value) ||
    chainOf(value).some((link) => link.constructor?.name === 'SequelizeMethod')
  );
}
