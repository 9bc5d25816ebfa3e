import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

/** One function's run, or the file's. */
export interface Frame {
  /** Where the function is created. */
  readonly outer: Moment | undefined;
  readonly current: Set<TSESLint.CodePathSegment>;
}

/** When a node is evaluated: in which stretches of straight-line code, and in what order. */
export interface Moment {
  readonly frame: Frame;
  readonly segments: readonly TSESLint.CodePathSegment[];
  readonly tick: number;
}

/** Records ESLint's control flow as it walks a file. It is complete at `Program:exit`. */
export class Timeline {
  readonly #moments = new Map<TSESTree.Node, Moment>();
  readonly #selves: TSESTree.ThisExpression[] = [];
  #frame: Frame | undefined;
  #ticks = 0;

  listeners(): TSESLint.RuleListener {
    const record = (node: TSESTree.Node): void => void this.#moments.set(node, this.#now()!);
    const listeners = {
      onCodePathStart: () => void (this.#frame = { outer: this.#now(), current: new Set() }),
      onCodePathEnd: () => void (this.#frame = this.#frame?.outer?.frame),
      onCodePathSegmentStart: (segment: TSESLint.CodePathSegment) =>
        this.#frame?.current.add(segment),
      onCodePathSegmentEnd: (segment: TSESLint.CodePathSegment) =>
        this.#frame?.current.delete(segment),
      Identifier: record,
      ThisExpression: (node: TSESTree.ThisExpression) => {
        record(node);
        this.#selves.push(node);
      },
      ':matches(VariableDeclarator, AssignmentExpression, CallExpression, UnaryExpression):exit':
        record,
    };
    // typescript-eslint's type of a listener has no code path events.
    return listeners as unknown as TSESLint.RuleListener;
  }

  /** Each `this` in the file. */
  get selves(): readonly TSESTree.ThisExpression[] {
    return this.#selves;
  }

  momentOf(node: TSESTree.Node): Moment | undefined {
    return this.#moments.get(node);
  }

  #now(): Moment | undefined {
    const frame = this.#frame;
    return frame && { frame, segments: [...frame.current], tick: this.#ticks++ };
  }
}
