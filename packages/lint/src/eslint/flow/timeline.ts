// The control flow of a file. ESLint's own covers only the file that it is linting.
import type * as ts from 'typescript';
import { type Compilation, once } from '../../program/compilation.js';

/** A stretch of straight-line code. */
export interface Block {
  readonly before: Block[];
  /** For a `finally` clause, where a throw or a jump may come from. What follows it sees neither. */
  readonly abrupt?: { readonly clause: ts.Node; readonly before: readonly Block[] };
}

/** One function's run, or the file's. */
export interface Frame {
  readonly node: ts.Node;
  readonly entry: Block;
  /** Where the function is created. */
  readonly outer: Moment | undefined;
}

/** When a node has been evaluated: in which block, and in what order. */
export interface Moment {
  readonly frame: Frame;
  readonly block: Block;
  readonly tick: number;
}

/** A statement that `break` or `continue` may leave, with the blocks that do. */
interface Exits {
  readonly node: ts.Node;
  readonly breaks: Block[];
  readonly continues: Block[];
}

/** Generated code can nest deeper than the stack allows. What lies below this is not followed. */
const DEEPEST = 1000;

class Timeline {
  readonly #ts: typeof ts;
  readonly #moments = new Map<ts.Node, Moment>();
  readonly #mentions = new Map<string, ts.Node[]>();
  readonly #exits: Exits[] = [];
  #frame: Frame;
  #block: Block = { before: [] };
  /** Inside a `try`, each state in which it may be left. */
  #thrown: Block[] | undefined;
  #ticks = 0;
  #depth = 0;

  constructor(compiler: typeof ts, file: ts.SourceFile) {
    this.#ts = compiler;
    this.#frame = { node: file, entry: this.#block, outer: undefined };
    file.forEachChild(this.#visit);
  }

  momentOf(node: ts.Node): Moment | undefined {
    return this.#moments.get(node);
  }

  /** Each identifier with this text, or each `this`. */
  mentionsOf(name: string): readonly ts.Node[] {
    return this.#mentions.get(name) ?? [];
  }

  readonly #visit = (node: ts.Node | undefined): void => {
    if (node === undefined || this.#depth === DEEPEST) return;
    this.#depth++;
    this.#evaluate(node);
    this.#depth--;
  };

  #evaluate(node: ts.Node): void {
    const ts = this.#ts;
    const { SyntaxKind: is } = ts;
    if (ts.isIdentifier(node)) this.#mention(node.text, node);
    else if (node.kind === is.ThisKeyword) this.#mention('this', node);
    else if (ts.isPropertyAccessExpression(node)) this.#visit(node.expression);
    else if (ts.isFunctionLike(node) || ts.isPropertyDeclaration(node)) this.#function(node);
    else if (ts.isIfStatement(node))
      this.#branch(node.expression, node.thenStatement, node.elseStatement);
    else if (ts.isConditionalExpression(node))
      this.#branch(node.condition, node.whenTrue, node.whenFalse);
    else if (ts.isIterationStatement(node, false)) this.#loop(node);
    else if (ts.isSwitchStatement(node)) this.#switch(node);
    else if (ts.isTryStatement(node)) this.#try(node);
    else if (ts.isBreakOrContinueStatement(node)) this.#jump(node);
    else if (ts.isLabeledStatement(node)) {
      const { breaks } = this.#leaving(node, () => this.#visit(node.statement));
      this.#start([this.#block, ...breaks]);
    } else if (ts.isBinaryExpression(node)) {
      const operator = ts.tokenToString(node.operatorToken.kind) ?? '';
      if (/^(?:&&|\|\||\?\?)/.test(operator)) this.#branch(node.left, node.right);
      else node.forEachChild(this.#visit);
      this.#done(node);
    } else {
      node.forEachChild(this.#visit);
      if (ts.isReturnStatement(node) || ts.isThrowStatement(node)) this.#start([]);
      if (
        ts.isVariableDeclaration(node) ||
        ts.isCallExpression(node) ||
        ts.isDeleteExpression(node)
      )
        this.#done(node);
    }
  }

  #now(): Moment {
    return { frame: this.#frame, block: this.#block, tick: this.#ticks++ };
  }

  #start(before: Block[]): Block {
    return (this.#block = { before });
  }

  #mention(name: string, node: ts.Node): void {
    if (!this.#mentions.has(name)) this.#mentions.set(name, []);
    this.#mentions.get(name)!.push(node);
    this.#moments.set(node, this.#now());
  }

  /** The end of something that may write to a variable. */
  #done(node: ts.Node): void {
    this.#moments.set(node, this.#now());
    if (this.#thrown === undefined) return;
    this.#thrown.push(this.#block);
    this.#start([this.#block]);
  }

  #function(node: ts.Node): void {
    const [outer, thrown] = [this.#now(), this.#thrown];
    this.#frame = { node, entry: this.#start([]), outer };
    this.#thrown = undefined;
    // A function's entry is when it gets its `this`.
    this.#moments.set(node, this.#now());
    node.forEachChild(this.#visit);
    [this.#frame, this.#block, this.#thrown] = [outer.frame, outer.block, thrown];
  }

  #branch(test: ts.Node, one: ts.Node, other?: ts.Node): void {
    this.#visit(test);
    const fork = this.#block;
    const ends = [one, other].map((node) => {
      this.#start([fork]);
      this.#visit(node);
      return this.#block;
    });
    this.#start(ends);
  }

  #leaving(node: ts.Node, visit: (exits: Exits) => void): Exits {
    const exits = { node, breaks: [], continues: [] };
    this.#exits.push(exits);
    visit(exits);
    return this.#exits.pop()!;
  }

  #jump(jump: ts.BreakOrContinueStatement): void {
    const ts = this.#ts;
    const isBreak = ts.isBreakStatement(jump);
    const exits = this.#exits.findLast(({ node }) => {
      if (jump.label === undefined)
        return ts.isIterationStatement(node, false) || (isBreak && ts.isSwitchStatement(node));
      const labelled = isBreak ? node : node.parent;
      return ts.isLabeledStatement(labelled) && labelled.label.text === jump.label.text;
    });
    exits?.[isBreak ? 'breaks' : 'continues'].push(this.#block);
    this.#start([]);
  }

