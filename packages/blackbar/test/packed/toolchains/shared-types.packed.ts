// A service compiles against a compiled taxonomy package, whichever kind of module each one is.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Project, root } from '../project.js';

const SHARED = `import * as bb from 'blackbar';
import { classifyFields } from 'blackbar/schema';
export const Acme = bb.taxonomy('acme', ['Contact']);
@bb.classified(Acme.Contact) export class Email extends bb.Declassifiable<string, 'Email'> {}
@bb.classified(Acme.Contact) export class Phone extends bb.Declassifiable<string, 'Phone'> {}
type Raw = { to: { email?: string }[] };
const standard = { version: 1 as const, vendor: 'acme', validate: (value: unknown) => ({ value: value as Raw }) };
const raw: { '~standard': typeof standard & { types?: { input: Raw; output: Raw } } } = { '~standard': standard };
export const Invite = classifyFields(raw, { 'to.*.email': Email });
export const builder = bb.RedactionEngine.builder();
export const mask = new bb.MaskRedactor();
export const table = new bb.SensitiveMap<Email, number>();
export const note = Acme.Contact.classify('note');
export const read = (email: bb.Declassifiable<string, 'Email'>) => email.declassify();`;

const SERVICE = `import * as bb from 'blackbar';
import { Acme, builder, Email, Invite, mask, note, Phone, read, table } from 'acme';
const email = new Email('jane@example.com');
export const stored: string = bb.declassify({ email }).email;
export const same: [bb.RedactionEngineBuilder, bb.MaskRedactor, bb.Sensitive<string>] = [builder, mask, note];
export const map: bb.SensitiveMap<Email, number> = table;
export const engine: bb.RedactionEngine = builder.addTaxonomy(Acme, { Contact: new bb.SimpleRedactor() }).build();
export const first: Email | undefined = Invite['~standard'].types?.output.to[0].email;
export const inferred = bb.taxonomy('own', ['One']);
@bb.classified(Acme.Contact) class Own extends bb.Declassifiable<string, 'Email'> {}
const made: Email = bb.exec(() => 'a', { into: Email });

export function refused(alike: Pick<Email, keyof Email & string>): void {
  // @ts-expect-error: another tag
  const wrong: bb.Classified<string, 'Email'> = new Phone('1');
  // @ts-expect-error: another type of value
  const number: bb.Classified<number> = email;
  // @ts-expect-error: every method, and still no container
  const fake: bb.Classified = alike;
}
console.log(stored, bb.isClassified(made, Email), read(new Own('own')), engine.redact(email));`;

const project = new Project();
afterAll(() => project.remove());
const tarball = project.pack();

/** The compiler takes two copies with one version for one package, which would hide a fault. */
function unpack(folder, version) {
  const into = `${folder}/node_modules/blackbar`;
  mkdirSync(project.path(into), { recursive: true });
  project.run('tar', '-xzf', tarball, '-C', into, '--strip-components=1');
  const manifest = JSON.parse(readFileSync(project.path(into, 'package.json'), 'utf8'));
  project.write(`${into}/package.json`, { ...manifest, version });
  symlinkSync(join(root, 'node_modules'), project.path(into, 'node_modules'), 'junction');
}

function compile(folder, type, source) {
  mkdirSync(project.path(folder), { recursive: true });
  project.write(`${folder}/source.ts`, source);
  project.write(`${folder}/package.json`, { type, exports: './out/source.js' });
  project.write(`${folder}/tsconfig.json`, {
    files: ['source.ts'],
    compilerOptions: {
      strict: true,
      module: 'nodenext',
      target: 'es2022',
      types: [],
      declaration: true,
      skipDefaultLibCheck: true,
      outDir: 'out',
    },
  });
  project.run(process.execPath, join(root, 'node_modules/typescript/bin/tsc'), '-p', folder);
}

test.each([
  ['module', 'commonjs', 1],
  ['commonjs', 'module', 1],
  ['module', 'commonjs', 2],
  ['commonjs', 'module', 2],
])('a %s service, a %s taxonomy and %i installed', (service, shared, copies) => {
  const folder = `${service}-${copies}`;
  const library = `${folder}/node_modules/acme`;
  unpack(folder, '1.0.0');
  if (copies === 2) unpack(library, '1.0.0+second');
  compile(library, shared, SHARED);
  compile(folder, service, SERVICE);
  expect(project.run(process.execPath, `${folder}/out/source.js`)).toBe(
    `jane@example.com true own ${'*'.repeat(16)}\n`,
  );
});
