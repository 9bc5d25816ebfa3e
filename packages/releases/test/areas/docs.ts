// The releases' own doc snippets and examples, as they were written then.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { quote } from '../generate/program.js';
import { REPOSITORY } from '../sides/builds.js';

const FENCE = /^```(\w+)(?: (\S+))?\n([^]*?)^```$/gm;

/** A snippet that needs another library, such as an ORM, is left to `npm run test:docs`. */
const LIBRARIES = Object.keys(
  JSON.parse(readFileSync(join(REPOSITORY, 'packages/releases/package.json'), 'utf8'))
    .devDependencies,
);

const importsOf = (code) =>
  [...code.matchAll(/^import .*?'(.+?)';|^\} from '(.+?)';/gm)].map(
    (match) => match[1] ?? match[2],
  );

const isAtHand = (name) => /^(\.|node:|blackbar)/.test(name) || LIBRARIES.includes(name);

/** What comes from the clock or the machine. */
const UNSTABLE = /"(time|pid|hostname)":[^,]+,|\d{4}-\d\d-\d\dT[\d:.]+Z/g;

/** The examples that need no server and no prompt. */
const EXAMPLES = ['quickstart', 'token-manager'];

function snippetsOf(root) {
  const pages = [
    'README.md',
    ...readdirSync(join(root, 'docs'), { recursive: true })
      .sort()
      .map((name) => `docs/${name}`),
  ];
  const shared = {};
  const runnable = [];
  for (const page of pages.filter((name) => name.endsWith('.md'))) {
    const blocks = [...readFileSync(join(root, page), 'utf8').matchAll(FENCE)];
    blocks.forEach(([, language, note, code], at) => {
      if (note?.startsWith('file=')) shared[note.slice('file='.length)] = code;
      const showsOutput = language === 'ts' && blocks[at + 1]?.[2] === 'output';
      if (showsOutput && importsOf(code).every(isAtHand)) runnable.push([page, code]);
    });
  }
  return runnable.flatMap(([title, code]) => {
    const used = Object.entries(shared).filter(
      ([name]) => code.includes(name.replace(/\.ts$/, '.js')) || !name.endsWith('.ts'),
    );
    const files = {
      ...Object.fromEntries(used),
      'privacy.ts': shared['privacy.ts'],
      'main.ts': code,
    };
    const canRun = Object.values(files).flatMap(importsOf).every(isAtHand);
    return canRun ? { title, entry: 'main.js', files } : [];
  });
}

function examplesOf(root) {
  return EXAMPLES.map((name) => {
    const folder = join(root, 'examples', name);
    const paths = readdirSync(folder, { recursive: true }).filter((path) =>
      /(?<!\.test)\.(ts|jsonl)$/.test(path),
    );
    const files = Object.fromEntries(
      paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]),
    );
    return { title: `examples/${name}`, entry: 'src/main.js', files };
  });
}

function write(p, { title, entry, files, release }) {
  p.only = release;
  p.trait(title);
  const compiled = Object.entries(files).map(([name, text]) =>
    name.endsWith('.ts')
      ? [name.replace(/ts$/, 'js'), transformSync(text, { loader: 'ts', target: 'es2022' }).code]
      : [name, text],
  );
  const all = { ...Object.fromEntries(compiled), 'package.json': '{ "type": "module" }' };
  p.line(
    `// From ${title} of ${release}.\nconst done = await node(['${entry}'], { files: ${quote(all, null, 2)} });`,
  );
  p.line("if (done.stdout === '') throw new Error(done.stderr);");
  p.see('exit code', 'done.status');
  p.see('stdout', `done.stdout.replace(${UNSTABLE}, '')`);
}

let samples = [];

export const docs = {
  /** Reads the samples, which are there only once the releases are built. */
  load(releases) {
    const all = releases.flatMap(({ name, root }) =>
      [...snippetsOf(root), ...examplesOf(root)].map((sample) => ({ ...sample, release: name })),
    );
    // A sample that several releases share is compared with the first of them.
    const texts = all.map(({ files }) => quote(files));
    samples = all.filter((_, at) => texts.indexOf(texts[at]) === at);
  },
  write: (p, index) => write(p, samples[index % samples.length]),
  get cases() {
    return samples.length;
  },
  isFixed: true,
};
