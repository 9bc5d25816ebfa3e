// What the functions of the language and of Node pass on. Any other function ends the trail: it may
// be a hash, or a query whose result has nothing of its argument.
import type { TSESTree } from '@typescript-eslint/utils';
import { calleeOrigins, LANGUAGE, ourFunction } from '../../program/origin.js';
import { isUntyped } from '../../program/types.js';
import type { TypedFile } from '../typed-file.js';
import { resultsOf } from './callbacks.js';
import { assigned, copied, fromList } from './literals.js';
import { ANY, anyItem, type Part, type Step, under, WHOLE, whole, within } from './step.js';

type Call = TSESTree.CallExpression | TSESTree.NewExpression;

/** Their result is the first argument in another form. */
const CONVERTS =
  /^(?:(?:String|Number|BigInt|Date|Uint8Array)Constructor|(?:NumberConstructor\.)?parse(?:Int|Float)|(?:en|de)codeURI(?:Component)?|(?:un)?escape|(?:\w+\.)?(?:atob|btoa)|JSON\.\w+|stringify|inspect|BufferConstructor\.(?:from|concat)|Text(?:En|De)coder\.(?:en|de)code|\w+Format\.format|RegExp\.exec|URLSearchParams|ObjectConstructor\.fromEntries)$/;
/** Their result is made of all their arguments. */
const COMBINES =
  /^(?:format|formatWithOptions|styleText|URL|Math\.\w+|StringConstructor\.\w+|(?:PlatformPath\.)?(?:join|resolve))$/;
/** Their result has the shape of the first argument. */
const KEEPS =
  /^(?:PromiseConstructor\.(?:resolve|all)|ObjectConstructor\.(?:freeze|seal)|(?:Set|Map)Constructor)$/;
/** Their methods give back the data that they hold. `untyped` stands for `any`. */
const DATA =
  /^(?:String|Number|BigInt|Boolean|Object|Date|(?:Readonly)?(?:Array|Set|Map)|\w+Array|Buffer|URL|URLSearchParams|Headers|Promise|PromiseLike|Iterator\w*|untyped)$/;
/** Their result is an answer about the data, and no part of it. */
const ANSWERS =
  /^(?:includes|startsWith|endsWith|(?:last)?[iI]ndexOf|find(?:Last)?Index|search|localeCompare|compare|equals|some|every|has\w*|is[A-Z]\w*|push|unshift|delete|forEach)$/;

/** Such as `String.trim`, for a function that the language or Node declares. */
export function builtinName(file: TypedFile, callee: TSESTree.Node): string | undefined {
  const origin = calleeOrigins(file.code, file.tsNode(callee)).find(
    (each) => each.package === LANGUAGE || each.package === '@types/node',
  );
  if (origin !== undefined || callee.type !== 'MemberExpression') return origin?.name;
  const isNamed = callee.property.type === 'Identifier' && !callee.computed;
  return isNamed && isUntyped(file.code, file.typeOf(callee.object))
    ? `untyped.${(callee.property as TSESTree.Identifier).name}`
    : undefined;
}

export function isConversion(file: TypedFile, callee: TSESTree.Node | undefined): boolean {
  return callee !== undefined && CONVERTS.test(builtinName(file, callee) ?? '');
}

/** `part` of `Object.entries(x)` or `list.entries()`, as a part of `x` or `list`. */
function ofPairs(part: Part): Part | undefined {
  const inner = within([ANY, '1'], part);
  return inner && under([ANY], inner);
}

function mapped(
  file: TypedFile,
  list: TSESTree.Node,
  fn: TSESTree.Node | undefined,
  part: Part,
): Step[] {
  if (fn !== undefined && ourFunction(file.code, file.tsNode(fn)) === 'declassify') {
    return [{ raw: '`declassify()`', node: fn }];
  }
  return isConversion(file, fn) ? [whole(list)] : resultsOf(file, fn, part);
}

function fromMethod(
  file: TypedFile,
  name: string,
  value: TSESTree.Node,
  args: TSESTree.Node[],
  part: Part,
): Step[] {
  const [owner = '', method = ''] = name.split('.');
  if (!DATA.test(owner) || ANSWERS.test(method)) return [];
  const item = within([ANY], part) ?? WHOLE;
  if (owner.endsWith('Map') && /^(?:keys|values)$/.test(method)) {
    return [{ value, part: under([ANY, method === 'keys' ? '0' : '1'], item) }];
  }
  switch (method) {
    case 'at':
    case 'find':
    case 'findLast':
    case 'pop':
    case 'shift':
      return [{ value, part: under([ANY], part) }];
    case 'get':
      return [{ value, part: under([ANY, '1'], part) }];
    case 'keys':
      return owner.endsWith('Array') ? [] : [whole(value)];
    case 'entries': {
      const inner = owner.endsWith('Array') ? ofPairs(part) : anyItem(part);
      return inner === undefined ? [] : [{ value, part: inner }];
    }
    case 'filter':
    case 'slice':
    case 'splice':
    case 'sort':
    case 'toSorted':
    case 'reverse':
    case 'toReversed':
    case 'values':
    case 'toArray':
      return [{ value, part: anyItem(part) }];
    case 'map':
      return mapped(file, value, args[0], item);
    case 'flatMap':
      return mapped(file, value, args[0], WHOLE);
    case 'reduce':
    case 'reduceRight':
      return [...resultsOf(file, args[0], part), ...args.slice(1).map(whole)];
    case 'then':
      return args.flatMap((fn) => mapped(file, value, fn, part));
    case 'catch':
    case 'finally':
      return [{ value, part }];
    case 'concat':
      return [{ value, part: anyItem(part) }, ...args.map(whole)];
    case 'join':
    case 'add':
    case 'set':
      return [value, ...args].map(whole);
    // The first argument is what is searched for or counted, and is not in the result.
    case 'replace':
    case 'replaceAll':
    case 'padStart':
    case 'padEnd':
    case 'with':
      return [...[value, ...args.slice(1)].map(whole), ...resultsOf(file, args[1], WHOLE)];
    default:
      return [whole(value)];
  }
}

export function fromBuiltin(file: TypedFile, call: Call, part: Part): Step[] {
  const name = builtinName(file, call.callee);
  if (name === undefined) return [];
  const { callee, arguments: args } = call;
  const [first, second] = args;
  if (first !== undefined) {
    if (CONVERTS.test(name)) return [whole(first)];
    if (COMBINES.test(name)) return args.map(whole);
    if (KEEPS.test(name))
      return [{ value: first, part: /^(?:Set|Map)/.test(name) ? anyItem(part) : part }];
    if (/(?:^|\.)structuredClone$/.test(name)) return copied(file, first, part);
    switch (name) {
      case 'ObjectConstructor.assign':
        return [{ value: first, part }, ...assigned(file, call, part)];
      case 'ObjectConstructor.values':
        return copied(file, first, anyItem(part));
      case 'ObjectConstructor.entries': {
        const inner = ofPairs(part);
        return inner === undefined ? [] : copied(file, first, inner);
      }
      case 'ArrayConstructor.of':
        return fromList(args, part);
      case 'ArrayConstructor.from':
        if (second === undefined) return [{ value: first, part: anyItem(part) }];
        return mapped(file, first, second, within([ANY], part) ?? WHOLE);
    }
  }
  return callee.type === 'MemberExpression'
    ? fromMethod(file, name, callee.object, args, part)
    : [];
}
