import type * as ts from 'typescript';
import { idOf, snakeCase, type TaxonomySource } from '../taxonomy-source.js';
import {
  type CompiledDecorator,
  type DecoratorKind,
  fieldOf,
  textIn,
  Thing,
  thingIn,
  type Value,
} from './values.js';

const callable = (call: Thing['call']): Thing => Thing.with({ call });

/** `Standard`, whose members are named by their keys. */
class StandardClasses extends Thing {
  override get(key: string): Value {
    return Thing.with({ dataClass: { id: `standard/${snakeCase(key)}` } });
  }
}

/** Stands in for blackbar where a compiled package imports it, and notes what the package declares. */
export class BlackbarModel {
  readonly taxonomies: TaxonomySource[] = [];
  /** The `DataClass.parse` calls whose text is fixed. */
  readonly parsed: { id: string; node: ts.Node }[] = [];
  /** Each `classified(…)` that was never seen applied, as under a compiler whose helpers are unknown. */
  readonly unapplied = new Set<CompiledDecorator>();
  readonly #unnamed: (() => void)[] = [];

  readonly module = Object.assign(
    Thing.of({
      classified: callable((args, node) => this.#decorator('classified', args, node)),
      loggedAs: callable((args, node) => this.#decorator('loggedAs', args, node)),
      redacted: callable((args, node) => this.#decorator('redacted', args, node)),
      notLogged: this.#decorator('notLogged', []),
      unredacted: this.#decorator('unredacted', []),
      taxonomy: callable((args, node) =>
        args.length > 1 ? this.#list(args, node) : this.#decorator('taxonomy', args, node),
      ),
      dataClass: callable((args, node) =>
        Thing.with({ dataClass: { options: args.length > 0 ? args[0] : new Thing(), node } }),
      ),
      dataClassOf: callable(([taxonomy, value]) => this.#memberWith(thingIn(taxonomy), value)),
      DataClass: Thing.of({ parse: callable(([id], node) => this.#parse(textIn(id), node)) }),
      Standard: new StandardClasses(),
    }),
    { role: 'module' } as const,
  );

  /** Names the members of class taxonomies. A standard decorator runs before static fields are set. */
  finishModule(): void {
    for (const name of this.#unnamed.splice(0)) name();
  }

  #decorator(kind: DecoratorKind, args: readonly Value[], node?: ts.Node): Thing {
    const decorator = { kind, args, node };
    if (kind === 'classified') this.unapplied.add(decorator);
    const call = ([target, key]: readonly Value[]): undefined => {
      const prototypeOf = thingIn(target)?.prototypeOf;
      const owner = prototypeOf ?? thingIn(target);
      if (owner === undefined || (prototypeOf && typeof key !== 'string')) return;
      this.unapplied.delete(decorator);
      owner.decorators.push({ ...decorator, key: prototypeOf && textIn(key) });
      if (kind === 'taxonomy') this.#unnamed.push(() => this.#name(owner, args[0], node));
    };
    return Thing.with({ decorator, call });
  }

  #list([name, source]: readonly Value[], node: ts.Node | undefined): Thing {
    const keys = Array.isArray(source) ? source.map(textIn) : (thingIn(source)?.keys ?? []);
    const taxonomy = new Thing();
    for (const key of keys.filter((each) => each !== undefined)) {
      const given = Array.isArray(source) ? key : fieldOf(source, key);
      const made = thingIn(given)?.dataClass;
      // A member of another taxonomy lends only its description.
      const lent = made?.id && Thing.of({ description: fieldOf(made.options, 'description') });
      const isEnum = given !== undefined && !(given instanceof Thing);
      const options = isEnum ? new Thing() : lent || (made ? made.options : given);
      taxonomy.set(key, Thing.with({ dataClass: { options, enumValue: isEnum ? given : key } }));
    }
    this.#name(taxonomy, name, node);
    return taxonomy;
  }

  #name(taxonomy: Thing, name: Value, node: ts.Node | undefined): void {
    if (node === undefined) return;
    const members = taxonomy.keys.flatMap((key) => {
      const member = thingIn(taxonomy.get(key))?.dataClass;
      if (member === undefined) return [];
      const options = thingIn(member.options);
      const own = options?.keys.includes('name') ? textIn(options.get('name')) : snakeCase(key);
      member.id = idOf(textIn(name), options && own);
      member.enumValue ??= key;
      const description = textIn(options?.get('description'));
      return { key, id: member.id, description, node: member.node ?? node };
    });
    this.taxonomies.push({ name: textIn(name), members, node });
  }

  #memberWith(taxonomy: Thing | undefined, value: Value): Value {
    if (value === undefined) return undefined;
    const members = taxonomy?.keys.map((key) => thingIn(taxonomy.get(key)));
    return members?.find((member) => member?.dataClass?.enumValue === value);
  }

  #parse(id: string | undefined, node: ts.Node | undefined): Thing {
    if (id !== undefined && node !== undefined) this.parsed.push({ id, node });
    return Thing.with({ dataClass: { id } });
  }
}
