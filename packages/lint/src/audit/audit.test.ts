import { join } from 'node:path';
import { dataClassesOf, taxonomy } from 'blackbar';
import { beforeAll, describe, expect, test } from 'vitest';
import { OPTIONS, root, tempProject } from '../../test/temp-project.js';
import { audit, AuditError, toJson } from './index.js';

const KEYS = ['IpAddress', 'PII', 'HTTPHeader', 'CUSTOMER_ID', 'Sha256Sum'];

const FILES = {
  'taxonomies.ts': `import { dataClass as member, DataClass, taxonomy } from 'blackbar';
const ABOUT = 'Names ' + \`a person\`;
@taxonomy('contoso')
export class Contoso {
  static readonly Identifier = member({ description: ABOUT });
  static readonly Card = member({ name: 'pan' });
}
export class Plain { static readonly Open = member(); }
taxonomy('plain')(Plain);
export enum Kind { ${KEYS.join(', ')} }
export const Network = taxonomy('network', Kind);
export default taxonomy('list', [
  'One',
]);
export const Foreign = DataClass.parse('library/foreign'), Again = DataClass.parse('list/one');
throw new Error('An audit runs nothing.');`,

  'types.ts': `import * as bb from 'blackbar';
import { classify } from 'blackbar/zod';
import { z } from 'zod';
import List, { Contoso, Foreign, Kind, Network } from './taxonomies.js';
const { Card } = Contoso;
@bb.classified(Contoso.Identifier) export class Email extends bb.Declassifiable<string> {}
export class WorkEmail extends Email {}
export class Pan extends bb.Classified<string> {}
bb.classified(Card)(Pan);
export class Key extends bb.SecretBytes {}
export class Order {
  @bb.classified(List['One']) note = '';
  @bb.classified(bb.dataClassOf(Network, Kind.PII)) ip = '';
  constructor(readonly to: Email[], readonly total: number) {}
}
@bb.redacted({ show: ['plan'], classes: { city: Foreign } })
export class Customer {
  plan = ''; city = '';
  @bb.unredacted id = 1;
  notes = '';
}
export interface Row { payment: { pan?: Pan }; extra: bb.Sensitive; id: number }
export const schema = z.object({ email: classify(z.string(), Email) });
export class User { @bb.loggedAs(Card) pan = ''; @bb.notLogged hash = ''; pin = ''; }
bb.notLogged(User.prototype, 'pin');
@bb.classified(Card, { implicit: 'throw' }) export class Iban extends bb.Declassifiable<string> {}
export class Own extends Iban {}
bb.RedactionEngine.builder().classifyFieldsOf(User, ...[Order]);
bb.declassify(new User(), { as: 'json' });`,

  'uses.ts': `import { declassify as open, exec, RedactionEngine, safe, Sensitive, SensitiveMap } from 'blackbar';
import { runIsolated } from 'blackbar/node';
import { Contoso, Plain } from './taxonomies.js';
import { Email, type Order, type Pan } from './types.js';
export class Orders {
  save(order: Order, pan: Pan, untyped: any) {
    open(order);
    new Email('jane@example.com').declassify();
    pan
      .map((n) => n)
      .exec((n) => n);
    pan.toRedactedString(engine);
    untyped.declassify(); untyped.map();
    [order].map(open);
    runIsolated('job.js', 'run', [pan]);
  }
}
const table = new SensitiveMap<string, string>();
export const read = () => {
  table.get('a'); table.has('a');
  for (const entry of table);
  new Map(table); console.log(table);
};
const engine = RedactionEngine.builder()
  .suppressRedaction(Plain.Open)
  .classifyPath('user.email', Contoso.Identifier)
  .classifyKey('pan', Contoso.Card).classifyText(/a/, Contoso.Card).exemptPath('usage').build();
new Sensitive('jane@example.com', Contoso.Card).reclassify(Plain.Open);
Contoso.Identifier.classify(table.size);
safe(table.size); safe('jane@example.com');
exec(() => 1); /a/.exec(''); new Map().get(1); ({ declassify() {} }).declassify();`,

  'legacy.cts': `import blackbar = require('blackbar');
export const open = (value: blackbar.Declassifiable) => value.declassify();`,
};

const rows = (items) =>
  items.map((item) =>
    Object.values(item)
      .map((value) => value ?? '-')
      .join(' '),
  );

