import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { TypedFile } from '../typed-file.js';
import type { Part, Step } from './step.js';
import type { Frame, Moment, Timeline } from './timeline.js';
import { type Write, writesTo } from './writes.js';

type Segment = TSESLint.CodePathSegment;

interface History {
  readonly writes: readonly Write[];
  /** The latest first. */
  readonly bySegment: ReadonlyMap<Segment, readonly { write: Write; tick: number }[]>;
}

export function variableOf(
  file: TypedFile,
  identifier: TSESTree.Identifier,
): TSESLint.Scope.Variable | undefined {
  let scope: TSESLint.Scope.Scope | null = file.source.getScope(identifier);
  while (scope !== null && !scope.set.has(identifier.name)) scope = scope.upper;
  return scope?.set.get(identifier.name);
}

function contains(outer: TSESTree.Node, inner: TSESTree.Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

/** Finds the writes that can reach a read, so that a variable is safe again once it is replaced. */
export class Variables {
  readonly #histories = new Map<TSESLint.Scope.Variable, History>();
  readonly #file: TypedFile;
  readonly #timeline: Timeline;

  constructor(file: TypedFile, timeline: Timeline) {
    this.#file = file;
    this.#timeline = timeline;
  }

  stepsFrom(read: TSESTree.Identifier, part: Part): Step[] {
    const variable = variableOf(this.#file, read);
    const moment = this.#timeline.momentOf(read);
    if (variable === undefined || moment === undefined) return [];
    const history = this.#historyOf(variable);
    const isCaptured =
      variable.scope.variableScope !== this.#file.source.getScope(read).variableScope;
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

  #historyOf(variable: TSESLint.Scope.Variable): History {
    const known = this.#histories.get(variable);
    if (known !== undefined) return known;
    const writes = writesTo(this.#file, variable);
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
    this.#histories.set(variable, { writes, bySegment });
    return { writes, bySegment };
  }
}
