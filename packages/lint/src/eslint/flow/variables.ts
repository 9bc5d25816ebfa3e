import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { TypedFile } from '../typed-file.js';
import type { Part, Step } from './step.js';
import type { Frame, Moment, Timeline } from './timeline.js';
import { mutation, type Write, writesTo } from './writes.js';

type Segment = TSESLint.CodePathSegment;

/** A variable, or the scope of a function as the holder of its `this`. */
type Holder = TSESLint.Scope.Variable | TSESLint.Scope.Scope;

interface History {
  readonly writes: readonly Write[];
  /** The latest first. */
  readonly bySegment: ReadonlyMap<Segment, readonly { write: Write; tick: number }[]>;
}

function variableOf(
  file: TypedFile,
  identifier: TSESTree.Identifier,
): TSESLint.Scope.Variable | undefined {
  let scope: TSESLint.Scope.Scope | null = file.source.getScope(identifier);
  while (scope !== null && !scope.set.has(identifier.name)) scope = scope.upper;
  return scope?.set.get(identifier.name);
}

function scopeOfThis(file: TypedFile, node: TSESTree.ThisExpression): TSESLint.Scope.Scope {
  let scope = file.source.getScope(node).variableScope;
  while (scope.type === 'function' && scope.block.type === 'ArrowFunctionExpression') {
    scope = scope.upper.variableScope;
  }
  return scope;
}

function contains(outer: TSESTree.Node, inner: TSESTree.Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

/** Finds the writes that can reach a read, so that a variable is safe again once it is replaced. */
export class Variables {
  readonly #histories = new Map<Holder, History>();
  readonly #file: TypedFile;
  readonly #timeline: Timeline;

  constructor(file: TypedFile, timeline: Timeline) {
    this.#file = file;
    this.#timeline = timeline;
  }

  stepsFrom(read: TSESTree.Identifier | TSESTree.ThisExpression, part: Part): Step[] {
    const file = this.#file;
    const holder = read.type === 'Identifier' ? variableOf(file, read) : scopeOfThis(file, read);
    const moment = this.#timeline.momentOf(read);
    if (holder === undefined || moment === undefined) return [];
    const history = this.#historyOf(holder);
    const home = 'scope' in holder ? holder.scope.variableScope : holder;
    const isCaptured = home !== file.source.getScope(read).variableScope;
    // A closure may run after any later write, and a `try` block may be left after any of its own.
    const interrupted = this.#file.source
      .getAncestors(read)
      .flatMap((node) =>
        node.type === 'TryStatement' && !contains(node.block, read) ? node.block : [],
      );
    const unordered = history.writes.filter(({ node }) => {
      const { frame, tick } = this.#timeline.momentOf(node) ?? moment;
      if (isCaptured && frame !== moment.frame && tick > moment.tick) return true;
      return interrupted.some((block) => contains(block, node));
    });
    return [
      ...this.#reaching(history, moment, part),
      ...unordered.flatMap((write) => write.gives(part)),
    ];
  }

  #reaching({ bySegment }: History, read: Moment, wanted: Part): Step[] {
    const steps: Step[] = [];
    const seen = new Set<string>();
    const waiting: { segment: Segment; frame: Frame; tick: number; part: Part }[] = [];
    const visit = ({ segments, frame, tick }: Moment, part: Part): void => {
      for (const segment of segments) {
        const state = JSON.stringify([segment.id, tick, part]);
        if (!seen.has(state)) waiting.push({ segment, frame, tick, part });
        seen.add(state);
      }
    };

    visit(read, wanted);
    for (const { segment, frame, tick, part } of waiting) {
      let left: Part | undefined = part;
      for (const { write, tick: written } of bySegment.get(segment) ?? []) {
        if (written >= tick || left === undefined) continue;
        steps.push(...write.gives(left));
        left = write.keeps(left);
      }
      if (left === undefined) continue;
      if (segment.prevSegments.length > 0)
        visit({ segments: segment.prevSegments, frame, tick: Infinity }, left);
      else if (frame.outer !== undefined) visit(frame.outer, left);
    }
    return steps;
  }

  #writesTo(holder: Holder): Write[] {
    if ('scope' in holder) return writesTo(this.#file, holder);
    return this.#timeline.selves
      .filter((node) => contains(holder.block, node) && scopeOfThis(this.#file, node) === holder)
      .flatMap((node) => mutation(this.#file, node) ?? []);
  }

  #historyOf(holder: Holder): History {
    const known = this.#histories.get(holder);
    if (known !== undefined) return known;
    const writes = this.#writesTo(holder);
    const bySegment = new Map<Segment, { write: Write; tick: number }[]>();
    for (let write of writes) {
      // What a callback writes may hold from where the callback is created, or may never happen.
      for (let at = this.#timeline.momentOf(write.node); at !== undefined; at = at.frame.outer) {
        for (const segment of at.segments) {
          if (!bySegment.has(segment)) bySegment.set(segment, []);
          bySegment.get(segment)!.push({ write, tick: at.tick });
        }
        write = { ...write, keeps: (part) => part };
      }
    }
    for (const list of bySegment.values()) list.sort((a, b) => b.tick - a.tick);
    this.#histories.set(holder, { writes, bySegment });
    return { writes, bySegment };
  }
}