describe('a project', () => {
  let inventory;
  beforeAll(async () => {
    inventory = await audit(
      tempProject(FILES, { blackbar: root, zod: join(root, 'node_modules/zod') }),
    );
  });

  test('has its taxonomies listed, in every form', () => {
    expect(rows(inventory.taxonomies)).toEqual([
      'contoso taxonomies.ts 3',
      'plain taxonomies.ts 9',
      'network taxonomies.ts 11',
      'list taxonomies.ts 12',
    ]);
  });

  test('has its classes named as they are at run time', () => {
    expect(rows(inventory.classes)).toEqual([
      'contoso/identifier Names a person taxonomies.ts 5',
      'contoso/pan - taxonomies.ts 6',
      'plain/open - taxonomies.ts 8',
      ...dataClassesOf(taxonomy('network', KEYS)).map((each) => `${each} - taxonomies.ts 10`),
      'list/one - taxonomies.ts 13',
      'library/foreign - taxonomies.ts 15',
    ]);
  });

  test('has its container types listed', () => {
    expect(rows(inventory.types)).toEqual([
      'Email contoso/identifier true types.ts 6',
      'WorkEmail contoso/identifier true types.ts 7',
      'Pan contoso/pan false types.ts 8',
      'Key blackbar/secret false types.ts 10',
      'Iban contoso/pan true throw types.ts 26',
      'Own contoso/pan true throw types.ts 27',
    ]);
  });

  test('has its fields listed', () => {
    expect(rows(inventory.fields)).toEqual([
      'Order.note marked - list/one types.ts 12',
      'Order.ip marked - network/pii types.ts 13',
      'Order.to container Email contoso/identifier types.ts 14',
      'Customer.city marked - library/foreign types.ts 16',
      'Customer.notes hidden - - types.ts 20',
      'Row.payment.pan container Pan contoso/pan types.ts 22',
      'Row.extra container Sensitive - types.ts 22',
      'schema.email container Email contoso/identifier types.ts 23',
      'User.hash hidden - - true types.ts 24',
      'User.pan marked - contoso/pan true types.ts 24',
      'User.pin hidden - - true types.ts 25',
    ]);
  });

  test('has its exits listed, and no look-alike', () => {
    expect(rows(inventory.exits)).toEqual([
      'declassify Declassifiable - open legacy.cts 2',
      'declassify User - - types.ts 29',
      'declassify Order - Orders.save uses.ts 7',
      'declassify Email contoso/identifier Orders.save uses.ts 8',
      'map Pan contoso/pan Orders.save uses.ts 10',
      'exec Pan contoso/pan Orders.save uses.ts 11',
      'toRedactedString Pan contoso/pan Orders.save uses.ts 12',
      'declassify - - Orders.save uses.ts 13',
      'declassify - - Orders.save uses.ts 14',
      'runIsolated Pan contoso/pan Orders.save uses.ts 15',
      'SensitiveMap.get SensitiveMap blackbar/secret read uses.ts 20',
      'SensitiveMap iteration SensitiveMap blackbar/secret read uses.ts 21',
      'SensitiveMap iteration SensitiveMap blackbar/secret read uses.ts 22',
      'reclassify Sensitive - - uses.ts 28',
    ]);
  });

  test('has its exemptions and run-time values listed', () => {
    expect(rows(inventory.exemptions)).toEqual([
      'unredacted Customer.plan - - types.ts 16',
      'unredacted Customer.id - - types.ts 19',
      'suppressRedaction Plain.Open plain/open - uses.ts 25',
      'exemptPath usage - - uses.ts 27',
      'safe table.size - - uses.ts 30',
      'safe - - - uses.ts 30',
    ]);
    expect(rows(inventory.values)).toEqual([
      'classifyFieldsOf User - - types.ts 28',
      'classifyFieldsOf Order - - types.ts 28',
      'classifyPath user.email contoso/identifier - uses.ts 26',
      'classifyText - contoso/pan - uses.ts 27',
      'classifyKey pan contoso/pan - uses.ts 27',
      'new Sensitive - contoso/pan - uses.ts 28',
      'classify table.size contoso/identifier - uses.ts 29',
    ]);
  });

  test('gives no warning, and no literal from its code', () => {
    expect(inventory.warnings).toEqual([]);
    expect(toJson(inventory)).not.toContain('jane');
  });
});

const SMALL = `import { taxonomy } from 'blackbar';\nexport const T = taxonomy('t', ['A']);\n`;

