import { createRequire } from 'node:module';
import { relative } from 'node:path';
import type {
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from '@typescript-eslint/utils';
import type * as ts from 'typescript';
import { bare, compilationOf } from '../program/compilation.js';
import { type Codebase, Marks } from '../program/marks.js';

/** The file being linted, with the types of its program. */
export interface TypedFile {
  readonly code: Codebase;
  readonly source: Readonly<TSESLint.SourceCode>;
  readonly root: ts.SourceFile;
  tsNode(node: TSESTree.Node): ts.Node;
  esNode(node: ts.Node): TSESTree.Node;
  typeOf(node: TSESTree.Node): ts.Type;
  /** `on line 7` or, in another file, `at src/mail.ts:7`. */
  placeOf(node: ts.Node): string;
}

const programs = new WeakMap<ts.Program, Codebase>();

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

function codebaseOf(program: ts.Program, filename: string): Codebase {
  const compilation = compilationOf(compilerOf(program, filename), program);
  let marks: Marks | undefined;
  return { ...compilation, marks: () => (marks ??= new Marks(compilation)) };
}

/** Nothing for a JavaScript file with no types, such as the ESLint config itself. */
export function typedFile(
  context: Readonly<TSESLint.RuleContext<string, readonly unknown[]>>,
): TypedFile | undefined {
  const services = context.sourceCode.parserServices as Partial<ParserServicesWithTypeInformation>;
  const { program, esTreeNodeToTSNodeMap: nodes, tsNodeToESTreeNodeMap: back } = services ?? {};
  if (!program || !nodes || !back) {
    if (!/\.[cm]?tsx?$/.test(context.filename)) return undefined;
    throw new Error(
      `${context.id} needs type information. Use typescript-eslint's parser, with languageOptions: { parserOptions: { projectService: true } }.`,
    );
  }
  const code = programs.get(program) ?? codebaseOf(program, context.filename);
  programs.set(program, code);
  const root = nodes.get(context.sourceCode.ast);
  const esNode = (node: ts.Node): TSESTree.Node => {
    const known = code.ts.findAncestor(bare(code, node), (each) => back.has(each));
    return back.get((known ?? root) as ts.SourceFile);
  };
  return {
    code,
    source: context.sourceCode,
    root,
    tsNode: (node) => nodes.get(node),
    esNode,
    typeOf: (node) => code.typeOf(nodes.get(node)),
    placeOf(node) {
      const file = node.getSourceFile();
      if (file === root) return `on line ${esNode(node).loc.start.line}`;
      const { line } = file.getLineAndCharacterOfPosition(node.getStart());
      return `at ${relative(context.cwd, file.fileName).replaceAll('\\', '/')}:${line + 1}`;
    },
  };
}
