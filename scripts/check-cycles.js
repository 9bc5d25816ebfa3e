// Fails if source files import each other in a circle. An import of types counts: a reader follows it too.
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const project = resolve(process.argv[2] ?? 'tsconfig.json');
const { config } = ts.readConfigFile(project, ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(project));

function importsOf(file) {
  return ts
    .preProcessFile(ts.sys.readFile(file))
    .importedFiles.map(({ fileName }) => ts.resolveModuleName(fileName, file, options, ts.sys))
    .map(({ resolvedModule }) => resolvedModule?.resolvedFileName)
    .filter((imported) => fileNames.includes(imported));
}

const done = new Set();

function visit(file, importers) {
  if (importers.includes(file)) {
    const cycle = [...importers.slice(importers.indexOf(file)), file];
    console.error(`Import cycle: ${cycle.map((each) => relative('.', each)).join(' -> ')}`);
    process.exitCode = 1;
  } else if (!done.has(file)) {
    for (const imported of new Set(importsOf(file))) visit(imported, [...importers, file]);
    done.add(file);
  }
}

if (fileNames.length === 0) throw new Error(`${project} names no source file.`);
for (const file of fileNames) visit(file, []);
