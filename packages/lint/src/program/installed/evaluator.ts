// Follows the straight-line code that a compiled module has at its top level, over stand-ins for its
// values. Nothing is run: a branch or a loop is passed over, and what it would decide is unknown.
import type * as ts from 'typescript';
import { callHelper } from './compiler-helpers.js';
import { Scope } from './scope.js';
import { fieldOf, textIn, Thing, thingIn, type Value } from './values.js';

/** These two end a recursion, for which no branch is taken that would. */
const MOST_STEPS = 500_000;
const MOST_DEPTH = 100;

export class Evaluator {
  readonly #ts: typeof ts;
  #lastClass: Thing | undefined;
  #steps = 0;
  #depth = 0;

  constructor(compiler: typeof ts) {
    this.#ts = compiler;
  }

  /** Declares the functions among `statements`, which can be called from above. */
  hoist(statements: readonly ts.Statement[], scope: Scope): void {
    for (const node of statements.filter(this.#ts.isFunctionDeclaration))
      scope.declare(node.name?.text ?? 'default', this.#function(node, scope));
  }

  /** False for a statement that is not followed. */
  statement(node: ts.Statement, scope: Scope): boolean {
    const ts = this.#ts;
    if (ts.isExpressionStatement(node)) this.value(node.expression, scope);
    else if (ts.isClassDeclaration(node))
      scope.declare(node.name?.text ?? 'default', this.#class(node, scope));
    else if (ts.isVariableStatement(node)) {
      for (const { name, initializer } of node.declarationList.declarations) {
        if (ts.isIdentifier(name) && initializer) scope.declare(name.text, undefined);
        this.#bind(name, this.value(initializer, scope), scope);
      }
    } else return ts.isFunctionDeclaration(node) || ts.isEmptyStatement(node);
    return true;
  }

  value(node: ts.Node | undefined, scope: Scope): Value {
    if (this.#depth === 0) this.#steps = 0;
    if (node === undefined || this.#depth > MOST_DEPTH || ++this.#steps > MOST_STEPS)
      return undefined;
    this.#depth++;
    const value = this.#expression(node, scope);
    this.#depth--;
    return value;
  }

  #expression(node: ts.Node, scope: Scope): Value {
    const ts = this.#ts;
    if (ts.isStringLiteralLike(node)) return node.text;
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (ts.isIdentifier(node)) return scope.get(node.text);
    if (node.kind === ts.SyntaxKind.ThisKeyword) return scope.get('this');
    if (ts.isParenthesizedExpression(node)) return this.value(node.expression, scope);
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
      return fieldOf(this.value(node.expression, scope), this.#keyRead(node, scope));
    if (ts.isBinaryExpression(node)) return this.#binary(node, scope);
    if (ts.isCallExpression(node)) return this.#call(node, scope);
    if (ts.isArrayLiteralExpression(node)) return this.#list(node.elements, scope);
    if (ts.isObjectLiteralExpression(node)) return this.#object(node, scope);
    if (ts.isClassExpression(node)) return this.#class(node, scope);
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node))
      return this.#function(node, scope);
    // A minifier writes `!function () {}()` for a call that stands alone.
    if (ts.isPrefixUnaryExpression(node)) this.value(node.operand, scope);
    return undefined;
  }

  #keyRead(
    node: ts.PropertyAccessExpression | ts.ElementAccessExpression,
    scope: Scope,
  ): string | undefined {
    return this.#ts.isPropertyAccessExpression(node)
      ? node.name.text
      : textIn(this.value(node.argumentExpression, scope));
  }

  #key(name: ts.Node | undefined, scope: Scope): string | undefined {
    return name && this.#ts.isComputedPropertyName(name)
      ? textIn(this.value(name.expression, scope))
      : (name as { text?: string } | undefined)?.text;
  }

  #bind(name: ts.BindingName, value: Value, scope: Scope): void {
    const ts = this.#ts;
    if (ts.isIdentifier(name)) return scope.declare(name.text, value);
    for (const each of (name.elements as readonly ts.Node[]).filter(ts.isBindingElement)) {
      const key = this.#key(each.propertyName ?? each.name, scope);
      this.#bind(each.name, fieldOf(value, key), scope);
    }
  }

  #binary({ left, operatorToken, right }: ts.BinaryExpression, scope: Scope): Value {
    const ts = this.#ts;
    if (operatorToken.kind === ts.SyntaxKind.EqualsToken) {
      if (ts.isIdentifier(left)) return scope.assign(left.text, this.value(right, scope));
      if (!ts.isPropertyAccessExpression(left) && !ts.isElementAccessExpression(left))
        return undefined;
      const [holder, key] = [this.value(left.expression, scope), this.#keyRead(left, scope)];
      const value = this.value(right, scope);
      if (key !== undefined) thingIn(holder)?.set(key, value);
      return value;
    }
    const first = this.value(left, scope);
    switch (operatorToken.kind) {
      case ts.SyntaxKind.CommaToken:
        return this.value(right, scope);
      case ts.SyntaxKind.PlusToken: {
        const second = this.value(right, scope);
        return typeof first === 'string' && typeof second === 'string' ? first + second : undefined;
      }
      // An enum starts as `Kind || (Kind = {})`. A default text may not be the one in use.
      case ts.SyntaxKind.BarBarToken:
        return first || thingIn(this.value(right, scope));
      default:
        return undefined;
    }
  }

  #list(items: readonly ts.Expression[], scope: Scope): Value[] {
    return items.flatMap((item) =>
      this.#ts.isSpreadElement(item)
        ? this.value(item.expression, scope)
        : [this.value(item, scope)],
    );
  }

