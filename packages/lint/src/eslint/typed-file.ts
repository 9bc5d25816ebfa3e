import { createRequire } from 'node:module';
import type {
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from '@typescript-eslint/utils';
import type * as ts from 'typescript';
import { type Compilation, compilationOf } from '../program/compilation.js';
import { Marks } from '../program/marks.js';

/** The file being linted, with the types of its program. */
export interface TypedFile {
  readonly code: Compilation;
  readonly source: Readonly<TSESLint.SourceCode>;
  marks(): Marks;
  tsNode(node: TSESTree.Node): ts.Node;
  typeOf(node: TSESTree.Node): ts.Type;
}

const programs = new WeakMap<ts.Program, { code: Compilation; marks?: Marks }>();

/**
 * The compiler that the parser has loaded, found beside the `lib.*.d.ts` files that it gave the
 * program. `import 'typescript'` might find another version or, under pnpm, none.
 */
function compilerOf(program: ts.Program, filename: string): typeof ts {
  const library = program
    .getSourceFiles()
    .find(
      (file) => program.isSourceFileDefaultLibrary(file) && /\/lib\.[^/]*$/.test(file.fileName),
    );
  return library === undefined
    ? createRequire(filename)('typescript')
    : createRequire(library.fileName)('./typescript.js');
}

/** Nothing for a JavaScript file with no types, such as the ESLint config itself. */
export function typedFile(
  context: Readonly<TSESLint.RuleContext<string, readonly unknown[]>>,
): TypedFile | undefined {
  const services = context.sourceCode.parserServices as Partial<ParserServicesWithTypeInformation>;
  const { program, esTreeNodeToTSNodeMap: nodes } = services ?? {};
  if (!program || !nodes) {
    if (!/\.[cm]?tsx?$/.test(context.filename)) return undefined;
    throw new Error(
      `${context.id} needs type information. Use typescript-eslint's parser, with languageOptions: { parserOptions: { projectService: true } }.`,
    );
  }
  const shared = programs.get(program) ?? {
    code: compilationOf(compilerOf(program, context.filename), program),
  };
  programs.set(program, shared);
  const { code } = shared;
  return {
    code,
    source: context.sourceCode,
    marks: () => (shared.marks ??= new Marks(code)),
    tsNode: (node) => nodes.get(node),
    typeOf: (node) => code.checker.getTypeAtLocation(nodes.get(node)),
  };
}
