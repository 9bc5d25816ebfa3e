import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Project } from '../project.js';
import { setUp } from './set-up.js';

const PLACEHOLDER = '<CLASSIFIED:standard/email>';
const JANE = 'jane@example.com';
const OFFLINE = [
  'CHECKPOINT_DISABLE=1',
  'PRISMA_HIDE_UPDATE_MESSAGE=1',
  // Only migrations need this engine, but the command downloads it unless it is given one.
  'PRISMA_SCHEMA_ENGINE_BINARY=/usr/bin/true',
];

const project = new Project();
afterAll(() => project.remove());
let node, results;

beforeAll(() => {
  node = setUp(project, 'prisma', {
    prisma: '7.10.1',
    '@prisma/client': '7.10.1',
    '@prisma/adapter-pg': '7.10.1',
    '@electric-sql/pglite': '0.6.3',
    '@electric-sql/pglite-socket': '0.3.4',
    '@types/node': '24',
    '@typescript-eslint/parser': '8',
    eslint: '10',
    typescript: '5.9.3',
  });
  project.run('env', ...OFFLINE, node, 'node_modules/.bin/prisma', 'generate', '--no-hints');
  results = JSON.parse(project.run(node, 'queries.js'));
});

test('a default container is stored as its placeholder, wherever text fits', () => {
  const invalid = expect.stringMatching(/^PrismaClientValidationError/);
  expect(results.plain).toEqual({
    String: PLACEHOLDER,
    'String[]': [PLACEHOLDER],
    Json: { email: PLACEHOLDER },
    'Json[]': [{ email: PLACEHOLDER }],
    Int: invalid,
    Decimal: invalid,
    DateTime: invalid,
    Bytes: invalid,
    raw: PLACEHOLDER,
    extended: { email: {} },
  });
  expect(JSON.stringify(results.plain)).not.toContain(JANE);
});

test("with implicit: 'throw', each of those is an error that names the fix and the class", () => {
  expect(Object.values(results.strict)).toEqual(
    Array(10).fill(expect.stringMatching(/^TypeError: .* declassify\(\).* standard\/email\.$/)),
  );
});

test("declassify stores true values, and keeps Prisma's own objects", () => {
  expect(results.declassified).toEqual({
    row: {
      email: JANE,
      aliases: [JANE],
      age: 41,
      balance: '12345678901234567890.05',
      born: '1970-01-01T00:00:00.000Z',
      photo: { 0: 7 },
      profile: { email: JANE },
      history: [{ email: JANE }],
    },
    Decimal: true,
    DbNull: null,
    JsonNull: 'null',
    AnyNull: 1,
    reference: 1,
    sql: `TO ${JANE}`,
    sqlAroundContainer: JANE,
    nestedSql: 'JANE@EXAMPLE.COM',
  });
});

test('no-placeholder reports the forgotten calls that compile', () => {
  project.run(node, 'node_modules/.bin/tsc');
  const command = ['node_modules/.bin/eslint', '--config=eslint.js', '--format=json', 'linted.ts'];
  const [{ messages }] = JSON.parse(project.run(node, ...command));
  const lines = readFileSync(project.path('linted.ts'), 'utf8').split('\n');
  expect(messages.map(({ line }) => lines[line - 1])).toEqual(
    lines.filter((line) => line.endsWith('// reported')),
  );
  expect(messages[0].message).toBe(
    "The container `Email` in `data.profile.email` reaches a database, which will not get its true value. Pass declassify(value, { as: 'json' }) for a Json column, or declassify(value) for the whole row.",
  );
});
