import type * as ts from 'typescript';
import { contains } from '../../program/compilation.js';
import { type Body, isBody } from '../../program/functions.js';
import type { Codebase } from '../../program/marks.js';
import { argumentsOf } from './calls.js';
import { fromEarlierCalls } from './instances.js';
import { fromTarget } from './patterns.js';
import { type Call, idOf, KEYS, type Lead, type Part, type Source, type Step } from './step.js';
import { Variables } from './variables.js';
import { referencesTo } from './writes.js';

/** How many functions deep a result is followed. */
const DEEPEST = 8;
/** How many places one search may look at, so that no program makes it slow. */
const MOST_STEPS = 5000;

export interface Search {
  readonly seeks: readonly Source['is'][];
  fromValue(node: ts.Node, part: Part, variables: Variables): Step[];
}

/** A part of a parameter whose value only the function's callers know. */
export interface Input {
  readonly parameter: ts.ParameterDeclaration;
  readonly part: Part;
}

export interface Trace {
  /** The nearest. */
  source?: Source;
  readonly inputs: Input[];
}

/** The calls that the search has gone into, so that it leaves each by the way that it came. */
class Stack {
  readonly call: Call | undefined;
  readonly outer: Stack | undefined;
  readonly depth: number;
  /** What has been looked at inside these calls. */
  readonly seen = new Map<ts.Node, Set<string>>();
  readonly #inner: Stack[] = [];

  constructor(call?: Call, outer?: Stack) {
    this.call = call;
    this.outer = outer;
    this.depth = outer === undefined ? 0 : outer.depth + 1;
  }

  /** Nothing where that would go too deep. */
  entering(call: Call): Stack | undefined {
    if (this.depth === DEEPEST) return undefined;
    const known = this.#inner.find(
      (each) => each.call!.site === call.site && each.call!.fn === call.fn,
    );
    if (known === undefined) this.#inner.push(new Stack(call, this));
    return known ?? this.#inner.at(-1);
  }

  /** The stack as it was in the latest call of `fn`. */
  in(fn: ts.Node): Stack | undefined {
    return this.call?.fn === fn ? this : this.outer?.in(fn);
  }
}

interface Trail {
  readonly stack: Stack;
  readonly isCut: boolean;
  /** Whether it has passed from one function to another. */
  readonly isFar: boolean;
}

/** The names of a raw object's fields are no secret. Only a name that is itself computed may be. */
function leadsToKeys(step: Step): boolean {
  return 'part' in step && (step.isKey === true || step.part.path.includes(KEYS));
}

/** Follows values back through a program. */
export class Tracer {
  readonly #code: Codebase;
  readonly #search: Search;
  readonly #variables: Variables;
  /** One step from an expression is the same in every search. */
  readonly #steps = new Map<ts.Node, Map<string, Step[]>>();

  constructor(code: Codebase, search: Search) {
    this.#code = code;
    this.#search = search;
    this.#variables = new Variables(code);
  }

  /** What can reach one of `start`. `isFar` says that the sink is in another function. */
  trace(start: readonly Step[], isFar: boolean): Trace {
    const trace: Trace = { inputs: [] };
    const waiting: [Lead, Trail][] = [];
    let wantsKeys = false;
    const follow = (steps: readonly Step[], from: Trail): void => {
      for (const step of wantsKeys ? steps.filter(leadsToKeys) : steps) {
        if ('is' in step) {
          if (this.#search.seeks.includes(step.is)) trace.source ??= step;
          continue;
        }
        const trail = this.#along(from, step);
        if (trail !== undefined && waiting.length < MOST_STEPS) waiting.push([step, trail]);
      }
    };

    follow(start, { stack: new Stack(), isCut: false, isFar });
    for (const [lead, trail] of waiting) {
      const code = this.#code;
      const { ts } = code;
      const { part } = lead;
      wantsKeys = part.path.includes(KEYS);
      if ('value' in lead) {
        follow(this.#fromValue(lead.value, part), trail);
        continue;
      }
      const { target } = lead;
      if (ts.isParameter(target)) {
        const fn = target.parent;
        const { call, outer } = trail.stack.in(fn) ?? {};
        if (call && outer)
          follow(argumentsOf(code, call, target, part), { ...trail, stack: outer });
        else if (isBody(code, fn)) {
          for (const site of this.#mentionsOf(fn))
            follow(argumentsOf(code, { fn, site }, target, part), trail);
          if (!trail.isCut) trace.inputs.push({ parameter: target, part });
        }
      } else if (ts.isFunctionLike(target) || ts.isPropertyDeclaration(target)) {
        const { call, outer } = trail.stack.in(target) ?? {};
        if (call?.self && outer) follow([{ value: call.self, part }], { ...trail, stack: outer });
        if (!trail.isCut) follow(fromEarlierCalls(code, target, part), { ...trail, isFar: true });
      } else {
        follow(fromTarget(code, target, part), trail);
      }
    }
    return trace;
  }

  #fromValue(value: ts.Node, part: Part): Step[] {
    const node = this.#code.ts.isSpreadElement(value) ? value.expression : value;
    const known = this.#steps.get(node) ?? new Map<string, Step[]>();
    const key = idOf(part);
    const steps = known.get(key) ?? this.#search.fromValue(node, part, this.#variables);
    this.#steps.set(node, known.set(key, steps));
    return steps;
  }

  /** The trail once it has taken `lead`, unless it ends there or has been there. */
  #along(from: Trail, lead: Lead): Trail | undefined {
    const { enters } = lead;
    const isInline =
      enters !== undefined &&
      enters.fn.getSourceFile() === enters.site.getSourceFile() &&
      contains(enters.site, enters.fn);
    const stack = enters === undefined ? from.stack : from.stack.entering(enters);
    const isCut = from.isCut || lead.isCut === true;
    const isFar = from.isFar || (enters !== undefined && !isInline);
    // A function that takes a piece of a value is most often a mask.
    if (stack === undefined || (isCut && isFar)) return undefined;
    const node = 'value' in lead ? lead.value : lead.target;
    const states = stack.seen.get(node) ?? new Set();
    const state = `${+('value' in lead)}${+isCut}${+isFar}${idOf(lead.part)}`;
    if (states.has(state)) return undefined;
    stack.seen.set(node, states.add(state));
    return { stack, isCut, isFar };
  }

  /** Each place in its own file where a function is written or named. */
  #mentionsOf(fn: Body): ts.Node[] {
    const { ts } = this.#code;
    if (ts.isClassElement(fn)) return [];
    return [fn, ...referencesTo(this.#code, ts.isVariableDeclaration(fn.parent) ? fn.parent : fn)];
  }
}
