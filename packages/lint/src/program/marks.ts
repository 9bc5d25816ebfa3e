import type * as ts from 'typescript';
import { type Compilation, declarationsOf, isOwn, nameOf, nodesIn } from './compilation.js';
import { entriesOf, itemsOf, textOf } from './constants.js';
import { type Decoration, decorationsIn, type Owner } from './decorations.js';
import { fieldOf, thingIn, type Value } from './installed/values.js';
import { ourName } from './origin.js';
import { alternativesOf, lineageOf } from './types.js';

export interface Mark {
  readonly kind: 'classified' | 'hidden' | 'shown';
  readonly owner: Owner;
  readonly key: string;
  /** Where it is written, or the field itself where `@redacted()` hides it for having no mark. */
  readonly node: ts.Node;
  readonly dataClass?: ts.Expression | undefined;
  readonly options?: ts.Expression | undefined;
  /** In place of those two, where an installed package has given them. */
  readonly compiled?: readonly Value[] | undefined;
  /** `@loggedAs` and `@notLogged` leave the record's JSON as it is. */
  readonly logsOnly?: boolean;
}

/** A program, with its marks. They are read when they are first needed. */
export interface Codebase extends Compilation {
  marks(): Marks;
}

/** Where marks meet, the one that shows less wins, as at run time. */
const PRECEDENCE = ['hidden', 'classified', 'shown'] as const;

const FIELD_LISTS = [
  ['show', 'shown'],
  ['hide', 'hidden'],
] as const;

/** The marks of a whole program: a plain call may stand in any file. */
export class Marks {
  readonly decorations: readonly Decoration[];
  readonly #written = new Map<ts.Node, Mark[]>();
  readonly #hidesUnmarked = new Set<ts.Node>();
  readonly #keys = new Set<string>();
  readonly #code: Compilation;

  constructor(code: Compilation) {
    this.#code = code;
    this.decorations = decorationsIn(code);
    for (const { kind, args, compiled, owner, key, node } of this.decorations) {
      if (kind === 'redacted' && compiled) this.#addCompiledOptions(owner, compiled, node);
      else if (kind === 'redacted') this.#addOptions(owner, args[0]);
      else if (key === undefined) continue;
      else if (kind === 'unredacted') this.#add({ kind: 'shown', owner, key, node });
      else if (kind === 'notLogged')
        this.#add({ kind: 'hidden', owner, key, node, logsOnly: true });
      else {
        const logsOnly = kind === 'loggedAs';
        const [dataClass, options] = args;
        this.#add({ kind: 'classified', owner, key, node, dataClass, options, compiled, logsOnly });
      }
    }
  }

