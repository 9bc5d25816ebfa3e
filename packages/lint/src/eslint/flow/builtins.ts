// What the functions of the language and of Node pass on. Any other library's function ends the
// trail: it may be a hash, or a query whose result has nothing of its argument.
import type * as ts from 'typescript';
import { calleeOrigins, LANGUAGE, ourFunction } from '../../program/origin.js';
import { alternativesOf, isUntyped } from '../../program/types.js';
import type { Codebase } from '../../program/marks.js';
import { cuts } from './cuts.js';
import { assigned, copied, fromList } from './literals.js';
import { asText, resultsOf } from './results.js';
import {
  ANY,
  anyItem,
  AS_JSON,
  cut,
  KEYS,
  keysOf,
  type Part,
  raw,
  type Step,
  under,
  WHOLE,
  whole,
  within,
} from './step.js';
import { type Invocation, isMember } from './syntax.js';

/** Their result is the first argument in another form. */
const CONVERTS =
  /^(?:(?:String|Number|BigInt|Date|Uint8Array)Constructor|(?:NumberConstructor\.)?parse(?:Int|Float)|(?:en|de)codeURI(?:Component)?|(?:un)?escape|(?:\w+\.)?(?:atob|btoa)|JSON\.\w+|stringify|inspect|BufferConstructor\.(?:from|concat)|Text(?:En|De)coder\.(?:en|de)code|\w+Format\.format|RegExp\.exec|URLSearchParams|ObjectConstructor\.fromEntries)$/;
/** Their result is made of all their arguments. */
const COMBINES =
  /^(?:format|formatWithOptions|styleText|URL|Math\.\w+|StringConstructor\.\w+|(?:PlatformPath\.)?(?:join|resolve))$/;
/** Their result may be a piece of their argument, a measure of it, or a choice of its fields. */
const REDUCES = /^(?:Math\.\w+|RegExp\.exec|ObjectConstructor\.fromEntries)$/;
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
export function builtinName(code: Codebase, callee: ts.Node): string | undefined {
  const origin = calleeOrigins(code, callee).find(
    (each) => each.package === LANGUAGE || each.package === '@types/node',
  );
  if (origin !== undefined || !code.ts.isPropertyAccessExpression(callee)) return origin?.name;
  return isUntyped(code, code.typeOf(callee.expression))
    ? `untyped.${callee.name.text}`
    : undefined;
}

export function isConversion(code: Codebase, callee: ts.Node | undefined): boolean {
  return callee !== undefined && CONVERTS.test(builtinName(code, callee) ?? '');
}

/** `part` of `Object.entries(x)` or `list.entries()`, as a part of `x` or `list`. */
function ofPairs(part: Part): Part | undefined {
  const inner = within([ANY, '1'], part);
  return inner && under([ANY], inner);
}

function mapped(code: Codebase, list: ts.Node, fn: ts.Node | undefined, part: Part): Step[] {
  if (fn !== undefined && ourFunction(code, fn) === 'declassify') {
    return [raw('`declassify()`', fn)];
  }
  return isConversion(code, fn) ? [whole(list)] : resultsOf(code, fn, part);
}

function fromMethod(
  code: Codebase,
  name: string,
  value: ts.Node,
  args: readonly ts.Node[],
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
      return mapped(code, value, args[0], item);
    case 'flatMap':
      return mapped(code, value, args[0], WHOLE);
    case 'reduce':
    case 'reduceRight':
      return [...resultsOf(code, args[0], part), ...args.slice(1).map(whole)];
    case 'then':
      return args.flatMap((fn) => mapped(code, value, fn, part));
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
      return [...[value, ...args.slice(1)].map(whole), ...resultsOf(code, args[1], WHOLE)];
    default:
      return [whole(value)];
  }
}

/** Whether the second argument of `JSON.stringify` is there, and so may leave out or change anything. */
export function isReplacer(code: Codebase, node: ts.Node | undefined): boolean {
  return node !== undefined && alternativesOf(code, code.typeOf(node)).length > 0;
}

export function fromBuiltin(code: Codebase, call: Invocation, part: Part): Step[] {
  const callee = call.expression;
  const name = builtinName(code, callee);
  if (name === undefined) return [];
  const args: readonly ts.Node[] = call.arguments ?? [];
  const [first, second] = args;
  if (first !== undefined) {
    if (name === 'StringConstructor') return asText(code, first);
    if (name === 'JSON.stringify')
      return isReplacer(code, second) ? cut([whole(first)]) : [{ value: first, part: AS_JSON }];
    if (name === 'ObjectConstructor.fromEntries' && part.path[0] === KEYS)
      return [{ value: first, part: under([ANY, '0'], WHOLE), isKey: true }];
    if (CONVERTS.test(name) || COMBINES.test(name)) {
      const steps = (CONVERTS.test(name) ? [first] : args).map(whole);
      // Such as a URL's `host`, or one field of parsed JSON.
      const isPiece = REDUCES.test(name) || (part.path[0] ?? 'href') !== 'href';
      return isPiece ? cut(steps) : steps;
    }
    if (KEEPS.test(name))
      return [{ value: first, part: /^(?:Set|Map)/.test(name) ? anyItem(part) : part }];
    if (/(?:^|\.)structuredClone$/.test(name)) return [copied(first, part)];
    switch (name) {
      case 'ObjectConstructor.assign':
        return [{ value: first, part }, ...assigned(code, call, part)];
      case 'ObjectConstructor.values':
        return [copied(first, anyItem(part))];
      case 'ObjectConstructor.entries': {
        const inner = ofPairs(part);
        const keys = within([ANY, '0'], part) ? [keysOf(first)] : [];
        return inner === undefined ? keys : [copied(first, inner), ...keys];
      }
      case 'ObjectConstructor.keys':
        return [keysOf(first)];
      case 'PromiseConstructor.race':
      case 'PromiseConstructor.any':
        return [{ value: first, part: under([ANY], part) }];
      case 'PromiseConstructor.allSettled': {
        const inner = within([ANY, 'value'], part);
        return inner === undefined
          ? []
          : [{ value: first, part: under([part.path[0] ?? ANY], inner) }];
      }
      case 'ArrayConstructor.of':
        return fromList(code, args, part);
      case 'ArrayConstructor.from':
        if (second === undefined) return [{ value: first, part: anyItem(part) }];
        return mapped(code, first, second, within([ANY], part) ?? WHOLE);
    }
  }
  if (!isMember(code, callee)) return [];
  const steps = fromMethod(code, name, callee.expression, args, part);
  return cuts(code, name, args) ? cut(steps) : steps;
}
