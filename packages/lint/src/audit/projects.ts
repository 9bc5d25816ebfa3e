import { dirname, relative, resolve, sep } from 'node:path';
import type * as ts from 'typescript';
import { type Compilation, compilationOf } from '../program/compilation.js';
import type { Compiler } from './compiler.js';
import { AuditError, type Place, type Warning } from './inventory.js';

/** One tsconfig's program. */
export interface Project extends Compilation {
  /** The user's own source files. */
  readonly files: readonly ts.SourceFile[];
  placeOf(node: ts.Node): Place;
  warn(node: ts.Node, message: string): void;
}

/** An unknown option or value, which a newer compiler may know, and a config with no files. */
const TOLERATED = new Set([5023, 5025, 6046, 18002, 18003]);

function readConfig({ ts }: Compiler, path: string): ts.ParsedCommandLine {
  const shown = relative('', path);
  if (!ts.sys.fileExists(path)) {
    throw new AuditError(
      `There is no ${shown}. Give the path of a tsconfig.json, or of its folder.`,
    );
  }
  const fail = ({ file, start, messageText }: ts.Diagnostic): never => {
    const line = file && `:${file.getLineAndCharacterOfPosition(start ?? 0).line + 1}`;
    const place = file ? relative('', file.fileName) + line : shown;
    throw new AuditError(
      `Cannot use ${place}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  };
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: fail };
  const config = ts.getParsedCommandLineOfConfigFile(path, {}, host)!;
  const error = ts.getConfigFileParsingDiagnostics(config).find(({ code }) => !TOLERATED.has(code));
  return error === undefined ? config : fail(error);
}

/** Without blackbar's declarations nothing would be recognised, and an empty list would look clean. */
function checkImports(project: Project, file: ts.SourceFile): void {
  const { ts, checker } = project;
  for (const statement of file.statements) {
    const isImport = ts.isImportDeclaration(statement) && statement.importClause !== undefined;
    const from =
      isImport || ts.isExportDeclaration(statement) ? statement.moduleSpecifier : undefined;
    if (from === undefined || !ts.isStringLiteral(from) || checker.getSymbolAtLocation(from))
      continue;
    if (from.text === 'blackbar') {
      const { file: name, line } = project.placeOf(from);
      throw new AuditError(
        `${name}:${line} imports blackbar, whose types cannot be found. Install the project's dependencies first.`,
      );
    }
    if (/^(?:blackbar\/|\.\.?\/(?:[^]*\.[cm]?[jt]sx?|(?:[^]*\/)?[^./]*)$)/.test(from.text)) {
      project.warn(from, 'This import cannot be resolved, so what it gives is not recognised.');
    }
  }
}

function open(
  compiler: Compiler,
  config: ts.ParsedCommandLine,
  root: string,
  warnings: Warning[],
): Project {
  const program = compiler.createProgram(config);
  const nameOf = (file: ts.SourceFile): string =>
    relative(root, file.fileName).replaceAll(sep, '/');
  const placeAt = (file: ts.SourceFile, position: number): Place => ({
    file: nameOf(file),
    line: file.getLineAndCharacterOfPosition(position).line + 1,
  });
  const project: Project = {
    ...compilationOf(compiler.ts, program),
    files: program
      .getSourceFiles()
      .filter(
        (file) => !file.isDeclarationFile && !/(?:^|\/)node_modules\/|\.json$/.test(nameOf(file)),
      ),
    placeOf: (node) => placeAt(node.getSourceFile(), node.getStart()),
    warn: (node, message) => void warnings.push({ message, ...project.placeOf(node) }),
  };
  for (const file of project.files) {
    checkImports(project, file);
    const undecoded = file.text.indexOf('\ufffd');
    if (undecoded !== -1) {
      const message = 'This line is not valid UTF-8, so it may be misread. Save the file as UTF-8.';
      warnings.push({ message, ...placeAt(file, undecoded) });
    }
    const [error] = program.getSyntacticDiagnostics(file);
    if (error === undefined) continue;
    const message = 'This file has a syntax error, so some of it may be missed.';
    warnings.push({ message, ...placeAt(file, error.start) });
  }
  return project;
}

/** The project of a tsconfig and each one that it references, one at a time to spare memory. */
export function* projectsOf(
  compiler: Compiler,
  tsconfig: string,
  warnings: Warning[],
): Generator<Project> {
  const { sys, resolveProjectReferencePath } = compiler.ts;
  const first = resolve(tsconfig, sys.directoryExists(tsconfig) ? 'tsconfig.json' : '');
  const paths = new Set([first]);
  let hasFiles = false;
  for (const path of paths) {
    const config = readConfig(compiler, path);
    for (const reference of config.projectReferences ?? []) {
      paths.add(resolve(resolveProjectReferencePath(reference)));
    }
    if (config.fileNames.length === 0) continue;
    hasFiles = true;
    yield open(compiler, config, dirname(first), warnings);
  }
  if (!hasFiles) {
    throw new AuditError(
      `${relative('', first)} includes no source files. Check its "include" and "files".`,
    );
  }
}
