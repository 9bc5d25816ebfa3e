// Finds what reaches a sink. Where a function hands its parameter to one, each call of it is a sink
// too, so a report stands where the value is given away, and a helper is worked out only once.
import type * as ts from 'typescript';
import { nodesIn } from '../../program/compilation.js';
import { bodiesOf } from '../../program/functions.js';
import type { Codebase } from '../../program/marks.js';
import { argumentsOf, callsAt, givenTo } from './calls.js';
import { type Call, idOf, type Source, type Step, WHOLE } from './step.js';
import { isInvocation } from './syntax.js';
import { type Input, type Search, Tracer } from './tracer.js';

/** How many parts of its parameters one function is known to write out. It ends any recursion. */
const MOST_PASSAGES = 64;

/** A value that is written out. */
export interface Output<Sink> {
  readonly node: ts.Node;
  readonly sink: Sink;
  readonly steps: readonly Step[];
  /** Where the sink is, if it is inside a function that is given the value. */
  readonly at?: ts.Node;
}

export interface Finding<Sink> extends Output<Sink> {
  readonly source: Source;
}

export interface Sinks<Sink> extends Search {
  /** Nothing where `node` is no sink. */
  outputsAt(node: ts.Node): readonly Output<Sink>[] | undefined;
  /** Whether what reaches `sink` inside this call goes no further. */
  stopsAt?(call: Call, sink: Sink): boolean;
}

/** A part of a parameter that its function writes out. */
interface Passage<Sink> extends Input {
  readonly sink: Sink;
  readonly at: ts.Node;
}

interface Uses<Sink> {
  readonly calls: Call[];
  readonly passages: Map<string, Passage<Sink>>;
}

/** The top-level statement around a node: the unit in which code is read. */
function unitOf(node: ts.Node): ts.Node {
  while (node.parent.parent !== undefined) node = node.parent;
  return node;
}

export class Findings<Sink> {
  readonly #code: Codebase;
  readonly #sinks: Sinks<Sink>;
  readonly #tracer: Tracer;
  readonly #byUnit = new Map<ts.Node, Map<ts.Node, Finding<Sink>>>();
  readonly #byFunction = new Map<ts.Node, Uses<Sink>>();

  constructor(code: Codebase, sinks: Sinks<Sink>) {
    this.#code = code;
    this.#sinks = sinks;
    this.#tracer = new Tracer(code, sinks);
  }

  in(file: ts.SourceFile): Finding<Sink>[] {
    const outputs = this.#read(file.statements);
    for (const output of outputs) {
      const { node, sink, at } = output;
      const { source, inputs } = this.#tracer.trace(output.steps, at !== undefined);
      const found = this.#byUnit.get(unitOf(node))!;
      if (source !== undefined && !found.has(node)) found.set(node, { ...output, source });
      // A parameter elsewhere would make the result depend on which files were linted before.
      for (const input of inputs.filter(({ parameter }) => unitOf(parameter) === unitOf(node))) {
        for (const next of this.#learn({ ...input, sink, at: at ?? node })) outputs.push(next);
      }
    }
    return file.statements.flatMap((unit) => [...this.#byUnit.get(unit)!.values()]);
  }

  /** The outputs of these units and of all that they call, less those that were read before. */
  #read(start: readonly ts.Node[]): Output<Sink>[] {
    const outputs: Output<Sink>[] = [];
    const units = new Set(start);
    for (const unit of units) {
      if (this.#byUnit.has(unit)) continue;
      this.#byUnit.set(unit, new Map());
      for (const node of nodesIn(unit)) {
        const direct = this.#sinks.outputsAt(node);
        if (direct !== undefined) outputs.push(...direct);
        for (const call of direct === undefined ? this.#callsAt(node) : []) {
          const { calls, passages } = this.#usesOf(call.fn);
          calls.push(call);
          units.add(unitOf(call.fn));
          for (const passage of passages.values()) outputs.push(...this.#through(call, passage));
        }
      }
    }
    return outputs;
  }

  #callsAt(node: ts.Node): Call[] {
    const code = this.#code;
    const { ts } = code;
    if (!isInvocation(code, node)) return [];
    const [site] = node.arguments ?? [];
    if (site === undefined) return [];
    const calls = callsAt(code, node);
    if (calls.length > 0 || !ts.isPropertyAccessExpression(node.expression)) return calls;
    if (!ts.isIdentifier(site) && !ts.isPropertyAccessExpression(site)) return [];
    if (givenTo(code, site, 0, WHOLE).length === 0) return [];
    // `emails.forEach(notify)`. The tracer itself finds where a file hands on its own function.
    return bodiesOf(code, site)
      .filter((fn) => !ts.isIdentifier(site) || fn.getSourceFile() !== site.getSourceFile())
      .map((fn) => ({ fn, site }));
  }

  #usesOf(fn: ts.Node): Uses<Sink> {
    if (!this.#byFunction.has(fn)) this.#byFunction.set(fn, { calls: [], passages: new Map() });
    return this.#byFunction.get(fn)!;
  }

  /** The outputs that a passage adds, if it is new. */
  #learn(passage: Passage<Sink>): Output<Sink>[] {
    const { parameter, part, sink } = passage;
    const { calls, passages } = this.#usesOf(parameter.parent);
    const key = JSON.stringify([parameter.pos, idOf(part), sink]);
    if (passages.has(key) || passages.size === MOST_PASSAGES) return [];
    passages.set(key, passage);
    return calls.flatMap((call) => this.#through(call, passage));
  }

  #through(call: Call, { parameter, part, sink, at }: Passage<Sink>): Output<Sink>[] {
    if (this.#sinks.stopsAt?.(call, sink)) return [];
    return argumentsOf(this.#code, call, parameter, part).map((step) => ({
      node: call.args !== undefined && 'value' in step ? step.value : call.site,
      sink,
      steps: [step],
      at,
    }));
  }
}
