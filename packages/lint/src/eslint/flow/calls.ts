// What a call gives out, and what it hands to a callback.
import type * as ts from 'typescript';
import { bare, declarationsOf } from '../../program/compilation.js';
import { textOf } from '../../program/constants.js';
import { bodiesOf, type Body, isBody } from '../../program/functions.js';
import type { Codebase } from '../../program/marks.js';
import { ourFunction, signaturesOf } from '../../program/origin.js';
import { builtinName, fromBuiltin, isConversion } from './builtins.js';
import { fromCopier } from './copiers.js';
import { fromRow, isMarked, isModel, wasProtected } from './fields.js';
import { fromNew } from './instances.js';
import { fromList } from './literals.js';
import { resultOf, resultsOf } from './results.js';
import {
  ANY,
  AS_JSON,
  type Call,
  type Part,
  raw,
  RESULT,
  type Step,
  under,
  whole,
  within,
} from './step.js';
import { emittedTo, fromStream, observerOf } from './streams.js';
import { type Invocation, isMember } from './syntax.js';
import { referencesTo } from './writes.js';

const READS_COLUMN = /^(?:get|getDataValue|previous)$/;
const VISITS_ITEMS = /\.(?:forEach|map|flatMap|filter|find\w*|some|every)$/;

/** The uses of the project's own functions that a call may be. */
export function callsAt(code: Codebase, site: Invocation): Call[] {
  const callee = bare(code, site.expression);
  const self = isMember(code, callee) ? callee.expression : undefined;
  return bodiesOf(code, callee).map((fn) => ({ fn, site, self, args: site.arguments ?? [] }));
}

/** For a function that is not one of blackbar's. */
function fromOther(code: Codebase, node: Invocation, part: Part): Step[] {
  const { ts } = code;
  const callee = node.expression;
  const calls = callsAt(code, node);
  if (calls.length > 0) {
    if (ts.isNewExpression(node)) return fromNew(code, node, part);
    return calls.flatMap((call) => resultOf(code, call, part));
  }
  if (ts.isIdentifier(callee) && declarationsOf(code, callee).some(ts.isParameter)) {
    return [{ value: callee, part: under([RESULT], part) }];
  }
  const steps = [...fromBuiltin(code, node, part), ...fromStream(code, node, part)];
  const [executor] = ts.isNewExpression(node) ? (node.arguments ?? []) : [];
  if (isBody(code, executor) && builtinName(code, callee) === 'PromiseConstructor')
    steps.push(...passedBy(code, executor, 0, 0, part));
  // An ORM's plain copy of a model.
  if (ts.isPropertyAccessExpression(callee) && /^to(?:JSON|Object)$/.test(callee.name.text)) {
    steps.push({ value: callee.expression, part: { ...AS_JSON, ...part } });
  }
  const isGet = ts.isPropertyAccessExpression(callee) && READS_COLUMN.test(callee.name.text);
  if (isGet && isModel(code, code.typeOf(callee.expression))) {
    const [first] = node.arguments ?? [];
    const key = textOf(code, first);
    if (key !== undefined && isMarked(code, code.typeOf(callee.expression), key))
      steps.push(raw(`the marked field \`${key}\``, node));
    if (first === undefined || ts.isObjectLiteralExpression(first))
      steps.push(fromRow(callee.expression, part));
  }
  return steps;
}

export function fromCall(code: Codebase, node: Invocation, part: Part): Step[] {
  const args: readonly ts.Node[] = node.arguments ?? [];
  const [first] = args;
  switch (ourFunction(code, node.expression)) {
    case undefined:
      return [...fromCopier(code, node, part), ...fromOther(code, node, part)];
    case 'Declassifiable.declassify':
      return [raw('`declassify()`', node)];
    case 'declassify': {
      const isWhole = part.path.length === 0 && part.omit.length === 0;
      if (first === undefined) return [];
      if (isWhole || wasProtected(code, code.typeOf(first), part))
        return [raw('`declassify()`', node)];
      return [{ value: first, part }];
    }
    case 'SensitiveMap.get':
    case 'SensitiveMap.keys':
    case 'SensitiveMap.values':
    case 'SensitiveMap.entries':
      return [raw('a SensitiveMap', node)];
    case 'Classified.exec':
      return isConversion(code, first) ? [raw('`exec()`', node)] : resultsOf(code, first, part);
    case 'exec':
      return resultsOf(code, first, part);
    // An engine cannot tell a raw string from any other, and the other two change nothing in it.
    case 'RedactionEngine.redact':
    case 'RedactionEngine.stringify':
    case 'RedactionEngine.redactedDisplay':
    case 'RedactionEngine.redactedDebug':
    case 'attribute':
      return args.map(whole);
    case 'safe': {
      const inner = within(['value'], part);
      return first && inner ? [{ value: first, part: inner }] : [];
    }
    default:
      return [];
  }
}

