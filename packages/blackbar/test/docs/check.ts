// Compiles every TypeScript snippet in the README and docs/, and runs those that show output.
//
//   ```ts                  A module of its own.
//   ```ts file=privacy.ts  The same, and any other snippet can import it as './privacy.js'.
//   ```sh                  Run by bash, if it shows output.
//   ```text output         What the snippet above prints. `…` stands for any text.
//   ```text keyless        After that: part of the error with which it must fail when LOG_KEY is unset.
//
// A snippet that reads DATABASE_URL gets a PostgreSQL with an empty table `users (id, email)`.
// Arguments narrow the check to the pages whose path holds one of them.
import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import ts from 'typescript';
import { knownKey } from '../../../hash/test/keys.js';

const root = join(import.meta.dirname, '../../../..');
const folder = join(import.meta.dirname, 'snippets');
const FENCE = /^```(\w+)(?: (\S+))?\n([^]*?)^```$/gm;

function snippetsOf(page) {
  const text = readFileSync(join(root, page), 'utf8');
  const blocks = [...text.matchAll(FENCE)];
  return blocks.flatMap(({ 1: language, 2: note, 3: code, index }, at) => {
    const line = text.slice(0, index).split('\n').length;
    const name = note?.match(/^file=(.+)/)?.[1];
    const after = (step, kind) =>
      blocks[at + step]?.[2] === kind ? blocks[at + step][3] : undefined;
    const output = after(1, 'output');
    const isCode = language === 'ts' || (language === 'sh' && output !== undefined);
    if (!isCode && name === undefined) return [];
    const file = join(folder, name ?? `${page.replace(/\W/g, '-')}-${line}.${language}`);
    return { page, line, code, output, keyless: after(2, 'keyless'), file };
  });
}

function compile(snippets) {
  const files = snippets.map(({ file }) => file).filter((file) => file.endsWith('.ts'));
  const program = ts.createProgram(files, {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    moduleDetection: ts.ModuleDetectionKind.Force,
    lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
    types: ['node'],
    skipLibCheck: true,
  });
  program.emit();
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const snippet = snippets.find((each) => each.file === file?.fileName);
    const line = snippet && snippet.line + file.getLineAndCharacterOfPosition(start).line + 1;
    const place = snippet ? `${snippet.page}:${line}` : file?.fileName;
    return `${place}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
}

let database, server;

async function databaseUrl() {
  if (server === undefined) {
    database = await PGlite.create();
    server = new PGLiteSocketServer({
      db: database,
      host: '127.0.0.1',
      port: 0,
      maxConnections: 8,
    });
    await server.start();
  }
  await database.exec(
    'drop table if exists users; create table users (id serial primary key, email text)',
  );
  return `postgres://postgres@${server.getServerConn()}/postgres`;
}

async function execute({ code, file }, variables) {
  const PATH = [folder, dirname(process.execPath), process.env.PATH].join(delimiter);
  const env = { PATH, ...variables };
  if (code.includes('DATABASE_URL')) env.DATABASE_URL = await databaseUrl();
  const options = { cwd: folder, timeout: 60_000, env };
  const program = file.endsWith('.sh') ? 'bash' : process.execPath;
  return promisify(execFile)(program, [file.replace(/ts$/, 'js')], options).catch((error) => error);
}

async function run(snippet) {
  const { page, line, output, keyless } = snippet;
  if (keyless !== undefined) {
    const { code: status, stdout, stderr } = await execute(snippet, {});
    if (!status || stdout !== '' || !stderr.includes(keyless.trim()))
      return `${page}:${line}: with no key, expected a failure with\n${keyless}but got\n${stdout}${stderr}`;
  }
  const LOG_KEY = Buffer.from(knownKey(32)).toString('base64');
  const { stdout, stderr, code: status = 0 } = await execute(snippet, { LOG_KEY });
  const parts = output.split('…').map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  if (status === 0 && new RegExp(`^${parts.join('[^]*?')}$`).test(stdout)) return [];
  return `${page}:${line}: expected\n${output}but got, with exit code ${status},\n${stdout}${stderr}`;
}

const wanted = process.argv.slice(2);
const docs = readdirSync(join(root, 'docs'), { recursive: true }).map((name) => `docs/${name}`);
const all = ['README.md', ...docs].filter((page) => page.endsWith('.md')).flatMap(snippetsOf);
const snippets = all.filter(
  ({ page }) => wanted.length === 0 || wanted.some((part) => page.includes(part)),
);

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
// `npx blackbar` runs this build.
writeFileSync(join(folder, 'npx'), `#!/bin/sh\nshift\nexec node '${root}/bin/blackbar.js' "$@"\n`, {
  mode: 0o755,
});
// `wx` refuses two snippets with one name.
for (const { file, code } of all) writeFileSync(file, code, { flag: 'wx' });

const runnable = snippets.filter(({ output }) => output !== undefined);
const problems = compile(snippets);
for (const snippet of runnable) problems.push(...[await run(snippet)].flat());
await server?.stop();
await database?.close();
rmSync(folder, { recursive: true });
for (const problem of problems) console.error(`${problem}\n`);
console.log(
  `${snippets.length} snippets compiled, ${runnable.length} run, ${problems.length} problems.`,
);
process.exitCode = problems.length > 0 || snippets.length === 0 ? 1 : 0;
