import { DataClass, isDataClass, NAME, NAME_RULE } from './core.js';
import { DATA_CLASS_KEY, metadata } from './metadata.js';
import { defineHidden } from './values/objects.js';
import { isObject } from './values/protocol.js';
import { warnOfUnknownOptions } from './values/warnings.js';

const MEMBERS = Symbol.for('blackbar.members');

export interface Member {
  readonly key: string;
  /** The enum's value, or the key where there is no enum. */
  readonly value: string | number;
  readonly dataClass: DataClass;
}

export interface DataClassOptions {
  /** Replaces the snake case of the member's key. */
  name?: string;
  description?: string;
}

/** The keys under which a taxonomy holds its classes. */
export type MemberKey<T> = { [K in keyof T]: T[K] extends DataClass ? K : never }[keyof T];

type TaxonomyDecorator = (
  target: abstract new () => unknown,
  context?: ClassDecoratorContext,
) => void;

const chosenNames = new WeakMap<DataClass, string>();

/** Declares a member of a `@taxonomy` class. */
export function dataClass(options: DataClassOptions = {}): DataClass {
  if (
    !isObject(options as unknown) ||
    Object.keys(options).some((key) => key !== 'name' && key !== 'description')
  ) {
    throw new TypeError('dataClass() takes only the options { name, description }.');
  }
  const member = DataClass.unnamed(options.description);
  if (options.name !== undefined) chosenNames.set(member, options.name);
  return member;
}

function snakeCase(key: string): string {
  return key.replace(/(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase();
}

function checkName(name: unknown, what: string): string {
  if (typeof name === 'string' && NAME.test(name)) return name;
  throw new TypeError(`${what} has no valid name. ${NAME_RULE}`);
}

function nameMembers(target: object, taxonomyName: string, members: Member[]): void {
  if (members.length === 0) {
    throw new TypeError(
      `Taxonomy ${taxonomyName} has no members. Give it an enum, a list of keys, or static fields made by dataClass().`,
    );
  }
  const keyByName = new Map<string, string>();
  for (const { key, dataClass: member } of members) {
    const what = `Member ${key} of taxonomy ${taxonomyName}`;
    if (member.id !== undefined) {
      throw new TypeError(`${what} is already ${member.id}. Give each member its own dataClass().`);
    }
    const name = checkName(chosenNames.get(member) ?? snakeCase(checkName(key, what)), what);
    if (keyByName.has(name)) {
      throw new TypeError(
        `${what} is named ${name}, and so is ${keyByName.get(name)}. Rename one of them.`,
      );
    }
    keyByName.set(name, key);
    metadata.defineMetadata(DATA_CLASS_KEY, member.named(taxonomyName, name), target, key);
  }
  defineHidden(target, MEMBERS, members);
}

function entriesOf(source: object): [string, string | number][] {
  if (Array.isArray(source)) return source.map((key: string) => [key, key]);
  const values = source as Record<string, string | number>;
  // A numeric enum also maps each value back to its key.
  return Object.entries(values).filter(
    ([key, value]) =>
      isObject(value as unknown) ||
      !(typeof values[value] === 'number' && String(values[value]) === key),
  );
}

/** `value` is an enum's, or else the member's options, or what `dataClass()` made of them. */
function memberOf(taxonomyName: string, key: string, value: unknown): Member {
  if (!isObject(value)) return { key, value: value as string, dataClass: DataClass.unnamed() };
  if (!isDataClass(value)) {
    const call = `Member ${key} of taxonomy ${taxonomyName}`;
    warnOfUnknownOptions(value, call, value, ['name', 'description']);
  }
  // A member of another taxonomy lends only its description.
  const name = isDataClass(value)
    ? value.id === undefined
      ? chosenNames.get(value)
      : undefined
    : (value.name as string | undefined);
  const description = value.description as string | undefined;
  return { key, value: key, dataClass: dataClass({ name, description }) };
}

/** Makes a class whose static fields are `dataClass()` calls into a taxonomy. */
export function taxonomy(name: string): TaxonomyDecorator;
/** Makes a taxonomy from a list of member keys. */
export function taxonomy<const K extends string>(
  name: string,
  keys: readonly K[],
): { readonly [P in K]: DataClass };
/** Makes a taxonomy from the keys of a numeric or string enum. */
export function taxonomy<E extends Record<string, string | number>>(
  name: string,
  members: E,
): { readonly [P in keyof E & string]: DataClass };
/** Makes a taxonomy from members with options: `{ Contact: { description: '…' } }`. */
export function taxonomy<M extends Record<string, DataClassOptions | DataClass>>(
  name: string,
  members: M,
): { readonly [P in keyof M & string]: DataClass };
export function taxonomy(name: string, ...rest: unknown[]): object {
  checkName(name, 'A taxonomy');
  if (rest.length === 0) {
    return ((target, context) => {
      const declare = (): void => {
        const fields = Object.entries(target).filter(([, value]) => isDataClass(value));
        nameMembers(
          target,
          name,
          fields.map(([key, member]) => ({ key, value: key, dataClass: member })),
        );
      };
      // A standard class decorator runs before the static fields are set.
      if (context?.kind === 'class') context.addInitializer(declare);
      else declare();
    }) satisfies TaxonomyDecorator;
  }

  const entries = isObject(rest[0]) ? entriesOf(rest[0]) : [];
  const members = entries.map(([key, value]) => memberOf(name, key, value));
  const result = Object.fromEntries(members.map((member) => [member.key, member.dataClass]));
  nameMembers(result, name, members);
  return Object.freeze(result);
}

export function membersOf(source: object, call: string): readonly Member[] {
  const members = (source as { [MEMBERS]?: Member[] } | undefined)?.[MEMBERS];
  if (members !== undefined) return members;
  throw new TypeError(
    `${call} needs a taxonomy: a class with @taxonomy, or the result of taxonomy(name, members).`,
  );
}

/** A taxonomy's classes, in the order of their declaration. */
export function dataClassesOf(source: object): DataClass[] {
  return membersOf(source, 'dataClassesOf()').map((member) => member.dataClass);
}

/** Finds a class by its enum value or, in a taxonomy made without an enum, by its key. */
export function dataClassOf(source: object, value: string | number): DataClass {
  const [found, alias] = membersOf(source, 'dataClassOf()').filter(
    (member) => member.value === value,
  );
  if (found === undefined) {
    throw new RangeError(
      'dataClassOf() found no member with that value. Pass a value of the enum that the taxonomy was made from.',
    );
  }
  if (alias !== undefined) {
    throw new RangeError(
      `dataClassOf() cannot choose between ${found.key} and ${alias.key}. Give them different values.`,
    );
  }
  return found.dataClass;
}
