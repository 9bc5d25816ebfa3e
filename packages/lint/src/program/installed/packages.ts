// Declarations say nothing of decorators or of a taxonomy's name, so each is joined to its compiled value.
import { dirname } from 'node:path';
import type * as ts from 'typescript';
import { type Compilation, declarationsOf, exportedNamesOf, once } from '../compilation.js';
import { resolve } from '../constants.js';
import type { BlackbarModel } from './blackbar-model.js';
import {
  entryFilesOf,
  installedPackage,
  type Package,
  packageAround,
  scriptAt,
  usesBlackbar,
} from './manifests.js';
import { Modules } from './modules.js';
import { fieldOf, Thing, thingIn, type Value } from './values.js';

const IMPORTS_BLACKBAR = /(?:from |import\(|require\()['"]blackbar['"/]/;

/** An editor makes a new program at each keystroke, and keeps an installed file until it changes. */
let last: { files: readonly WeakRef<ts.SourceFile>[]; modules: Modules } | undefined;

function modulesFor(compiler: typeof ts, files: readonly ts.SourceFile[]): Modules {
  const isSame =
    last?.files.length === files.length &&
    last.files.every((file, at) => file.deref() === files[at]);
  if (!isSame || files.length === 0)
    last = { files: files.map((file) => new WeakRef(file)), modules: new Modules(compiler) };
  return last!.modules;
}

const packageOfFile = (file: ts.SourceFile): Package | undefined =>
  packageAround(dirname(file.fileName));

const scriptBeside = (file: ts.SourceFile): string | undefined =>
  scriptAt(file.fileName.replace(/\.d\.([cm]?)ts$/, '.$1js'));

/** The compiled packages in a program that use blackbar. */
export class InstalledPackages {
  /** Their declaration files. */
  readonly files: ReadonlySet<ts.SourceFile>;
  readonly #code: Compilation;
  readonly #own: ReadonlySet<Package | undefined>;
  readonly #modules: Modules;

  constructor(code: Compilation) {
    this.#code = code;
    const all = code.program.getSourceFiles();
    const isSource = (file: ts.SourceFile): boolean =>
      !file.isDeclarationFile && !file.fileName.endsWith('.json');
    this.#own = new Set(all.filter(isSource).map(packageOfFile));
    const packages = new Set<Package | undefined>();
    for (const file of all) {
      const owner = packageOfFile(file);
      if (!owner || owner.name === 'blackbar' || this.#own.has(owner) || packages.has(owner))
        continue;
      if (usesBlackbar(owner) || IMPORTS_BLACKBAR.test(file.text)) packages.add(owner);
    }
    const files = all.filter((file) => file.isDeclarationFile && packages.has(packageOfFile(file)));
    this.files = new Set(files);
    this.#modules = modulesFor(code.ts, files);
    for (const each of packages) this.#exportsOf(each!);
    for (const file of files) this.#modules.exportsOf(scriptBeside(file));
  }

  get model(): BlackbarModel {
    return this.#modules.model;
  }

  /** Also reads the dependencies that no file imports: a service may use only a package's policy. */
  readDependencies(): void {
    for (const own of this.#own) {
      for (const name of Object.keys(own?.dependencies ?? {})) {
        const other = installedPackage(name, own!.folder);
        const isOwn = [...this.#own].some((each) => each?.folder === other?.folder);
        if (other && !isOwn && usesBlackbar(other)) this.#exportsOf(other);
      }
    }
  }

  /** The compiled value of a class, constant or function that a package exports. */
  declaredAt(declaration: ts.Node): Thing | undefined {
    const file = declaration.getSourceFile();
    if (!this.files.has(file)) return undefined;
    const names = exportedNamesOf(this.#code, declaration);
    const beside = scriptBeside(file);
    // Where declarations are bundled or kept in a folder of their own, the entries have the same names.
    const modules = beside
      ? [this.#modules.exportsOf(beside)]
      : this.#exportsOf(packageOfFile(file)!);
    const declared = (declaration as { name?: { text?: string } }).name?.text;
    const tried = beside || names.length === 0 ? names : [declared, ...names];
    return tried
      .flatMap((name) => modules.map((each) => thingIn(fieldOf(each, name))))
      .find((value) => value !== undefined);
  }

  /** The compiled value that an expression in the program's source refers to, such as `Acme.Contact`. */
  valueOf(expression: ts.Expression, depth = 8): Value {
    if (this.files.size === 0 || depth === 0) return undefined;
    const code = this.#code;
    const node = resolve(code, expression);
    if (code.ts.isCallExpression(node)) {
      const callee =
        node.arguments.length === 0 ? this.valueOf(node.expression, depth - 1) : undefined;
      return thingIn(callee)?.call?.([]);
    }
    const declared = declarationsOf(code, node).map((each) => this.declaredAt(each));
    return (
      declared.find((value) => value instanceof Thing) ??
      (code.ts.isPropertyAccessExpression(node)
        ? fieldOf(this.valueOf(node.expression, depth - 1), node.name.text)
        : undefined)
    );
  }

  /** Whether the package of `declaration` has a `@classified` that could not be traced to its target. */
  isPartlyRead(declaration: ts.Node): boolean {
    const { folder } = packageOfFile(declaration.getSourceFile())!;
    const exported = this.#exportsOf(packageOfFile(declaration.getSourceFile())!).flatMap((each) =>
      (thingIn(each)?.keys ?? []).map((key) => thingIn(fieldOf(each, key))?.decorator),
    );
    // One that is exported is for the package's users to apply.
    return [...this.model.unapplied]
      .filter((each) => !exported.includes(each))
      .some(({ node }) => node && packageOfFile(node.getSourceFile())?.folder === folder);
  }

  #exportsOf(manifest: Package): Value[] {
    return entryFilesOf(manifest).map((file) => this.#modules.exportsOf(file));
  }
}

const byProgram = once<Compilation, ts.Program, InstalledPackages>(
  (code) => new InstalledPackages(code),
);

export const installedIn = (code: Compilation): InstalledPackages => byProgram(code, code.program);