  #loop(node: ts.IterationStatement): void {
    const ts = this.#ts;
    const counted = ts.isForStatement(node) ? node : undefined;
    const each = ts.isForOfStatement(node) || ts.isForInStatement(node) ? node : undefined;
    const test = counted ? counted.condition : (node as ts.WhileStatement).expression;
    this.#visit(counted?.initializer ?? each?.expression);
    const top = this.#start([this.#block]);
    const { breaks } = this.#leaving(node, (exits) => {
      const check = (): void => {
        if (each === undefined) this.#visit(test);
        if (test && test.kind !== ts.SyntaxKind.TrueKeyword) exits.breaks.push(this.#block);
        this.#start([this.#block]);
      };
      if (!ts.isDoStatement(node)) check();
      this.#visit(each?.initializer);
      this.#visit(node.statement);
      this.#start([this.#block, ...exits.continues]);
      this.#visit(counted?.incrementor);
      if (ts.isDoStatement(node)) check();
    });
    top.before.push(this.#block);
    this.#start(breaks);
  }

  #switch(node: ts.SwitchStatement): void {
    this.#visit(node.expression);
    const fork = this.#block;
    const { clauses } = node.caseBlock;
    const { breaks } = this.#leaving(node, () => {
      for (const clause of clauses) {
        this.#start([fork, this.#block]);
        clause.forEachChild(this.#visit);
      }
    });
    this.#start([
      this.#block,
      ...breaks,
      ...(clauses.some(this.#ts.isDefaultClause) ? [] : [fork]),
    ]);
  }

  #try({ tryBlock, catchClause, finallyBlock }: ts.TryStatement): void {
    const outer = this.#thrown;
    const thrown = (this.#thrown = [this.#block]);
    this.#start([this.#block]);
    this.#visit(tryBlock);
    const before = [this.#block];
    if (catchClause !== undefined) {
      this.#start([...thrown]);
      this.#visit(catchClause);
      before.push(this.#block);
    }
    for (const block of thrown) outer?.push(block);
    this.#thrown = outer;
    this.#block = finallyBlock
      ? { before, abrupt: { clause: finallyBlock, before: thrown } }
      : { before };
    this.#visit(finallyBlock);
  }
}

/** It rests on syntax alone, so it outlives the programs that an editor makes. */
const ofFile = once(({ ts }: Compilation, file: ts.SourceFile) => new Timeline(ts, file));

export function timelineAt(code: Compilation, node: ts.Node): Timeline {
  return ofFile(code, node.getSourceFile());
}
