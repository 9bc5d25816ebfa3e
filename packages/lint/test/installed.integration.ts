// The audit and the rules, on a taxonomy package as each compiler leaves it.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { Linter } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { beforeAll, expect, test } from 'vitest';
import { audit, withPolicy } from '../src/audit/index.js';
import { plugin } from '../src/eslint/index.js';
import { root, tempProject } from './temp-project.js';

const PACKAGE = {
  'taxonomies.ts': `import { dataClass, taxonomy } from 'blackbar';
@taxonomy('acme') export class Acme {
  static readonly Contact = dataClass({ description: 'Reaches ' + 'a person' });
  static readonly Card = dataClass({ name: 'pan' });
}
export enum Kind { IpAddress, Mac }
export const Net = taxonomy('net', Kind);
export const List = taxonomy('list', ['One']);
export const Hr = taxonomy('hr', { Pay: { name: 'salary' }, Review: dataClass({ description: 'Yearly' }) });`,
  'index.ts': `import * as bb from 'blackbar';
import { classifyFields } from 'blackbar/schema';
import { z } from 'zod';
import { Acme, Hr, Kind, List, Net } from './taxonomies.js';
export * from './taxonomies.js';
const other = (..._: any[]): any => {};
@bb.classified(Acme.Contact, { normalizeAs: bb.Standard.Email })
export class Email extends bb.Declassifiable<string, 'Email'> {}
export class WorkEmail extends Email {}
export class Key extends bb.Classified<string> {}
class Inner extends bb.Declassifiable<string> {}
bb.classified(bb.dataClassOf(Net, Kind.IpAddress), { implicit: 'throw' })(Inner);
export { Inner as Ip };
@other export class Staff { @bb.loggedAs(Hr.Pay) pay = ''; @bb.notLogged hash = ''; team = ''; }
@bb.redacted({ show: ['plan'], classes: { city: List.One } })
export class Customer { plan = ''; city = ''; notes = ''; }
export const Pan: typeof bb.notLogged = bb.loggedAs(Acme.Card);
export const Visit = classifyFields(z.object({ ip: z.string() }), { ip: Inner });
export interface Hop { from: Inner; next?: Hop }
export type Route = Hop[];
export const boss = (): Staff => new Staff();
throw new Error('An audit runs nothing.');`,
};

const SERVICE = `import { Acme, type Customer, type Email, Pan, type Staff } from 'acme';
import { classified, Declassifiable } from 'blackbar';
@classified(Acme.Contact) export class Phone extends Declassifiable<string> {}
export class Order { @Pan card = ''; }
export const send = (to: Email) => to.declassify();
export function log(staff: Staff, customer: Customer, order: Order) {
  console.log(staff.pay);
  console.log(staff.team, customer.plan);
  console.log(customer.notes);
  console.log(order.card);
}`;

const OPTIONS = {
  strict: true,
  module: 'nodenext',
  target: 'es2022',
  types: [],
  skipLibCheck: true,
};
const optionsOf = (more) => ts.convertCompilerOptionsFromJson({ ...OPTIONS, ...more }, '').options;

let source;
const declarations = {};
beforeAll(() => {
  source = tempProject(PACKAGE, { blackbar: root, zod: join(root, 'node_modules/zod') });
  const options = optionsOf({ declaration: true, emitDeclarationOnly: true });
  const { diagnostics } = ts
    .createProgram([join(source, 'index.ts')], options)
    .emit(undefined, (file, text) => {
      declarations[file.slice(source.length + 1)] = text;
    });
  expect(diagnostics.map(({ messageText }) => messageText)).toEqual([]);
});

const tsc = (options) => (folder) => {
  for (const [name, text] of Object.entries(PACKAGE)) {
    const { outputText } = ts.transpileModule(text, { compilerOptions: optionsOf(options) });
    writeFileSync(join(folder, name.replace(/ts$/, 'js')), outputText);
  }
};
const esbuild =
  (options, compilerOptions = {}) =>
  (folder) =>
    buildSync({
      entryPoints: [join(source, 'index.ts')],
      outdir: folder,
      bundle: true,
      packages: 'external',
      target: 'es2022',
      tsconfigRaw: { compilerOptions },
      ...options,
    });

function service(build, files = {}) {
  const folder = tempProject(
    {
      'tsconfig.json': { compilerOptions: OPTIONS, files: ['app.ts'] },
      'app.ts': SERVICE,
      'node_modules/acme/package.json': {
        name: 'acme',
        type: 'module',
        exports: { types: './types/index.d.ts', default: './dist/index.js' },
        peerDependencies: { blackbar: '*' },
      },
      ...Object.fromEntries(
        Object.entries(declarations).map(([name, text]) => [
          `node_modules/acme/types/${name}`,
          text,
        ]),
      ),
      ...files,
    },
    { blackbar: root, zod: join(root, 'node_modules/zod') },
  );
  mkdirSync(join(folder, 'node_modules/acme/dist'));
  build(join(folder, 'node_modules/acme/dist'));
  return folder;
}

const rows = (items) =>
  items
    .map((item) => Object.entries(item).filter(([key]) => key !== 'file' && key !== 'line'))
    .map((entries) => entries.map(([, value]) => value ?? '-').join(' '))
    .sort();
const policyOf = (...ids) => ({
  classes: ids.map((dataClass) => ({ dataClass, rule: 'erase' })),
  paths: [],
});
const legacy = { experimentalDecorators: true };
const esm = tsc({ module: 'esnext' });