  /** Every mark that the source spells out. */
  get written(): Mark[] {
    return [...new Set([...this.#written.values()].flat())];
  }

  /** The mark that holds for the field `key` of a value of `type`. */
  of(type: ts.Type, key: string): Mark | undefined {
    const code = this.#code;
    if (this.#hidesUnmarked.size === 0 && !this.#keys.has(key)) return undefined;
    const marks = alternativesOf(code, type).flatMap((each) => {
      const fields = each.getProperty(key)?.declarations ?? [];
      // The fields of `Pick<Order, 'email'>` are declared in Order, which it does not extend.
      const declaring = fields.flatMap((field) => this.#classOf(field) ?? []);
      const lineage = [each, ...declaring.map((owner) => this.instanceOf(owner))].flatMap((from) =>
        lineageOf(code, from),
      );
      const written = lineage.flatMap((owner) => this.#written.get(owner) ?? []);
      const own = [
        ...written.filter((mark) => mark.key === key),
        ...fields.flatMap((field) => this.#written.get(field) ?? []),
      ];
      return own.length > 0 ? own : (this.#hiddenByDefault(lineage, fields, key) ?? []);
    });
    return PRECEDENCE.flatMap((kind) => marks.filter((mark) => mark.kind === kind))[0];
  }

  instanceOf(owner: ts.ClassLikeDeclaration): ts.Type {
    const { checker } = this.#code;
    const type = checker.getTypeAtLocation(owner);
    const symbol = type.getSymbol();
    return symbol === undefined ? type : checker.getDeclaredTypeOfSymbol(symbol);
  }

  #add(mark: Mark): void {
    this.#keys.add(mark.key).add(mark.key.split('.').at(-1)!);
    for (const node of [mark.owner, ...this.#modelFields(mark)])
      this.#written.set(node, [mark, ...(this.#written.get(node) ?? [])]);
  }

  /** A model that a call made has no class. Its documents are known by where their fields are declared. */
  #modelFields({ owner, key }: Mark): ts.Declaration[] {
    const { ts, checker } = this.#code;
    if (!ts.isVariableDeclaration(owner)) return [];
    const [make] = checker.getTypeAtLocation(owner).getConstructSignatures();
    let type = make?.getReturnType();
    let field: ts.Symbol | undefined;
    for (const name of key.split('.')) {
      field = type?.getProperty(name);
      type = field && checker.getTypeOfSymbol(field).getNonNullableType();
    }
    // A library's own field, such as `_id`, is shared by all its models.
    return field?.declarations?.filter(isOwn) ?? [];
  }

  #addOptions(owner: Owner, argument: ts.Expression | undefined): void {
    const code = this.#code;
    const options = entriesOf(code, argument);
    // Options that cannot be read may be a `hide`, and guessing otherwise would cry wolf.
    const hasHide = argument && code.checker.getTypeAtLocation(argument).getProperty('hide');
    if (!hasHide) this.#hidesUnmarked.add(owner);
    for (const [option, kind] of FIELD_LISTS) {
      const list = options.get(option);
      for (const node of list === undefined ? [] : itemsOf(code, list)) {
        const key = textOf(code, node);
        if (key !== undefined) this.#add({ kind, owner, key, node });
      }
    }
    for (const [key, node] of entriesOf(code, options.get('classes'))) {
      this.#add({ kind: 'classified', owner, key, node, dataClass: node });
    }
  }

  #addCompiledOptions(owner: Owner, args: readonly Value[], node: ts.Node): void {
    const options = thingIn(args[0]);
    if (args.length === 0 || options?.keys.includes('hide') === false)
      this.#hidesUnmarked.add(owner);
    for (const [option, kind] of FIELD_LISTS) {
      for (const key of [options?.get(option)].flat())
        if (typeof key === 'string') this.#add({ kind, owner, key, node });
    }
    const classes = options?.get('classes');
    for (const key of thingIn(classes)?.keys ?? [])
      this.#add({ kind: 'classified', owner, key, node, compiled: [fieldOf(classes, key)] });
  }

  /** The class of an instance's member, parameter property or, in JavaScript, `this.key = …`. */
  #classOf(field: ts.Declaration): ts.ClassLikeDeclaration | undefined {
    const { ts } = this.#code;
    if (ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Static) return undefined;
    const isMember =
      ts.isClassElement(field) || ts.isParameter(field) || ts.isBinaryExpression(field);
    return isMember ? ts.findAncestor(field, ts.isClassLike) : undefined;
  }

  #hiddenByDefault(lineage: ts.Node[], fields: ts.Declaration[], key: string): Mark | undefined {
    const { ts } = this.#code;
    if (!lineage.some((owner) => this.#hidesUnmarked.has(owner))) return undefined;
    const node = fields.find((field) => !ts.isFunctionLike(field) && this.#classOf(field));
    if (node === undefined || lineage.some((owner) => this.#viewShows(owner, key)))
      return undefined;
    return { kind: 'hidden', owner: this.#classOf(node)!, key, node };
  }

  /** Whether a class's `[redactedView]` method has the field as a value, as in `{ a: this.key }`. */
  #viewShows(owner: ts.Node, key: string): boolean {
    const code = this.#code;
    const { ts } = code;
    const view = (ts.isClassLike(owner) ? owner.members : []).find(
      ({ name }) =>
        name !== undefined &&
        ts.isComputedPropertyName(name) &&
        declarationsOf(code, name.expression).some(
          (each) => ourName(code, each) === 'redactedView',
        ),
    );
    // A declaration has no body to tell, and guessing otherwise would cry wolf.
    if (view !== undefined && !isOwn(view)) return true;
    return (view === undefined ? [] : [...nodesIn(view)]).some(
      (node) =>
        ts.isPropertyAccessExpression(node) &&
        node.expression.kind === ts.SyntaxKind.ThisKeyword &&
        ts.isPropertyAssignment(node.parent) &&
        nameOf(code, node) === key,
    );
  }
}
