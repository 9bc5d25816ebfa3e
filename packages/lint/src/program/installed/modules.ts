import { dirname, resolve } from 'node:path';
import type * as ts from 'typescript';
import { BlackbarModel } from './blackbar-model.js';
import { Evaluator } from './evaluator.js';
import { entryOf, installedPackage, scriptAt, usesBlackbar } from './manifests.js';
import { Scope } from './scope.js';
import { fieldOf, textIn, Thing, thingIn, type Value } from './values.js';

/** Reads the imports and exports of compiled modules, in ESM or CommonJS. Each is read once. */
export class Modules {
  readonly model = new BlackbarModel();
  readonly #ts: typeof ts;
  readonly #evaluator: Evaluator;
  /** What CommonJS calls `module`, by file. */
  readonly #read = new Map<string, Thing>();

  constructor(compiler: typeof ts) {
    this.#ts = compiler;
    this.#evaluator = new Evaluator(compiler);
  }

  exportsOf(file: string | undefined): Value {
    if (file === undefined) return undefined;
    const path = resolve(file);
    if (!this.#read.has(path)) this.#readFile(path);
    return this.#read.get(path)!.get('exports');
  }

  #imported(specifier: string | undefined, from: string): Value {
    if (specifier === undefined) return undefined;
    if (specifier === 'blackbar') return this.model.module;
    if (specifier.startsWith('.'))
      return this.exportsOf(scriptAt(resolve(dirname(from), specifier)));
    const [, name = '', entry] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
    const other = installedPackage(name, dirname(from));
    return other && usesBlackbar(other) ? this.exportsOf(entryOf(other, `.${entry}`)) : undefined;
  }

  #readFile(path: string): void {
    const ts = this.#ts;
    const exports = Thing.with({ role: 'module' });
    const module = Thing.of({ exports });
    this.#read.set(path, module);
    const scope = new Scope();
    scope.declare('module', module);
    scope.declare('exports', exports);
    scope.declare('require', Thing.with({ call: ([name]) => this.#imported(textIn(name), path) }));
    const text = ts.sys.readFile(path) ?? '';
    const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
    for (const node of statements.filter(ts.isImportDeclaration)) this.#import(node, scope);
    this.#evaluator.hoist(statements, scope);
    for (const node of statements) {
      this.#evaluator.statement(node, scope);
      this.#export(node, scope, exports);
    }
    const replaced = thingIn(module.get('exports'));
    if (replaced) replaced.role ??= 'module';
    this.model.finishModule();
  }

  #sourceOf(specifier: ts.Expression): Value {
    return this.#imported((specifier as ts.StringLiteral).text, specifier.getSourceFile().fileName);
  }

  #import({ importClause, moduleSpecifier }: ts.ImportDeclaration, scope: Scope): void {
    const source = this.#sourceOf(moduleSpecifier);
    const { name, namedBindings: names } = importClause ?? {};
    if (name) scope.declare(name.text, fieldOf(source, 'default') ?? source);
    if (names === undefined) return;
    if (this.#ts.isNamespaceImport(names)) return scope.declare(names.name.text, source);
    for (const each of names.elements)
      scope.declare(each.name.text, fieldOf(source, (each.propertyName ?? each.name).text));
  }

  #export(node: ts.Statement, scope: Scope, exports: Thing): void {
    const ts = this.#ts;
    const share = (name: string, own = name): void => exports.setGetter(name, () => scope.get(own));
    if (ts.isExportAssignment(node))
      return exports.set('default', this.#evaluator.value(node.expression, scope));
    if (ts.isExportDeclaration(node)) {
      const { exportClause: names, moduleSpecifier } = node;
      const source = thingIn(moduleSpecifier && this.#sourceOf(moduleSpecifier));
      if (names === undefined) return void (source && exports.included.push(source));
      if (ts.isNamespaceExport(names)) return exports.set(names.name.text, source);
      for (const { name, propertyName = name } of names.elements) {
        if (moduleSpecifier) exports.setGetter(name.text, () => source?.get(propertyName.text));
        else share(name.text, propertyName.text);
      }
      return;
    }
    const modifiers = (ts.canHaveModifiers(node) && ts.getModifiers(node)) || [];
    const has = (kind: ts.SyntaxKind): boolean => modifiers.some((each) => each.kind === kind);
    if (!has(ts.SyntaxKind.ExportKeyword)) return;
    const declared = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
    for (const each of declared) {
      const name = (each as { name?: { text?: string } }).name?.text ?? 'default';
      share(has(ts.SyntaxKind.DefaultKeyword) ? 'default' : name, name);
    }
  }
}
