import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type * as ts from 'typescript';
import { type Compilation, nameOf, once } from './compilation.js';

/** Stands for the package of the language's own declarations, `lib.*.d.ts`. */
export const LANGUAGE = 'typescript';

/** Where something is declared. An import under another name, or a look-alike, cannot change it. */
export interface Origin {
  readonly package: string | undefined;
  readonly file: string;
  /** `declassify` for a function or type, `Classified.exec` for a member. */
  readonly name: string;
}

const packageByFolder = new Map<string, string | undefined>();

function manifestName(folder: string): string | undefined {
  try {
    const text = readFileSync(join(folder, 'package.json'), 'utf8');
    return (JSON.parse(text.trimStart()) as { name?: string }).name;
  } catch {
    return undefined;
  }
}

/** By the manifest and not the path, which a workspace link or an npm alias changes. */
function packageOf(folder: string): string | undefined {
  if (!packageByFolder.has(folder)) {
    const parent = dirname(folder);
    const name = manifestName(folder) ?? (parent === folder ? undefined : packageOf(parent));
    packageByFolder.set(folder, name);
  }
  return packageByFolder.get(folder);
}

/** A signature has no name of its own, and takes that of the interface or variable around it. */
function qualifiedName(code: Compilation, declaration: ts.Node): string {
  const { ts } = code;
  const names: string[] = [];
  for (let node = declaration; names.length < 2; node = node.parent) {
    if (ts.isSourceFile(node) || ts.isModuleBlock(node) || ts.isBlock(node)) break;
    // The bundler of our declarations tells two of one name apart as `Name$1`.
    const name = nameOf(code, node)?.replace(/\$\d+$/, '');
    if (name !== undefined) names.unshift(name);
  }
  return names.join('.');
}

export const originOf = once((code: Compilation, declaration: ts.Node): Origin => {
  const file = declaration.getSourceFile();
  const isLanguage = code.program.isSourceFileDefaultLibrary(file);
  return {
    package: isLanguage ? LANGUAGE : packageOf(dirname(file.fileName)),
    file: file.fileName,
    name: qualifiedName(code, declaration),
  };
});

/** The declarations of the ways in which a value of `type` can be called or constructed. */
export function signaturesOf(type: ts.Type): ts.Declaration[] {
  const callable = type.getNonNullableType();
  return (callable.isUnion() ? callable.types : [callable])
    .flatMap((each) => [...each.getCallSignatures(), ...each.getConstructSignatures()])
    .flatMap((signature) => signature.declaration ?? []);
}

const originsOf = once((code: Compilation, type: ts.Type) =>
  signaturesOf(type).map((declaration) => originOf(code, declaration)),
);

/** The origins of the function that `callee` holds. Its type keeps them through any variable. */
export function calleeOrigins(code: Compilation, callee: ts.Node): readonly Origin[] {
  return originsOf(code, code.typeOf(callee));
}

/** The name of a declaration that is one of blackbar's. */
export function ourName(code: Compilation, declaration: ts.Node): string | undefined {
  if (!declaration.getSourceFile().isDeclarationFile) return undefined;
  const origin = originOf(code, declaration);
  return origin.package === 'blackbar' ? origin.name : undefined;
}

/** The name of the blackbar function or method that `callee` holds, such as `Classified.exec`. */
export function ourFunction(code: Compilation, callee: ts.Node): string | undefined {
  return calleeOrigins(code, callee).find(
    (origin) => origin.package === 'blackbar' && /\.d\.[cm]?ts$/.test(origin.file),
  )?.name;
}

/** Facts about libraries' functions: by the package that declares them, and their name there. */
export type Table<T> = readonly (readonly [packages: RegExp, names: RegExp, fact: T])[];

/** The first match holds. */
export function lookUp<T>(table: Table<T>, origins: readonly Origin[]): T | undefined {
  return table.find(([packages, names]) =>
    origins.some((each) => packages.test(each.package ?? '') && names.test(each.name)),
  )?.[2];
}
