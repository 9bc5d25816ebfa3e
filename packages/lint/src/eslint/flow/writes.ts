// Everything in a file that gives a variable a value, or changes what it holds.
import type * as ts from 'typescript';
import { contains, declarationsOf } from '../../program/compilation.js';
import type { Codebase } from '../../program/marks.js';
import { builtinName } from './builtins.js';
import { isMarked } from './fields.js';
import { assigned } from './literals.js';
import { ANY, asKey, cut, type Key, type Part, type Step, within, without } from './step.js';
import { assignmentTo, isAssignment, isMember, isWrapper, keyOf, operatorOf } from './syntax.js';
import { timelineAt } from './timeline.js';

export interface Write {
  /** It takes effect when this node has been evaluated. */
  readonly node: ts.Node;
  /** Where `part` of the variable may come from. */
  gives(part: Part): Step[];
  /** How much of `part` still comes from before. */
  keeps(part: Part): Part | undefined;
}

const all = (part: Part): Part => part;
const nothing = (): undefined => undefined;

function stored(code: Codebase, keys: Key[], value: ts.Node | undefined, part: Part): Step[] {
  const isSpread = value !== undefined && code.ts.isSpreadElement(value);
  const inner = within(isSpread ? keys.slice(0, -1) : keys, part);
  return value && inner ? [{ value, part: inner }] : [];
}

function binding(node: ts.Node, target: ts.Node, keeps: Write['keeps'] = nothing): Write {
  return { node, gives: (part) => [{ target, part }], keeps };
}

/** `list.push(value)`, `map.set(key, value)` and their like. */
function insertion(code: Codebase, call: ts.CallExpression, path: Key[]): Write | undefined {
  const [first, second] = call.arguments;
  const items: [Key[], ts.Node | undefined][] = [];
  const name = builtinName(code, call.expression) ?? '';
  if (/\.(?:push|unshift|add|splice|fill)$/.test(name)) {
    for (const value of call.arguments) items.push([[ANY], value]);
  } else if (/\.(?:set|append)$/.test(name)) {
    items.push([[ANY, '0'], first], [[ANY, '1'], second]);
  }
  const places = items.map(([keys, value]) => ({ keys: [...path, ...keys], value }));
  // A URL's text has its query in it.
  if (path.at(-1) === 'searchParams' && items.length > 0) {
    for (const key of ['href', 'search'])
      places.push({ keys: [...path.slice(0, -1), key], value: second });
  }
  const gives = (part: Part): Step[] =>
    places.flatMap(({ keys, value }) => stored(code, keys, value, part));
  return items.length > 0 ? { node: call, gives, keeps: all } : undefined;
}

/** The change, if any, that is made through this mention of a variable or of `this`. */
export function mutation(code: Codebase, mention: ts.Node): Write | undefined {
  const { ts } = code;
  const path: Key[] = [];
  let node = mention;
  for (let above = node.parent; ; node = above, above = above.parent) {
    if (isMember(code, above) && above.expression === node) path.push(keyOf(code, above));
    else if (!isWrapper(code, above)) break;
  }
  const owner = node.parent;
  const replaces = (part: Part): Part | undefined =>
    path.length === 1 ? without(path[0] as Key, part) : part;

  if (ts.isDeleteExpression(owner)) return { node: owner, gives: () => [], keeps: replaces };
  if (isAssignment(code, owner) && owner.left === node) {
    const key = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
    // A record hides its own marked field, so storing a raw value there is one way to wrap it.
    const isKeptSafe =
      isMember(code, node) && isMarked(code, code.typeOf(node.expression), keyOf(code, node));
    return {
      node: owner,
      gives(part) {
        const steps = isKeptSafe ? [] : stored(code, path, owner.right, part);
        // `counts[email] = 1` stores its key too.
        const keys = key ? asKey(key, within(path.slice(0, -1), part)) : [];
        const isGuess = path.includes(ANY) && part.path.some((each) => each !== ANY);
        return [...(isGuess ? cut(steps) : steps), ...keys];
      },
      keeps: operatorOf(code, owner) === '=' ? replaces : all,
    };
  }
  if (!ts.isCallExpression(owner)) return undefined;
  if (owner.expression === node)
    return path.length > 0 ? insertion(code, owner, path.slice(0, -1)) : undefined;
  if (
    owner.arguments[0] !== node ||
    builtinName(code, owner.expression) !== 'ObjectConstructor.assign'
  ) {
    return undefined;
  }
  const gives = (part: Part): Step[] => {
    const inner = within(path, part);
    return inner === undefined ? [] : assigned(code, owner, inner);
  };
  return { node: owner, gives, keeps: all };
}

/** Each identifier in a declaration's file that refers to it, its own name included. */
export function referencesTo(code: Codebase, declaration: ts.Node): ts.Node[] {
  const { ts } = code;
  const { name } = declaration as { name?: ts.Node };
  if (name === undefined || !ts.isIdentifier(name)) return [];
  const scope = ts.findAncestor(declaration.parent, ts.isFunctionLike);
  return timelineAt(code, declaration)
    .mentionsOf(name.text)
    .filter((each) => scope === undefined || contains(scope, each))
    .filter((each) => declarationsOf(code, each).includes(declaration as ts.Declaration));
}

/** A variable's own declaration comes first. */
export function writesTo(code: Codebase, declaration: ts.Node): Write[] {
  const { ts } = code;
  const writes = referencesTo(code, declaration).flatMap((mention) => {
    const { parent } = mention;
    const isDeclared =
      ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent);
    if (isDeclared && parent.name === mention) {
      const root = ts.isBindingElement(parent)
        ? ts.walkUpBindingElementsAndPatterns(parent)
        : parent;
      return binding(ts.isParameter(root) ? mention : root, mention);
    }
    const owner = assignmentTo(code, mention);
    if (owner === undefined) return mutation(code, mention) ?? [];
    if (!isAssignment(code, owner)) return binding(mention, mention);
    return binding(owner, mention, operatorOf(code, owner) === '=' ? nothing : all);
  });
  const isFirst = ({ node }: Write): number => Number(contains(node, declaration));
  return writes.sort((a, b) => isFirst(b) - isFirst(a));
}

/** The function, or the field with an initializer, that a `this` belongs to. */
export function ownerOfThis({ ts }: Codebase, node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(
    node,
    (each) =>
      (ts.isFunctionLike(each) && !ts.isArrowFunction(each)) || ts.isPropertyDeclaration(each),
  );
}

/** What the function is called with comes first. */
export function writesToThis(code: Codebase, owner: ts.Node): Write[] {
  const changes = timelineAt(code, owner)
    .mentionsOf('this')
    .filter((node) => contains(owner, node) && ownerOfThis(code, node) === owner)
    .flatMap((node) => mutation(code, node) ?? []);
  return [binding(owner, owner), ...changes];
}
