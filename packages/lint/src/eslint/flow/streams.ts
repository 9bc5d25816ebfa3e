// What passes through RxJS. A stream is read as a list of the values that it emits.
import type * as ts from 'typescript';
import type { Codebase } from '../../program/marks.js';
import { calleeOrigins } from '../../program/origin.js';
import { fromList } from './literals.js';
import { resultsOf } from './results.js';
import { ANY, anyItem, type Part, type Step, under, WHOLE, within } from './step.js';
import { type Invocation, isMember } from './syntax.js';

/** They emit the values that they are given, or some of them. */
const PASSES_ON =
  /^(?:tap|filter|first|last|(?:take|skip)\w*|distinct\w*|delay|(?:debounce|throttle)Time|timeout|retry|catchError|finalize|share\w*)$/;
/** Their callback returns a promise, a list or a stream of what they emit. */
const FLATTENS = /^(?:merge|concat|switch|exhaust)Map$/;
/** Their first argument is called with each value. */
const VISITS = /^(?:tap|filter|first|last|(?:take|skip)While|map|\w+Map)$/;

function nameInRx(code: Codebase, node: ts.Node): string | undefined {
  if (!code.ts.isCallExpression(node)) return undefined;
  return calleeOrigins(code, node.expression).find((each) => each.package === 'rxjs')?.name;
}

/** `part` of each value that has passed the first `count` operators of a `pipe`. */
function after(code: Codebase, pipe: ts.CallExpression, count: number, part: Part): Step[] {
  for (const operator of pipe.arguments.slice(0, count).reverse()) {
    const name = nameInRx(code, operator) ?? '';
    if (PASSES_ON.test(name)) continue;
    const [fn] = (operator as ts.CallExpression).arguments ?? [];
    if (name === 'map') return resultsOf(code, fn, part);
    if (!FLATTENS.test(name) || fn === undefined) return [];
    const [signature] = code.typeOf(fn).getCallSignatures();
    const isPromise = signature?.getReturnType().getProperty('then') !== undefined;
    return resultsOf(code, fn, isPromise ? part : under([ANY], part));
  }
  const callee = pipe.expression;
  return isMember(code, callee) ? [{ value: callee.expression, part: under([ANY], part) }] : [];
}

/** `part` of what one of RxJS's functions returns. */
export function fromStream(code: Codebase, call: Invocation, part: Part): Step[] {
  const args: readonly ts.Node[] = call.arguments ?? [];
  const [value] = args;
  if (value === undefined) return [];
  const item = within([ANY], part) ?? WHOLE;
  switch (nameInRx(code, call)) {
    case 'firstValueFrom':
    case 'lastValueFrom':
      return [{ value, part: under([ANY], part) }];
    case 'of':
      return fromList(code, args, anyItem(part));
    case 'from':
      return [{ value, part: code.typeOf(value).getProperty('then') ? item : anyItem(part) }];
    case 'Observable.pipe':
      return after(code, call as ts.CallExpression, args.length, item);
    default:
      return [];
  }
}

/** `part` of each value with which an operator, or `subscribe`, calls its first argument. */
export function emittedTo(code: Codebase, call: ts.CallExpression, part: Part): Step[] {
  const name = nameInRx(code, call) ?? '';
  if (name === 'Observable.subscribe' && isMember(code, call.expression))
    return [{ value: call.expression.expression, part: under([ANY], part) }];
  if (!VISITS.test(name) || nameInRx(code, call.parent) !== 'Observable.pipe') return [];
  const pipe = call.parent as ts.CallExpression;
  return after(code, pipe, pipe.arguments.indexOf(call), part);
}

/** The call that is given `callback` as an observer's, as in `subscribe({ next: callback })`. */
export function observerOf({ ts }: Codebase, callback: ts.Node): ts.CallExpression | undefined {
  const field = callback.parent;
  if (!ts.isPropertyAssignment(field) || field.name.getText() !== 'next') return undefined;
  return ts.isCallExpression(field.parent.parent) ? field.parent.parent : undefined;
}
