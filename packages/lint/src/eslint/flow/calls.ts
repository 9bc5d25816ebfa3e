// Where blackbar's own functions give out a raw value, and where they pass one on.
import type { TSESTree } from '@typescript-eslint/utils';
import { ourFunction } from '../../program/origin.js';
import type { TypedFile } from '../typed-file.js';
import { builtinName, fromBuiltin, isConversion } from './builtins.js';
import { resultsOf } from './callbacks.js';
import { wasProtected } from './fields.js';
import { ANY, type Part, type Step, under, whole, within } from './step.js';

const VISITS_ITEMS = /\.(?:forEach|map|flatMap|filter|find\w*|some|every)$/;

export function fromCall(
  file: TypedFile,
  node: TSESTree.CallExpression | TSESTree.NewExpression,
  part: Part,
): Step[] {
  const [first] = node.arguments;
  switch (ourFunction(file.code, file.tsNode(node.callee))) {
    case 'Declassifiable.declassify':
      return [{ raw: '`declassify()`', node }];
    case 'declassify': {
      const isWhole = part.path.length === 0 && part.omit.length === 0;
      if (first === undefined) return [];
      if (isWhole || wasProtected(file, file.typeOf(first), part))
        return [{ raw: '`declassify()`', node }];
      return [{ value: first, part }];
    }
    case 'SensitiveMap.get':
    case 'SensitiveMap.keys':
    case 'SensitiveMap.values':
    case 'SensitiveMap.entries':
      return [{ raw: 'a SensitiveMap', node }];
    case 'Classified.exec':
      return isConversion(file, first) ? [{ raw: '`exec()`', node }] : resultsOf(file, first, part);
    case 'exec':
      return resultsOf(file, first, part);
    // An engine cannot tell a raw string from any other, and the other two change nothing in it.
    case 'RedactionEngine.redact':
    case 'RedactionEngine.stringify':
    case 'RedactionEngine.redactedDisplay':
    case 'RedactionEngine.redactedDebug':
    case 'attribute':
      return node.arguments.map(whole);
    case 'safe': {
      const inner = within(['value'], part);
      return first && inner ? [{ value: first, part: inner }] : [];
    }
    default:
      return fromBuiltin(file, node, part);
  }
}

export function fromTag(
  file: TypedFile,
  { tag, quasi }: TSESTree.TaggedTemplateExpression,
): Step[] {
  const printsValues =
    ourFunction(file.code, file.tsNode(tag)) === 'RedactionEngine.format' ||
    builtinName(file, tag) === 'StringConstructor.raw';
  return printsValues ? quasi.expressions.map(whole) : [];
}

/** What the function `callback`, an argument of some call, is given as its parameter `index`. */
export function givenTo(
  file: TypedFile,
  callback: TSESTree.Node,
  index: number,
  part: Part,
): Step[] {
  const node = callback.parent;
  if (node?.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return [];
  const position = (node.arguments as TSESTree.Node[]).indexOf(callback);
  if (position === -1) return [];
  const value = node.callee.object;
  const builtin = builtinName(file, node.callee) ?? '';
  if (builtin === 'ArrayConstructor.from' && position === 1 && index === 0) {
    return [{ value: node.arguments[0]!, part: under([ANY], part) }];
  }
  if (/\.replace(?:All)?$/.test(builtin) && position === 1) return [whole(value)];
  if (position !== 0) return [];

  const ours = ourFunction(file.code, file.tsNode(node.callee));
  if ((ours === 'Classified.exec' || ours === 'Classified.map') && index === 0) {
    return [{ raw: `the callback of \`${ours.split('.')[1]}()\``, node: node.callee.property }];
  }
  if (ours === 'SensitiveMap.forEach' && index < 2) return [{ raw: 'a SensitiveMap', node }];
  if (builtin.endsWith('Map.forEach') && index < 2) {
    return [{ value, part: under([ANY, index === 0 ? '1' : '0'], part) }];
  }
  if (builtin.endsWith('.then') && index === 0) return [{ value, part }];
  const isItem = /\.reduce(?:Right)?$/.test(builtin)
    ? index === 1
    : VISITS_ITEMS.test(builtin) && index === 0;
  return isItem ? [{ value, part: under([ANY], part) }] : [];
}
