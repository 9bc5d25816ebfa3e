import type * as ts from 'typescript';
import { contains, declarationsOf, isOwn } from '../../program/compilation.js';
import type { Codebase } from '../../program/marks.js';
import type { Part, Step } from './step.js';
import { type Block, type Moment, timelineAt } from './timeline.js';
import { ownerOfThis, type Write, writesTo, writesToThis } from './writes.js';

interface History {
  readonly writes: readonly Write[];
  /** The latest first. */
  readonly byBlock: ReadonlyMap<Block, readonly { write: Write; tick: number }[]>;
}

/** Finds the writes that can reach a read, so that a variable is safe again once it is replaced. */
export class Variables {
  /** By a variable's declaration, or by a function as the holder of its `this`. */
  readonly #histories = new Map<ts.Node, History>();
  readonly #code: Codebase;

  constructor(code: Codebase) {
    this.#code = code;
  }

  /** For an identifier or `this`. */
  stepsFrom(read: ts.Node, part: Part): Step[] {
    const code = this.#code;
    const holder = this.#holderOf(read);
    if (holder === undefined) return [];
    const history = this.#historyOf(holder);
    const timeline = timelineAt(code, holder);
    const moment = timeline.momentOf(read);
    // Another file may read an exported variable at any time.
    if (moment === undefined) return history.writes.flatMap((write) => write.gives(part));
    const home = history.writes[0] && timeline.momentOf(history.writes[0].node)?.frame;
    // A closure may run after any later write.
    const later = (home === moment.frame ? [] : history.writes).filter(({ node }) => {
      const { frame, tick } = timeline.momentOf(node) ?? moment;
      return frame !== moment.frame && tick > moment.tick;
    });
    return [
      ...this.#reaching(history, read, moment, part),
      ...later.flatMap((write) => write.gives(part)),
    ];
  }

  #holderOf(read: ts.Node): ts.Node | undefined {
    const { ts } = this.#code;
    if (!ts.isIdentifier(read)) return ownerOfThis(this.#code, read);
    return declarationsOf(this.#code, read).find(
      (each) =>
        (ts.isVariableDeclaration(each) || ts.isParameter(each) || ts.isBindingElement(each)) &&
        isOwn(each),
    );
  }

  #reaching({ byBlock }: History, read: ts.Node, start: Moment, wanted: Part): Step[] {
    const steps: Step[] = [];
    const seen = new Map<Block, Set<string>>();
    const waiting = [{ ...start, part: wanted }];
    for (const { block, frame, tick, part } of waiting) {
      const states = seen.get(block) ?? new Set();
      const state = `${tick} ${part.omit.join()}`;
      if (states.has(state)) continue;
      seen.set(block, states.add(state));

      let left: Part | undefined = part;
      for (const { write, tick: written } of byBlock.get(block) ?? []) {
        if (written >= tick || left === undefined) continue;
        steps.push(...write.gives(left));
        left = write.keeps(left);
      }
      if (left === undefined) continue;
      const { before, abrupt } = block;
      const isAbrupt = abrupt !== undefined && contains(abrupt.clause, read);
      for (const each of isAbrupt ? [...before, ...abrupt.before] : before) {
        waiting.push({ block: each, frame, tick: Infinity, part: left });
      }
      if (block === frame.entry && frame.outer) waiting.push({ ...frame.outer, part: left });
    }
    return steps;
  }

  #historyOf(holder: ts.Node): History {
    const known = this.#histories.get(holder);
    if (known !== undefined) return known;
    const code = this.#code;
    const isThis = code.ts.isFunctionLike(holder) || code.ts.isPropertyDeclaration(holder);
    const writes = isThis ? writesToThis(code, holder) : writesTo(code, holder);
    const timeline = timelineAt(code, holder);
    const byBlock = new Map<Block, { write: Write; tick: number }[]>();
    for (let write of writes) {
      // What a callback writes may hold from where the callback is created, or may never happen.
      for (let at = timeline.momentOf(write.node); at !== undefined; at = at.frame.outer) {
        if (!byBlock.has(at.block)) byBlock.set(at.block, []);
        byBlock.get(at.block)!.push({ write, tick: at.tick });
        write = { ...write, keeps: (part) => part };
      }
    }
    for (const list of byBlock.values()) list.sort((a, b) => b.tick - a.tick);
    this.#histories.set(holder, { writes, byBlock });
    return { writes, byBlock };
  }
}