test('follows references to their source, and lists a shared file once', async () => {
  const compilerOptions = { ...OPTIONS, composite: true, outDir: 'out' };
  const folder = tempProject({
    'tsconfig.json': { files: [], references: [{ path: 'app' }] },
    'app/tsconfig.json': { compilerOptions, references: [{ path: '../core' }] },
    'app/main.ts': `import { Email } from '../core/index.js';\nnew Email('').declassify();`,
    'core/tsconfig.json': { compilerOptions },
    'core/index.ts': `${SMALL}import * as bb from 'blackbar';
      @bb.classified(T.A) export class Email extends bb.Declassifiable<string> {}
      bb.safe(T);`,
  });
  const { classes, exits, exemptions } = await audit(folder);
  expect(rows([...classes, ...exits, ...exemptions])).toEqual([
    't/a - core/index.ts 2',
    'declassify Email t/a - app/main.ts 2',
    'safe T - - core/index.ts 5',
  ]);
});

test('gives the same JSON in another folder, encoding and newer config', async () => {
  const config = `// A comment\r\n${JSON.stringify({ compilerOptions: { ...OPTIONS, optionOfTomorrow: true } })}`;
  const windows = tempProject({
    'tsconfig.json': `\ufeff${config}`,
    'a.ts': Buffer.from(`\ufeff${SMALL.replaceAll('\n', '\r\n')}`, 'utf16le'),
  });
  const json = toJson(await audit(join(windows, 'tsconfig.json')));
  expect(json).toBe(toJson(await audit(tempProject({ 'a.ts': SMALL }))));
  expect(JSON.parse(json)).toEqual({
    version: 1,
    taxonomies: [{ name: 't', file: 'a.ts', line: 2 }],
    classes: [{ dataClass: 't/a', description: null, file: 'a.ts', line: 2 }],
    ...{ types: [], fields: [], values: [], exits: [], exemptions: [], warnings: [] },
  });
});

test('reads the fields of a JavaScript class, and warns of a legacy encoding', async () => {
  const source = `import { Classified, redacted } from 'blackbar'; // Zoë
    class Key extends Classified {}
    class Login { constructor() { this.pin = ''; this.pin += 1; this.key = new Key(''); } }
    redacted()(Login);`;
  const { fields, warnings } = await audit(
    tempProject({
      'tsconfig.json': { compilerOptions: { ...OPTIONS, allowJs: true } },
      'a.js': Buffer.from(source, 'latin1'),
    }),
  );
  expect(rows(fields)).toEqual([
    'Login.pin hidden - - a.js 3',
    'Login.key container Key blackbar/secret a.js 3',
  ]);
  expect(warnings).toMatchObject([
    { line: 1, message: expect.stringContaining('not valid UTF-8') },
  ]);
});

test('warns of what it cannot read', async () => {
  const source = `import { classified, DataClass, Classified, taxonomy } from 'blackbar';
    import { gone } from './gone.js'; import logo from './logo.svg';
    declare const name: string, keys: string[], chosen: DataClass;
    taxonomy(name, ['A']);
    taxonomy('t', keys);
    @classified(chosen) class A extends Classified {}
    const a = b + '', b = a + ''; taxonomy(a, ['A']);
    const = ;`;
  const { warnings, types } = await audit(tempProject({ 'a.ts': source }));
  expect(warnings.map(({ line, message }) => `${line} ${message.split(/,| at run/)[0]}`)).toEqual([
    '2 This import cannot be resolved',
    "4 This taxonomy's name is made",
    "5 This taxonomy's list of members is made",
    '6 This data class is chosen',
    "7 This taxonomy's name is made",
    '8 This file has a syntax error',
  ]);
  expect(rows(types)).toEqual(['A - false a.ts 6']);
});

test.each([
  [{}, 'missing.json', /There is no .*missing.json\. Give the path of a tsconfig/],
  [{ 'tsconfig.json': '{\n"files": [' }, '', /Cannot use .*tsconfig.json:2: /],
  [{ 'tsconfig.json': { extends: './gone.json' }, 'a.ts': '' }, '', /Cannot read file .*gone.json/],
  [{}, '', /includes no source files/],
  [{ 'a.ts': SMALL }, '', /^a.ts:1 imports blackbar, whose types cannot be found\. Install/],
])('refuses %j', async (files, name, message) => {
  const result = audit(join(tempProject(files, {}), name));
  await expect(result).rejects.toThrow(AuditError);
  await expect(result).rejects.toThrow(message);
});

test('a mark on a model that a call made is listed', async () => {
  const source = `import { notLogged } from 'blackbar';
    declare function model<T>(): { new (): T; prototype: any };
    const User = model<{ hash: string }>();
    notLogged(User.prototype, 'hash');`;
  const { fields } = await audit(tempProject({ 'a.ts': source }, { blackbar: root }));
  expect(rows(fields)).toEqual(['User.hash hidden - - true a.ts 4']);
});
