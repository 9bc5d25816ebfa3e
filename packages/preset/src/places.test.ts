// The drivers that run here are in packages/integration. These are the texts of those that do not.
import { Agent, IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EMAIL, JANE, ready } from '../test/ready.js';
import { Standard } from './index.js';
import { phraseOf } from './rows/compile.js';
import { placeRows } from './tables.js';

/** «Marked» parts become `[user_content]`, and the address its token. */
const TEXTS = [
  `Key (a, b)=(«Ann Lee», ${EMAIL}) already exists.`,
  'Key (a)=(«Lee, Ann (Dr)») is not present in table "b".',
  'Key (lower(a::text))=(«ann») conflicts with existing key (lower(a::text))=(«bo',
  `Failing row contains («7», «Ann\nLee», null, ${EMAIL}).`,
  'invalid input syntax for type uuid: "«Ann "A" Lee»"',
  'value "«99999999999»" is out of range for type integer',
  "unnamed portal parameter $1 = '«Ann»'",
  `DETAIL:  parameters: $1 = '«O''Lee»', $2 = NULL, $3 = '${EMAIL}', $4 = '', $5 = '«7»'`,
  "Duplicate entry '«Ann's»' for key 'people.name'",
  "Incorrect integer value: '«Ann»' for column 'age' at row 1",
  "Cannot insert duplicate key in object 'dbo.people'. The duplicate key value is («Ann»).",
  'E11000 duplicate key error collection: a.b index: c_1 dup key: { c: "«Ann»", d2: «7» }',
  `query: SELECT $1, $2, $3 -- PARAMETERS: ["«Ann \\"A\\" Lee»",«7»,null,"${EMAIL}"] took 3`,
  'Query: select $1, $2 -- params: ["«Ann»", {"bio":"«tall»"}]',
  `Failed query: select $1, $2\nparams: «Ann Lee»,${EMAIL}\n    at run (/app/a.js:1:2)`,
  'Failed query: select $1\nparams: «note: tall»: duplicate key value violates unique constraint "a"',
  `Executing (default): SELECT 1 FROM "a" WHERE "b" = '«O''Lee; x»' AND "c" = $1; "«Ann»", «7»`,
  "insert into `a` (`b`) values ('«Ann»') - Table 'a' doesn't exist",
];

test.each(TEXTS)('%s', (marked) => {
  expect(ready.redact(marked.replace(/[«»]/g, ''))).toBe(
    marked.replace(/«[^»]*»?/g, '[user_content]').replace(EMAIL, JANE),
  );
});

test.each([...TEXTS, "unknown command 'x', with args beginning with: '«Ann»'"])(
  'inside JSON, which stays JSON: %s',
  (marked) => {
    const jsonOf = (msg) => JSON.stringify({ msg, level: 'error', note: "it's (a, b)." });
    expect(ready.redact(jsonOf(marked.replace(/[«»]/g, '')))).toBe(
      jsonOf(marked.replace(/«[^»]*»?/g, '[user_content]').replace(EMAIL, JANE)),
    );
  },
);

test.each([
  [
    { errno: 1062, sqlState: '23000', sql: `insert into a values ('Ann', '${EMAIL}', 3)` },
    { sql: `insert into a values ('[user_content]', '${JANE}', 3)` },
  ],
  [
    { code: 11000, keyValue: { a: 'Ann', b: EMAIL } },
    { keyValue: { a: '[user_content]', b: JANE } },
  ],
  [
    { severity: 'ERROR', code: '22P02', detail: 'Token "Ann" is invalid.' },
    { detail: '[user_content]' },
  ],
  [{ severity: 'ERROR', code: '40P01', detail: 'Process 1 waits for ShareLock.' }, {}],
  [{ name: 'auth', args: ['hunter2'] }, { args: ['[credential]'] }],
])('fields of %j', (record, changed) => {
  expect(ready.redact(record)).toEqual({ ...record, ...changed });
});

test('sockets and agents are summarised anywhere, and HTTP messages inside an error', () => {
  const message = Object.assign(new IncomingMessage(new Socket()), { statusCode: 502 });
  expect(ready.redact({ agent: new Agent(), message })).toMatchObject({
    agent: { type: 'Agent', protocol: 'http:' },
    message: { rawHeaders: [], socket: { type: 'Socket', destroyed: false } },
  });
  expect(ready.redact(Object.assign(new Error('a'), { response: message })).response).toEqual({
    type: 'IncomingMessage',
    statusCode: 502,
  });
});

test('any mixture of these texts gives findings that lie inside it', () => {
  const finders = placeRows().map((row) => phraseOf(row, (kind) => Standard[kind]));
  const piece = fc
    .tuple(
      fc.constantFrom(...TEXTS, ...placeRows().flatMap(({ takes }) => takes)),
      fc.nat(90),
      fc.nat(90),
    )
    .map(([text, from, length]) => text.slice(from % 2 ? 0 : from, from + length));
  const holds = (pieces) => {
    const text = pieces.join('');
    const found = [];
    for (const { find } of finders) find(text, found);
    return found.every(({ start, end }) => start >= 0 && start < end && end <= text.length);
  };
  fc.assert(fc.property(fc.array(piece), holds), { seed: 3, numRuns: 1000 });
});