export function valuesIn({ ts }: Codebase, template: ts.TemplateLiteral): ts.Node[] {
  return ts.isTemplateExpression(template)
    ? template.templateSpans.map((span) => span.expression)
    : [];
}

export function fromTag(code: Codebase, { tag, template }: ts.TaggedTemplateExpression): Step[] {
  const printsValues =
    ourFunction(code, tag) === 'RedactionEngine.format' ||
    builtinName(code, tag) === 'StringConstructor.raw';
  return printsValues ? valuesIn(code, template).map(whole) : [];
}

function parametersOf({ ts }: Codebase, fn: Body): ts.ParameterDeclaration[] {
  return fn.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== 'this');
}

/** What a function of the project's passes at `index` when it calls its own argument at `position`. */
function passedBy(code: Codebase, fn: Body, position: number, index: number, part: Part): Step[] {
  const parameter = parametersOf(code, fn)[position];
  if (parameter === undefined || signaturesOf(code.typeOf(parameter)).length === 0) return [];
  return referencesTo(code, parameter).flatMap((mention) => {
    const use = mention.parent;
    const value =
      code.ts.isCallExpression(use) && use.expression === mention && use.arguments[index];
    // `items.map(each)`
    return value ? [{ value, part }] : givenByLibrary(code, mention, index, part);
  });
}

/** What the function `callback`, an argument of some call, is given as its parameter `index`. */
export function givenTo(code: Codebase, callback: ts.Node, index: number, part: Part): Step[] {
  const observer = observerOf(code, callback);
  if (observer !== undefined) return index === 0 ? emittedTo(code, observer, part) : [];
  const node = callback.parent;
  if (!code.ts.isCallExpression(node)) return [];
  const position = (node.arguments as readonly ts.Node[]).indexOf(callback);
  const calls = position === -1 ? [] : callsAt(code, node);
  if (calls.length === 0) return givenByLibrary(code, callback, index, part);
  return calls.flatMap((call) =>
    passedBy(code, call.fn, position, index, part).map((step) => ({ enters: call, ...step })),
  );
}

function givenByLibrary(code: Codebase, callback: ts.Node, index: number, part: Part): Step[] {
  const node = callback.parent;
  if (!code.ts.isCallExpression(node)) return [];
  const position = (node.arguments as readonly ts.Node[]).indexOf(callback);
  const emitted = position === 0 && index === 0 ? emittedTo(code, node, part) : [];
  if (position === -1 || emitted.length > 0 || !isMember(code, node.expression)) return emitted;
  const callee = node.expression;
  const value = callee.expression;
  const builtin = builtinName(code, callee) ?? '';
  if (builtin === 'ArrayConstructor.from' && position === 1 && index === 0) {
    return [{ value: node.arguments[0]!, part: under([ANY], part) }];
  }
  if (/\.replace(?:All)?$/.test(builtin) && position === 1) return [whole(value)];
  if (position !== 0) return [];

  const ours = ourFunction(code, callee);
  if ((ours === 'Classified.exec' || ours === 'Classified.map') && index === 0) {
    return [
      raw(`the callback of \`${ours.split('.')[1]}()\``, 'name' in callee ? callee.name : callee),
    ];
  }
  if (ours === 'SensitiveMap.forEach' && index < 2) return [raw('a SensitiveMap', node)];
  if (builtin.endsWith('Map.forEach') && index < 2) {
    return [{ value, part: under([ANY, index === 0 ? '1' : '0'], part) }];
  }
  if (builtin.endsWith('.then') && index === 0) return [{ value, part }];
  const isItem = /\.reduce(?:Right)?$/.test(builtin)
    ? index === 1
    : VISITS_ITEMS.test(builtin) && index === 0;
  return isItem ? [{ value, part: under([ANY], part) }] : [];
}

/** What one use of a function gives it as `part` of a parameter. */
export function argumentsOf(
  code: Codebase,
  { fn, site, args }: Call,
  parameter: ts.ParameterDeclaration,
  part: Part,
): Step[] {
  const { ts } = code;
  const index = parametersOf(code, fn).indexOf(parameter);
  if (args === undefined) return givenTo(code, site, index, part);
  const spread = args.slice(0, index + 1).findIndex(ts.isSpreadElement);
  const rest = args.slice(spread === -1 ? index : spread);
  if (parameter.dotDotDotToken !== undefined) return fromList(code, rest, part);
  if (spread !== -1)
    return fromList(code, rest, under([ANY], part)).map((step) => ({ ...step, isCut: true }));
  return rest.slice(0, 1).map((value) => ({ value, part }));
}
