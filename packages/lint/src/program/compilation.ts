import type * as ts from 'typescript';

/**
 * A program, with the compiler that made it. ESLint and ts-morph each bring their own, and syntax
 * kinds are numbered differently in each version, so no file here imports one.
 */
export interface Compilation {
  readonly ts: typeof ts;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  /** The checker works an expression's type out again each time that it is asked. This does not. */
  typeOf(node: ts.Node): ts.Type;
}

/**
 * Works `compute` out once for each key. A type belongs to one program, but an editor keeps a node
 * from one program to the next, so what is kept for a node must rest on its own file alone.
 */
export function once<C, K extends object, V>(
  compute: (code: C, key: K) => V,
): (code: C, key: K) => V {
  const known = new WeakMap<K, V>();
  return (code, key) => {
    if (!known.has(key)) known.set(key, compute(code, key));
    return known.get(key)!;
  };
}

export function compilationOf(compiler: typeof ts, program: ts.Program): Compilation {
  const checker = program.getTypeChecker();
  const types = new Map<ts.Node, ts.Type>();
  const typeOf = (node: ts.Node): ts.Type => {
    if (!types.has(node)) types.set(node, checker.getTypeAtLocation(node));
    return types.get(node)!;
  };
  return { ts: compiler, program, checker, typeOf };
}

/** Whether a node is in the project's source, and not in a library's declarations. */
export function isOwn(node: ts.Node): boolean {
  return !node.getSourceFile().isDeclarationFile;
}

/** For two nodes of one file. */
export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end;
}

/** An expression, less the parentheses around it. */
export function bare({ ts }: Compilation, node: ts.Node): ts.Node {
  while (ts.isParenthesizedExpression(node)) node = node.expression;
  return node;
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

/** The names under which its own file exports a declaration. */
export function exportedNamesOf({ ts, checker }: Compilation, declaration: ts.Node): string[] {
  const module = checker.getSymbolAtLocation(declaration.getSourceFile());
  const targetOf = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return (module ? checker.getExportsOfModule(module) : [])
    .filter((symbol) => targetOf(symbol).declarations?.some((each) => each === declaration))
    .map((symbol) => symbol.name);
}
