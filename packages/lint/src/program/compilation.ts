import type * as ts from 'typescript';

/**
 * A program, with the compiler that made it. ESLint and ts-morph each bring their own, and syntax
 * kinds are numbered differently in each version, so no file here imports one.
 */
export interface Compilation {
  readonly ts: typeof ts;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
}

export function compilationOf(compiler: typeof ts, program: ts.Program): Compilation {
  return { ts: compiler, program, checker: program.getTypeChecker() };
}

/** `root` and all below it. It does not recurse, as generated code can nest thousands deep. */
export function* nodesIn(root: ts.Node): Generator<ts.Node> {
  const waiting = [root];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    yield node;
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) waiting.push(child);
  }
}

/** The declarations of what a name refers to, through any imports and re-exports. */
export function declarationsOf({ ts, checker }: Compilation, node: ts.Node): ts.Declaration[] {
  const symbol =
    ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(
          ts.isElementAccessExpression(node) ? node.argumentExpression : node,
        );
  const isAlias = symbol !== undefined && (symbol.flags & ts.SymbolFlags.Alias) !== 0;
  return (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
}

/** The name that a node declares, where it is fixed. */
export function nameOf({ ts, checker }: Compilation, node: ts.Node): string | undefined {
  const { name } = node as { name?: ts.Node };
  if (name === undefined) return undefined;
  if (!ts.isComputedPropertyName(name)) return (name as { text?: string }).text;
  const type = checker.getTypeAtLocation(name.expression);
  return type.isStringLiteral() ? type.value : undefined;
}
