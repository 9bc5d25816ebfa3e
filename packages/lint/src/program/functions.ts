// Which of the project's own functions a call may run.
import type * as ts from 'typescript';
import { bare, type Compilation, declarationsOf, isOwn, once } from './compilation.js';
import { signaturesOf } from './origin.js';
import { alternativesOf } from './types.js';

/** A function that has its code with it. */
export type Body = ts.FunctionLikeDeclaration & { readonly body: ts.Node };

/** A stand-in that only tests use says nothing of what the program does. */
const TEST_FILE = /[.-](?:test|spec|mock)\.[cm]?[jt]sx?$|\/__(?:tests|mocks)__\//;

/** With more implementations than this, any one of them is unlikely to be the one that runs. */
const MOST_HEIRS = 8;

export function isBody({ ts }: Compilation, node: ts.Node | undefined): node is Body {
  return node !== undefined && ts.isFunctionLike(node) && 'body' in node && node.body !== undefined;
}

/** The function that a declaration is, or starts out with. */
function bodyOf(code: Compilation, declaration: ts.Node): Body[] {
  const value = bare(code, (declaration as { initializer?: ts.Node }).initializer ?? declaration);
  return isBody(code, value) && !code.ts.isParameter(declaration) ? [value] : [];
}

/** The types that a class or an interface extends or implements, at any remove. */
export function ancestorsOf(code: Compilation, declaration: ts.Node): ts.Type[] {
  const types = new Set<ts.Type>();
  const declarations = new Set([declaration]);
  for (const each of declarations) {
    for (const clause of (each as ts.ClassLikeDeclaration).heritageClauses ?? []) {
      for (const type of clause.types.map(code.typeOf)) {
        types.add(type);
        for (const next of type.getSymbol()?.declarations ?? []) declarations.add(next);
      }
    }
  }
  return [...types];
}

/** The project's classes, by each class or interface that they stand in for. */
const heirsIn = once((code: Compilation, program: ts.Program) => {
  const heirs = new Map<ts.Symbol | undefined, ts.Node[]>();
  const classes = program
    .getSourceFiles()
    .filter((file) => isOwn(file) && !TEST_FILE.test(file.fileName))
    .flatMap((file) => file.statements.filter(code.ts.isClassDeclaration));
  for (const heir of classes) {
    for (const symbol of ancestorsOf(code, heir).flatMap((type) => type.getSymbol() ?? [])) {
      if (!heirs.has(symbol)) heirs.set(symbol, []);
      heirs.get(symbol)!.push(heir);
    }
  }
  return heirs;
});

/** The project's methods or accessors of this name on a value of `type`. */
export function membersOf(code: Compilation, type: ts.Type, name: string): Body[] {
  return alternativesOf(code, type)
    .flatMap((each) => each.getProperty(name)?.declarations ?? [])
    .flatMap((declaration) => bodyOf(code, declaration));
}

/** A service that is injected by its interface, or by an abstract class, runs one of these. */
function overridesOf(code: Compilation, callee: ts.Node): Body[] {
  const { ts } = code;
  if (!ts.isPropertyAccessExpression(callee)) return [];
  if (callee.expression.kind === ts.SyntaxKind.SuperKeyword) return [];
  const heirs = alternativesOf(code, code.typeOf(callee.expression)).flatMap(
    (type) => heirsIn(code, code.program).get(type.getSymbol()) ?? [],
  );
  if (heirs.length > MOST_HEIRS) return [];
  return heirs.flatMap((heir) => membersOf(code, code.typeOf(heir), callee.name.text));
}

const ownSignaturesOf = once((_: Compilation, type: ts.Type) => signaturesOf(type).filter(isOwn));

/** The functions of the project's that `callee` may hold. */
export function bodiesOf(code: Compilation, callee: ts.Node): Body[] {
  const { ts } = code;
  const signatures = ownSignaturesOf(code, code.typeOf(callee));
  if (signatures.length === 0) return [];
  const bodies = signatures.flatMap((signature) => {
    if (isBody(code, signature)) return signature;
    // An overload, or the type that a variable is declared with.
    const named = ts.isConstructorDeclaration(signature)
      ? signature.parent.members.filter(ts.isConstructorDeclaration)
      : declarationsOf(code, callee);
    return named.flatMap((declaration) => bodyOf(code, declaration));
  });
  return [...new Set([...bodies, ...overridesOf(code, callee)])];
}

/** What a function may return. */
export function returnedBy({ ts }: Compilation, { body }: Body): ts.Node[] {
  if (!ts.isBlock(body)) return [body];
  const values: ts.Node[] = [];
  const waiting: ts.Node[] = [body];
  for (const node of waiting) {
    if (ts.isReturnStatement(node) && node.expression) values.push(node.expression);
    else if (!ts.isExpression(node) && !ts.isFunctionLike(node) && !ts.isClassLike(node)) {
      node.forEachChild((child) => void waiting.push(child));
    }
  }
  return values;
}
