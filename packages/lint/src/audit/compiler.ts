import type * as ts from 'typescript';
import { AuditError } from './inventory.js';

/** Where ts-morph keeps the `lib.*.d.ts` files, in a file system of its own. */
const LIBRARY = '/node_modules/typescript/lib';

export interface Compiler {
  readonly ts: typeof ts;
  createProgram(config: ts.ParsedCommandLine): ts.Program;
}

async function loadTsMorph(): Promise<typeof import('ts-morph')> {
  try {
    return await import('ts-morph');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!/^(?:ERR_)?MODULE_NOT_FOUND$/.test(code ?? '') || !message.includes("'ts-morph'"))
      throw error;
    throw new AuditError(
      'The audit reads source with ts-morph, which is not installed. Add it beside blackbar: npm install --save-dev ts-morph@28',
    );
  }
}

/** The compiler inside ts-morph. The project's own may be TypeScript 7, which has no such API. */
export async function loadCompiler(): Promise<Compiler> {
  const morph = await loadTsMorph();
  const compiler = morph.ts as unknown as typeof ts;
  // Some compilers before 5.6 skip a file that is not valid UTF-8, and all its marks, without a word.
  const [major = 0, minor = 0] = String(compiler?.version).split('.').map(Number);
  if (typeof compiler?.createProgram !== 'function' || major < 5 || (major === 5 && minor < 6)) {
    throw new AuditError(
      'The audit cannot read source with the ts-morph that is installed. It needs 24 or later: npm install --save-dev ts-morph@28',
    );
  }
  const libraries = new morph.Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();

  // ts-morph's own projects follow no references, and read no UTF-16.
  const createProgram = ({
    fileNames,
    options,
    projectReferences,
  }: ts.ParsedCommandLine): ts.Program => {
    const host = Object.assign(compiler.createCompilerHost(options, true), {
      getDefaultLibLocation: () => LIBRARY,
      getDefaultLibFileName: () => `${LIBRARY}/${compiler.getDefaultLibFileName(options)}`,
      readFile: (path: string) =>
        path.startsWith(`${LIBRARY}/lib.`)
          ? libraries.fileExists(path)
            ? libraries.readFile?.(path)
            : undefined
          : compiler.sys.readFile(path),
      // A referenced project's built declarations have lost their decorators.
      useSourceOfProjectReferenceRedirect: () => true,
    });
    return compiler.createProgram({ rootNames: fileNames, options, projectReferences, host });
  };
  return { ts: compiler, createProgram };
}