test.each([
  ['tsc, ESM', esm],
  [
    'tsc, CommonJS for ES2020',
    tsc({ module: 'commonjs', target: 'es2020', esModuleInterop: true }),
  ],
  ['tsc, with decorators left in', tsc({ module: 'esnext', target: 'esnext' })],
  ['tsc, legacy ESM', tsc({ module: 'esnext', ...legacy })],
  ['tsc, legacy CommonJS with tslib', tsc({ module: 'commonjs', importHelpers: true, ...legacy })],
  ['esbuild, ESM', esbuild({ format: 'esm', keepNames: true })],
  ['esbuild, minified CommonJS', esbuild({ format: 'cjs', minify: true })],
  ['esbuild, legacy CommonJS for ES2020', esbuild({ format: 'cjs', target: 'es2020' }, legacy)],
])('the audit reads the output of %s', async (_, build) => {
  const inventory = await audit(service(build));
  expect(inventory.warnings).toEqual([]);
  expect(rows(inventory.taxonomies)).toEqual(['acme acme', 'hr acme', 'list acme', 'net acme']);
  expect(rows(inventory.classes)).toEqual([
    'acme/contact Reaches a person acme',
    'acme/pan - acme',
    'hr/review Yearly acme true',
    'hr/salary - acme',
    'list/one - acme',
    'net/ip_address - acme true',
    'net/mac - acme true',
  ]);
  expect(rows(inventory.types).filter((row) => !row.startsWith('Key'))).toEqual([
    'Email acme/contact true standard/email',
    'Ip net/ip_address true throw',
    'Phone acme/contact true',
    'WorkEmail acme/contact true standard/email',
  ]);
  expect(rows(inventory.types)).toContain('Key blackbar/secret false');
  expect(rows(inventory.fields)).toEqual([
    'Customer.city marked - list/one',
    'Customer.notes hidden - -',
    'Hop.from container Ip net/ip_address',
    'Order.card marked - acme/pan true',
    'Staff.hash hidden - - true',
    'Staff.pay marked - hr/salary true',
    'Visit.ip container Ip net/ip_address',
  ]);
  expect(rows(inventory.exits)).toEqual(['declassify Email acme/contact send']);

  const policy = policyOf('acme/contact', 'acme/pan', 'list/one', 'net/mac', 'acme/typo');
  expect(
    withPolicy(inventory, policy).problems.map((each) => `${each.kind} ${each.dataClass}`),
  ).toEqual(['no-rule hr/salary', 'no-class acme/typo']);
});

test('a dependency that no file imports still declares its classes', async () => {
  const files = { 'app.ts': 'export {};', 'package.json': { dependencies: { acme: '*' } } };
  expect(withPolicy(await audit(service(esm, files)), policyOf('net/mac')).problems).toEqual([]);
});

test.each([
  ["import { Visit } from 'acme'; export const schema = Visit;", ['net/ip_address']],
  ["import type { Route } from 'acme'; export let route: Route;", ['net/ip_address']],
  ["import * as acme from 'acme'; acme.boss();", ['hr/salary']],
  ["import * as acme from 'acme'; export const kind = acme.Kind;", []],
])('a class is used through the declarations that lead to it: %s', async (app, missing) => {
  const { problems } = withPolicy(await audit(service(esm, { 'app.ts': app })), policyOf());
  expect(problems.map(({ dataClass }) => dataClass)).toEqual(missing);
});

test("the classes of a policy's templates must be declared", async () => {
  const templates = ['net/mac', 'net/typo'].map((dataClass) => ({ subject: 'at {}', dataClass }));
  const inventory = await audit(service(esm, { 'app.ts': "import 'acme';" }));
  expect(withPolicy(inventory, { ...policyOf(), templates }).problems).toMatchObject([
    { kind: 'no-class', message: expect.stringContaining('template at {} names net/typo') },
  ]);
});

test('a type whose code is missing has no class, and is not taken for a secret', async () => {
  const { exits } = await audit(service((folder) => rmSync(folder, { recursive: true })));
  expect(rows(exits)).toEqual(['declassify Email - send']);
});

test("a service's own options and schemas", async () => {
  const app = `import { Email } from 'acme';
import { dataClass, loggedAs, Standard, taxonomy } from 'blackbar';
import { classifyFields } from 'blackbar/schema';
import { classify } from 'blackbar/zod';
import { z } from 'zod';
const Own = taxonomy('own', { A: { name: 'first', description: 'One' }, B: dataClass({ name: 'second' }), C: {} });
export class User { @loggedAs(Own.B, { normalizeAs: Standard.Phone }) phone = ''; }
const email = classify(z.email(), Email);
export const Signup = z.object({ contact: email.optional(), email }).strict();
export const Invite = classifyFields(z.object({ to: z.array(z.string()) }), { 'to.*': Email });`;
  const { classes, fields } = await audit(service(esm, { 'app.ts': app }));
  const own = (items) => rows(items.filter(({ file }) => file === 'app.ts'));
  expect(own(classes)).toEqual(['own/c -', 'own/first One', 'own/second -']);
  expect(own(fields)).toEqual([
    'Invite.to.* container Email acme/contact',
    'Signup.contact container Email acme/contact',
    'Signup.email container Email acme/contact',
    'User.phone marked - own/second true standard/phone',
    'email container Email acme/contact',
  ]);
});

test("no-leak knows an installed package's marks", () => {
  const cwd = service(esm);
  const file = join(cwd, 'app.ts');
  const programs = [ts.createProgram([file], optionsOf())];
  const config = {
    files: ['**/*.ts'],
    plugins: { blackbar: plugin },
    languageOptions: { parser: tseslint.parser, parserOptions: { programs } },
    rules: { 'blackbar/no-leak': 'error' },
  };
  expect(new Linter({ cwd }).verify(SERVICE, config, file).map(({ line }) => line)).toEqual([
    7, 9, 10,
  ]);
});