  #object(node: ts.ObjectLiteralExpression, scope: Scope): Thing {
    const ts = this.#ts;
    const object = new Thing();
    for (const property of node.properties) {
      const key = this.#key(property.name, scope);
      if (ts.isSpreadAssignment(property)) {
        const source = thingIn(this.value(property.expression, scope));
        for (const each of source?.keys ?? []) object.set(each, source!.get(each));
      } else if (key === undefined) continue;
      else if (ts.isPropertyAssignment(property))
        object.set(key, this.value(property.initializer, scope));
      else if (ts.isShorthandPropertyAssignment(property)) object.set(key, scope.get(key));
      else object.set(key, this.#function(property, scope));
    }
    return object;
  }

  #call(node: ts.CallExpression, scope: Scope): Value {
    const { expression } = node;
    // tsc writes the standard decorator `@bb.notLogged` as `bb.notLogged.bind(bb)`.
    if (this.#ts.isPropertyAccessExpression(expression) && expression.name.text === 'bind')
      return node.arguments.length === 1 ? this.value(expression.expression, scope) : undefined;
    const callee = thingIn(this.value(expression, scope));
    const args = this.#list(node.arguments, scope);
    const name = /[\w$]*(?=\)?$)/.exec(expression.getText().slice(-40))![0];
    const helped = callHelper({ name, args, lastClass: this.#lastClass });
    return helped ? helped.result : callee?.call?.(args, node);
  }

  #function({ parameters, body }: ts.FunctionLikeDeclaration, outer: Scope): Thing {
    const call = (args: readonly Value[]): Value => {
      const scope = new Scope(outer);
      for (const [at, { name, dotDotDotToken }] of parameters.entries())
        this.#bind(name, dotDotDotToken ? args.slice(at) : args[at], scope);
      return body && this.#ts.isBlock(body) ? this.#block(body, scope) : this.value(body, scope);
    };
    return Thing.with({ call });
  }

  #block({ statements }: ts.Block, scope: Scope): Value {
    this.hoist(statements, scope);
    for (const node of statements) {
      if (this.#ts.isReturnStatement(node)) return this.value(node.expression, scope);
      if (!this.statement(node, scope)) break;
    }
    return undefined;
  }

  #class(node: ts.ClassLikeDeclaration, outer: Scope): Thing {
    const ts = this.#ts;
    const type = Thing.with({ role: 'class' });
    const prototype = Thing.with({ prototypeOf: type });
    type.set('prototype', prototype);
    const scope = new Scope(outer);
    scope.declare('this', type);
    if (node.name) scope.declare(node.name.text, type);
    const decorate = (decorated: ts.Node, ...target: Value[]): void => {
      for (const each of (ts.canHaveDecorators(decorated) && ts.getDecorators(decorated)) || [])
        thingIn(this.value(each.expression, scope))?.call?.(target);
    };
    // Compilers put the lists of decorators into the base's expression and into computed keys.
    this.value(node.heritageClauses?.[0]?.types[0]?.expression, scope);
    const keys = node.members.map(({ name }) => this.#key(name, scope));
    for (const [at, member] of node.members.entries()) {
      this.#lastClass = type;
      const key = keys[at];
      if (ts.isClassStaticBlockDeclaration(member)) this.#block(member.body, new Scope(scope));
      else if (!(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static))
        decorate(member, prototype, key);
      else if (key !== undefined && ts.isPropertyDeclaration(member))
        type.set(key, this.value(member.initializer, scope));
    }
    decorate(node, type);
    return (this.#lastClass = type);
  }
}
