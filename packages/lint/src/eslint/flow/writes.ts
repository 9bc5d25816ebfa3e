// Everything in a file that gives a variable a value, or changes what it holds.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { TypedFile } from '../typed-file.js';
import { builtinName } from './builtins.js';
import { isMarked, keyOf } from './fields.js';
import { assigned } from './literals.js';
import { ANY, type Key, type Part, type Step, whole, within, without } from './step.js';

export interface Write {
  /** It takes effect when this node has been evaluated. */
  readonly node: TSESTree.Node;
  /** Where `part` of the variable may come from. */
  gives(part: Part): Step[];
  /** How much of `part` still comes from before. */
  keeps(part: Part): Part | undefined;
}

const all = (part: Part): Part => part;
const nothing = (): undefined => undefined;

function stored(keys: Key[], value: TSESTree.Node | undefined, part: Part): Step[] {
  const isSpread = value?.type === 'SpreadElement';
  const inner = within(isSpread ? keys.slice(0, -1) : keys, part);
  return value && inner ? [{ value: isSpread ? value.argument : value, part: inner }] : [];
}

function binding(target: TSESTree.Node): Write {
  let top = target;
  while (/Pattern$|^(?:Property|RestElement)$/.test(top.parent!.type)) top = top.parent!;
  const owner = top.parent!;
  return {
    node:
      owner.type === 'AssignmentExpression' || owner.type === 'VariableDeclarator' ? owner : target,
    gives: (part) => [{ target, part }],
    keeps: 'operator' in owner && owner.operator !== '=' ? all : nothing,
  };
}

/** `list.push(value)`, `map.set(key, value)` and their like. */
function insertion(file: TypedFile, call: TSESTree.CallExpression, path: Key[]): Write | undefined {
  const [first, second] = call.arguments;
  const items: [Key[], TSESTree.Node | undefined][] = [];
  if (/\.(?:push|unshift|add|splice|fill)$/.test(builtinName(file, call.callee) ?? '')) {
    for (const value of call.arguments) items.push([[ANY], value]);
  } else if (/\.(?:set|append)$/.test(builtinName(file, call.callee) ?? '')) {
    items.push([[ANY, '0'], first], [[ANY, '1'], second]);
  }
  const gives = (part: Part): Step[] =>
    items.flatMap(([keys, value]) => stored([...path, ...keys], value, part));
  return items.length > 0 ? { node: call, gives, keeps: all } : undefined;
}

/** The change, if any, that is made through this mention of a variable or of `this`. */
export function mutation(file: TypedFile, identifier: TSESTree.Node): Write | undefined {
  const path: Key[] = [];
  let node = identifier;
  for (let above = node.parent!; ; node = above, above = above.parent!) {
    if (above.type === 'MemberExpression' && above.object === node) path.push(keyOf(file, above));
    else if (!/^(?:TSNonNull|TSAs|Chain)Expression$/.test(above.type)) break;
  }
  const owner = node.parent!;
  const replaces = (part: Part): Part | undefined =>
    path.length === 1 ? without(path[0] as Key, part) : part;

  if (owner.type === 'UnaryExpression' && owner.operator === 'delete') {
    return { node: owner, gives: () => [], keeps: replaces };
  }
  if (owner.type === 'AssignmentExpression' && owner.left === node) {
    const key = node.type === 'MemberExpression' && node.computed ? node.property : undefined;
    // A record hides its own marked field, so storing a raw value there is one way to wrap it.
    const isKeptSafe =
      node.type === 'MemberExpression' &&
      isMarked(file, file.typeOf(node.object), keyOf(file, node));
    return {
      node: owner,
      gives: (part) => [
        ...(isKeptSafe ? [] : stored(path, owner.right, part)),
        // `counts[email] = 1` stores its key too.
        ...(key && within(path.slice(0, -1), part)?.path.length === 0 ? [whole(key)] : []),
      ],
      keeps: owner.operator === '=' ? replaces : all,
    };
  }
  if (owner.type !== 'CallExpression') return undefined;
  if (owner.callee === node)
    return path.length > 0 ? insertion(file, owner, path.slice(0, -1)) : undefined;
  if (
    owner.arguments[0] !== node ||
    builtinName(file, owner.callee) !== 'ObjectConstructor.assign'
  ) {
    return undefined;
  }
  const gives = (part: Part): Step[] => {
    const inner = within(path, part);
    return inner === undefined ? [] : assigned(file, owner, inner);
  };
  return { node: owner, gives, keeps: all };
}

export function writesTo(file: TypedFile, variable: TSESLint.Scope.Variable): Write[] {
  const targets = new Set([
    ...variable.defs.filter(({ type }) => type === 'Parameter').map(({ name }) => name),
    ...variable.references.filter((each) => each.isWrite()).map(({ identifier }) => identifier),
  ]);
  const reads = variable.references.filter((each) => each.isReadOnly());
  return [
    ...[...targets].map(binding),
    ...reads.flatMap(({ identifier }) => mutation(file, identifier) ?? []),
  ];
}
