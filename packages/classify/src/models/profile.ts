import type { Fields } from '../values/protocol.js';

/** How to read a model that keeps its columns in an object of their own, beside the ORM's state. */
export interface ModelLayout {
  /** The key of the ORM's own state in a model, which other objects lack. */
  readonly sign: string;
  /** The own key of the object that holds the columns and the loaded relations. */
  readonly columnsKey: string;
  /** The own keys of objects that hold other values of the same columns, such as those last saved. */
  readonly shadowKeys?: readonly string[];
  /** The row that `declassify` copies. By default it is the columns. */
  rowOf?(model: Fields, columns: Fields): Fields;
  /** The columns for which the program has defined a getter. */
  getterKeysOf?(model: Fields): string[];
  /** Reads one of those through its getter. By default it is `model[key]`. */
  get?(model: Fields, key: string): unknown;
}

/**
 * What is known of one ORM, query builder or driver. Every member is optional. The methods are asked
 * about any library's objects, and give `undefined` or `false` for those that are not their own.
 */
export interface OrmProfile {
  readonly model?: ModelLayout;
  /** Matches the descriptions of the symbols that it uses as keys in a query, where those are not registered. */
  readonly operators?: RegExp;
  /** Whether an instance is a piece of a query, such as ``sql`now()` ``. `declassify` keeps it as it is. */
  isSql?(value: object): boolean;
  /** Whether an instance is one database value, such as an object id, which a copy of its fields would ruin. */
  isScalar?(value: object): boolean;
  /** For an instance whose copy must keep its type: the object that `declassify` fills with its fields. */
  emptyCopyOf?(value: object): object | undefined;
  /** What a wrapper around related entities stands for. `related` is `undefined` until it is loaded. */
  relationOf?(value: object): { readonly related: unknown } | undefined;
  /** The stored items of a list that runs the program's getters when it is indexed. */
  itemsOf?(list: Fields): Fields | undefined;
  /** What to store for bytes that carry a database type. */
  typedBytesOf?(bytes: Fields): unknown;
  /** The data of an object that has it behind getters, as plain fields and with no transform applied. */
  plainDataOf?(value: Fields): unknown;
  /** The `toJSON` that the ORM would have given an entity, had a mark not given its class one first. */
  defaultToJsonOf?(entity: object): ((this: object) => unknown) | undefined;
  /** A second name that the ORM gives a model's custom inspection, and calls it by. */
  readonly inspectAlias?: string;
}
