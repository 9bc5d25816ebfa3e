// Finds each use of our decorators, written as syntax or as a plain call.
import type * as ts from 'typescript';
import { type Compilation, declarationsOf, nameOf, nodesIn } from './compilation.js';
import { resolve, textOf } from './constants.js';
import { installedIn } from './installed/packages.js';
import { thingIn, type Value } from './installed/values.js';
import { ourFunction, ourName } from './origin.js';

const KINDS = ['classified', 'loggedAs', 'redacted', 'taxonomy'] as const;

/** A class, or the variable that holds one made by a call, such as a Mongoose model. */
export type Owner = ts.ClassLikeDeclaration | ts.VariableDeclaration;

export interface Decoration {
  readonly kind: (typeof KINDS)[number] | 'notLogged' | 'unredacted';
  readonly args: readonly ts.Expression[];
  /** In place of `args`, where an installed package has given them. */
  readonly compiled?: readonly Value[];
  /** The class that it is applied to. */
  readonly owner: Owner;
  /** The field, unless it is applied to the class itself. */
  readonly key: string | undefined;
  readonly node: ts.Node;
}

type Candidate = ts.Decorator | ts.CallExpression;

/** An editor makes a new program at each keystroke, but keeps the files that did not change. */
const candidatesByFile = new WeakMap<ts.SourceFile, Candidate[]>();

function prototypeOwner({ ts }: Compilation, node: ts.Expression): ts.Expression | undefined {
  return ts.isPropertyAccessExpression(node) && node.name.text === 'prototype'
    ? node.expression
    : undefined;
}

/** By syntax alone, which spares asking for the type of every call in the program. */
function isCandidate(code: Compilation, node: ts.Node): node is Candidate {
  const { ts } = code;
  if (!ts.isCallExpression(node)) return ts.isDecorator(node);
  const [target] = node.arguments;
  if (target === undefined) return false;
  if (ts.isCallExpression(node.expression) || prototypeOwner(code, target)) return true;
  return (
    ts.isExpressionStatement(node.parent) && ts.isIdentifier(target) && /^[A-Z]/.test(target.text)
  );
}

function decoratorOf(
  code: Compilation,
  expression: ts.Expression,
): Pick<Decoration, 'kind' | 'args'> | undefined {
  const value = resolve(code, expression);
  if (!code.ts.isCallExpression(value)) {
    if (ourFunction(code, value) === undefined) return undefined;
    // These two have one type, so only their names tell them apart.
    const names = declarationsOf(code, value).map((each) =>
      code.ts.isBindingElement(each)
        ? (each.propertyName ?? each.name).getText()
        : ourName(code, each),
    );
    const kind = (['notLogged', 'unredacted'] as const).find((each) => names.includes(each));
    return kind && { kind, args: [] };
  }
  const name = ourFunction(code, value.expression);
  const kind = KINDS.find((each) => each === name);
  return kind && { kind, args: value.arguments };
}

function targetOf(
  code: Compilation,
  node: Candidate,
): Pick<Decoration, 'owner' | 'key'> | undefined {
  const { ts, checker } = code;
  if (ts.isDecorator(node)) {
    if (ts.isClassLike(node.parent)) return { owner: node.parent, key: undefined };
    const [owner, key] = [node.parent.parent, nameOf(code, node.parent)];
    return ts.isClassLike(owner) && key !== undefined ? { owner, key } : undefined;
  }
  const type = prototypeOwner(code, node.arguments[0]!);
  const symbol = checker.getTypeAtLocation(type ?? node.arguments[0]!).getSymbol();
  const owner =
    symbol?.declarations?.find(ts.isClassLike) ??
    (type && declarationsOf(code, type).find(ts.isVariableDeclaration));
  const key = type && textOf(code, node.arguments[1]);
  return owner && (type === undefined || key !== undefined) ? { owner, key } : undefined;
}

/** `@Contact`, where an installed package has `export const Contact = loggedAs(Acme.Contact)`. */
function installedDecoratorOf(
  code: Compilation,
  expression: ts.Expression,
): Pick<Decoration, 'kind' | 'args' | 'compiled'> | undefined {
  const decorator = thingIn(installedIn(code).valueOf(expression))?.decorator;
  return decorator && { kind: decorator.kind, args: [], compiled: decorator.args };
}

/** The decorators on the classes of installed packages, each placed at its declaration. */
function installedDecorations(code: Compilation): Decoration[] {
  const installed = installedIn(code);
  const owners = [...installed.files].flatMap((file) =>
    file.statements.filter(code.ts.isClassDeclaration),
  );
  return owners.flatMap((owner) =>
    (installed.declaredAt(owner)?.decorators ?? []).map(({ kind, args, key }) => {
      const field = owner.members.find((each) => key !== undefined && nameOf(code, each) === key);
      return { kind, args: [], compiled: args, owner, key, node: field ?? owner };
    }),
  );
}

export function decorationsIn(code: Compilation): Decoration[] {
  return [...ownDecorations(code), ...installedDecorations(code)];
}

function ownDecorations(code: Compilation): Decoration[] {
  const files = code.program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  return files.flatMap((file) => {
    const candidates =
      candidatesByFile.get(file) ?? [...nodesIn(file)].filter((node) => isCandidate(code, node));
    candidatesByFile.set(file, candidates);
    return candidates.flatMap((node) => {
      const decorator =
        decoratorOf(code, node.expression) ?? installedDecoratorOf(code, node.expression);
      const target = decorator && targetOf(code, node);
      return decorator && target ? { ...decorator, ...target, node } : [];
    });
  });
}
