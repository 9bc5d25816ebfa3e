import { Console } from 'node:console';
import { PassThrough } from 'node:stream';
import { rulesOf } from '@blackbar/engine';
import { recommended, Standard } from '@blackbar/preset';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { property } from '../../classify/test/properties.js';
import { EMAIL, JANE, key, ready, token } from '../../preset/test/ready.js';
import { scanOutput } from './index.js';
import { LogReader } from './reader.js';

const withNoKey = recommended().build();
const byPath = recommended({ key }).classifyPath('order.note', Standard.UserContent).build();

const readerOf = (write) =>
  new LogReader(rulesOf(ready, 'test'), { match() {}, problem() {} }, write);

/** A line that is longer than `size` comes in pieces. */
function read(log, engine = byPath, size = 2 ** 17) {
  const [matches, problems] = [[], []];
  const account = {
    wantsPlaces: false,
    match: ({ rule }) => matches.push(rule),
    problem: ({ effect }, line) => problems.push(`${effect} ${line}`),
  };
  let output = '';
  const reader = new LogReader(rulesOf(engine, 'test'), account, (text) => (output += text));
  for (const line of log.split('\n')) {
    let at = 0;
    for (; at + size < line.length; at += size) reader.piece(line.slice(at, at + size));
    reader.line(line.slice(at));
  }
  reader.end();
  return { output: output.slice(0, -1), matches, problems };
}

const RECORD = {
  level: 30,
  user: { email: EMAIL },
  order: { note: 'by the gate' },
  password: 'hunter2',
};
const line = JSON.stringify(RECORD);
const redacted = (text) =>
  text
    .replaceAll(EMAIL, JANE)
    .replaceAll('by the gate', '[user_content]')
    .replaceAll('hunter2', '[credential]');
const pretty = JSON.stringify(RECORD, null, 2);
const list = "password: [\n  'hunter2'\n]";
const eachLine = (prefix, text) => text.replace(/^/gm, prefix);
const inDocker = (text) => JSON.stringify({ log: `${text}\n`, stream: 'stdout' });
function tableOf(data) {
  const stream = new PassThrough({ encoding: 'utf8' });
  new Console(stream).table(data);
  return stream.read().trimEnd();
}
const drawn = tableOf([
  { id: 1, password: 'hunter2' },
  { id: 2, password: 'hunter2' },
]);
const attribute = (name, stringValue) => ({ key: name, value: { stringValue } });

describe.each([
  ['JSON Lines', `${line}\n\n${line}`],
  ['documents side by side', `${line}${line} ${line}\r${line}`],
  ['a list', `[${line}, ${line}]`],
  ['an indented list', JSON.stringify([RECORD, RECORD], null, '\t')],
  ['indented documents', `${pretty}\n${pretty}`],
  ['a split record', `{"order":\n{"note":"by the gate"}\n}`],
  ['Docker', JSON.stringify({ log: `${line}\n`, stream: 'stdout' })],
  ['Docker within Fluent Bit', JSON.stringify({ log: JSON.stringify({ log: line }) })],
  ['Compose', `\x1b[36mapi-1  | \x1b[0m${line}`],
  ['indented JSON under Compose', eachLine('api-1  | ', pretty)],
  ['Kubernetes', `2026-03-04T10:00:00.1Z stdout F ${line}`],
  ['a list under a time and a name', eachLine('2026-03-04T10:00:00+0000 host api[12]: ', list)],
  ['a list under Compose with times', eachLine('api-1  | 2026-03-04T10:00:00.1Z ', list)],
  ['a list under kubectl with times', eachLine('[pod/a/b] 2026-03-04T10:00:00.1Z ', list)],
  ['a list under pm2', eachLine('0|api      | ', list)],
  ['a list under RFC 5424', eachLine('<134>1 2026-03-04T10:00:00Z host api 12 - - ', list)],
  ['a list from GitHub Actions', eachLine('build\tRun tests\t2026-03-04T10:00:00.1Z ', list)],
  [
    'containers whose lines are mixed',
    `a | password: [\nb | token: [\na |   'hunter2'\nc | up\nb |   'hunter2'\na | ]\nb | ]`,
  ],
  ['TSV', 'time\tpassword\n1\thunter2'],
  ['CSV with semicolons', 'sep=;\ntime;password\n1;hunter2'],
  ['CSV under a title', '"March",,\n\ntime,password,\n\n1,hunter2,'],
  ['CSV with odd names', ',Größe [m],a::b,password,password\n0,1,2,hunter2,hunter2'],
  ['CSV whose rows end in a comma', 'id,password\n1,hunter2,\n2,hunter2,'],
  ['CSV with a row of names', 'kind,note,password\n\nnote,id,hunter2'],
  ['CSV with spaces', 'id, password\n1, "hunter2"\n2, hunter2'],
  ['CSV with stray quotes', 'note,password\n5" disk,hunter2\n"cut,hunter2\n"a",hunter2'],
  ['CSV with short and long rows', 'id,password,message\n1,hunter2\n  at main\n2,hunter2,a, b'],
  ['CSV exports that were joined', 'id,time,note\n1,2,a\nid,time,password\n1,2,hunter2'],
  ['CSV of names and values', 'name,value\npassword,hunter2\nport,80\ntoken,hunter2'],
  ['CSV with a number in a name', 'id,password,p99.9\n1,hunter2,3'],
  ['CSV under a title as wide as it', 'Report,March\n\nid,password\n1,hunter2'],
  ['a record after a table', 'id,email\napi | {"name":"password","value":"hunter2"}'],
  ['a printed list after a table', "id,email\npassword: [\n  'hunter2',\n  'hunter2'\n]"],
  ['keys and values apart by tabs', 'password:\thunter2\nstate:\tup\ntoken:\thunter2'],
  ['a key and a tab after a table', 'time\tmessage\npassword:\thunter2'],
  ['a list after a table', `id,email\n[${line}]`],
  ['text that starts with a level', eachLine('INFO | main | ', `log level set\npassword=hunter2`)],
  ['CSV of one column', 'password\nhunter2'],
  ['CSV with no heading', `1,"${line.replaceAll('"', '""')}",200`],
  ['a printed table', ' id | password | n\n----+---+---\n  1 | hunter2 | 2\n(1 row)\na | b'],
  ['a drawn table of two columns', ' id | password\n----+---------\n  1 | hunter2\n(1 row)'],
  [
    'drawn tables far down, one after the other',
    `${'up\n'.repeat(10)}${['| id | n |', '| id | password |']
      .map((names, at) => ['', names, '', `| 1 | ${at ? 'hunter2' : 'token'} |`, ''])
      .flatMap((lines) => lines.map((each) => each || '+--+--+'))
      .join('\n')}`,
  ],
  [
    "console.table's",
    "up\n┌──┬──┐\n│ (index) │ email │\n├──┼──┤\n│ 0 │ 'EMAIL' │\n└──┴──┘".replace('EMAIL', EMAIL),
  ],
  [
    'CSV of a survey',
    `id,Rate (1=yes),Q: why?,${'How so '.repeat(40)},2026-01,password\n1,1,a,b,2,hunter2`,
  ],
  ['a drawn table under Compose', eachLine('api-1  | ', drawn)],
  ['a drawn table under a time', eachLine('2026-03-04T10:00:00.1Z ', drawn)],
  [
    'a drawn table between the lines of another container',
    'a |  id | password\na | ----+----\na |   1 | hunter2\nb | up\na |   2 | hunter2',
  ],
  [
    "a drawn table after another container's",
    'a | | id |\na | +----+\na | | 1  |\na | +----+\nb |  id | password\nb | ----+----\nb |   1 | hunter2',
  ],
  [
    'a drawn table with quotes in its cells',
    ' note | password\n------+----\n "hi | hunter2\n ok | hunter2\n bye" | hunter2',
  ],
  ['a drawn table of one column', ' password \n----------\n hunter2\n hunter2\n(2 rows)\n up'],
  ['the same further down', 'up\n password \n----------\n hunter2\n(1 row)'],
  ["console.table's of an object", tableOf({ port: 80, password: 'hunter2' })],
  ["console.table's of a Map", tableOf(new Map([['password', 'hunter2']]))],
  [
    "psql's records",
    '-[ RECORD 1 ]---\nnote     | a|b\npassword | hunter2\n         | hunter2\n-[ RECORD 2 ]-\nid       | 2\npassword | hunter2\n\ntoken | up',
  ],
  ['bars, and a cell of lines', 'id|password|note\n1|hunter2|x\ny\n2|hunter2|z'],
  ['CSV with dates for names', 'id,password,2026-01-01,tags/0/name\n1,hunter2,3,4'],
  ['CSV with spaces and words', `id, home email, password\n1, ${EMAIL}, hunter2`],
  ['CSV with a comma in a name', 'id,"Name, full",Date of entry,password\n1,,x,hunter2'],
  ['CSV under a padded title', 'Report date,Monday,\nid,note,password\n1,a,hunter2'],
  ['CSV with a cell of lines after a cut row', 'note,password\n"cut\n"a\nb",hunter2'],
  ['CloudFront', '#Version: 1.0\n#Fields: time cs(Cookie) sc-status\n10:00:00\ta=hunter2\t200'],
  [
    'Azure Monitor',
    '{"tables":[{"columns":[{"name":"n"},{"name":"Password"}],"rows":[[1,"hunter2"]]}]}',
  ],
  ['rows that are pairs', '{"fields":["setting","now"],"rows":[["password","hunter2"]]}'],
  ["Splunk's rows", '{"fields":["password","n"],"rows":[["hunter2",1]]}'],
  ['a record between words', `INFO userId {${line.slice(1)} took 3 ms`],
  ['a list after words', `INFO [${line},${line}]`],
  ['a record before a stack', `api | ${line}\napi |     at main (/app.js:1:1)`],
  ['an export with a list of logs', `{"logs":[${line}]}`],
  ['CloudWatch Insights', JSON.stringify({ results: [[{ field: '@message', value: line }]] })],
  ["Python's numbers", `[{"a":NaN,"b":-Infinity},${line}]`],
  ['syslog', `Mar  4 10:00:00 host api[12]: ${line}`],
  [
    'Lambda',
    JSON.stringify({ events: [{ message: `2026-03-04T10:00:00Z\tid\tINFO\t${line}\n` }] }, null, 4),
  ],
  ['Elasticsearch', JSON.stringify({ hits: { hits: [{ _source: RECORD }] } })],
  ['Google Cloud', JSON.stringify([{ jsonPayload: RECORD }], null, 2)],
  ['Loki', JSON.stringify({ streams: [{ values: [['1', line]] }] })],
  [
    'OTLP',
    JSON.stringify({
      logRecords: [
        { body: { stringValue: line }, attributes: [attribute('order.note', 'by the gate')] },
      ],
    }),
  ],
  [
    'HAR',
    JSON.stringify({
      headers: [{ name: 'Cookie', value: 'a=hunter2' }],
      postData: { text: 'password=hunter2' },
    }),
  ],
  ['logfmt', `level=info user.email=${EMAIL} order.note="by the gate" password=hunter2`],
  [
    'an access log',
    `10.0.0.1 - - [04/Mar/2026:10:00:00 +0000] "GET /?email=${EMAIL} HTTP/1.1" 200 12`,
  ],
  [
    'a stack',
    `Error: hunter2 is wrong\n    at find (/a.js:1:1) {\n  password: [\n    'hunter2'\n  ]\n}\n${line}`,
  ],
  ['colours', `\x1b[32mINFO\x1b[39m \x1b[35mpassword\x1b[39m: "hunter2"`],
  ['a record that was cut short', `{"a":{"password":"hunter2\n${line}\n{"user":\n${line}\n${line}`],
  ['a key before the JSON', 'password: {"new":"hunter2"}'],
  [
    'a key that is given twice',
    '{"password":"hunter2","password":"","a":{"password":"hunter2"},"a":1}',
  ],
])('%s', (_, log) => {
  test('only the values change, in pieces of any size', () => {
    for (const size of [7, 64, 1e6]) expect(read(log, byPath, size).output).toBe(redacted(log));
  });

  test('a scan finds them, names no value, and finds nothing afterwards', () => {
    const policy = { version: 1, paths: { 'order.note': 'standard/user_content' } };
    const findings = scanOutput(log, { policy });
    expect(findings).not.toEqual([]);
    expect(JSON.stringify(findings)).not.toMatch(/jane|hunter|gate/);
    for (const engine of [ready, withNoKey])
      expect(scanOutput(read(log, engine).output)).toEqual([]);
  });
});

test('what is not redacted stays as it was written', () => {
  const log =
    '{ "n": 1.50, "id": 92345678901234567890, "s": "\\u00e9\\/", "userId": 12345678901234567890 }';
  expect(read(log).output).toBe(log.replace(/\d+ }/, `"${token('12345678901234567890')}" }`));
});

test('a value that is split across lines is found', () => {
  const parts = ['P {"password":"hun', 'F ter2"}'].map(
    (part) => `2026-03-04T10:00:00Z stdout ${part}`,
  );
  expect(read(parts.join('\n')).output).toBe(
    parts.join('\n').replace('hun', '[credential]').replace('ter2', ''),
  );
  const pem = ['BEGIN', 'END']
    .map((edge) => `-----${edge} PRIVATE ${'KEY'}-----`)
    .join(`\n${'QUJD'.repeat(16)}\n`);
  expect(read(`a\n${pem}\nb`).output).toMatch(/^a\n[^Q]*\[credential\][^Q]*\nb$/);
});

test.each([0, 2])('an export of any size loses no record, with an indent of %i', (indent) => {
  const events = Array.from({ length: 6000 }, (_, at) => ({ at, message: line }));
  const log = JSON.stringify(
    { log: { events }, secrets: Array(30_000).fill('hunter2'), end: true },
    null,
    indent,
  );
  const { output, matches, problems } = read(log);
  expect(output === redacted(log)).toBe(true);
  expect([matches.length, problems]).toEqual([48_000, []]);
});

test('what is past a limit is cut or withheld, and counted', () => {
  const long = 'a'.repeat(2 ** 24 + 2 ** 18);
  const deep = `${'{"a":'.repeat(70)}"${EMAIL}"${'}'.repeat(70)}`;
  const { output, problems } = read([deep, long, `{"a":"${long}","b":1}`, line].join('\n'));
  expect(output.split('\n')).toEqual([
    `${'{"a":'.repeat(64)}"[Truncated]"${'}'.repeat(64)}`,
    expect.stringMatching(/^{"blackbar":"withheld","line":2,/),
    '{"a":"[Truncated]","b":1}',
    redacted(line),
  ]);
  expect(problems).toEqual(['cut 1', 'withheld 2', 'cut 3']);
});

test('a place has its count and first lines, and no key that may be data', () => {
  const records = [
    { req: { headers: [{ name: 'Cookie', value: 'a=b' }] } },
    { users: { [EMAIL]: { password: 'a' } } },
    { users: { jane: { password: 'a' }, john: { password: 'b' } } },
    { users: { u12345: { password: 'a' } }, token: 'ab12'.repeat(8) },
  ];
  expect(scanOutput(records.map((each) => JSON.stringify(each)).join('\r\n'))).toEqual([
    { dataClass: 'standard/credential', place: 'users.*.password', count: 4, lines: [2, 3, 4] },
    { dataClass: 'standard/credential', place: 'req.headers.*.Cookie', count: 1, lines: [1] },
    { dataClass: 'standard/credential', place: 'token', count: 1, lines: [4] },
    { dataClass: 'standard/email', place: 'users.*', count: 1, lines: [2] },
  ]);
});

const name = fc.constantFrom('a', 'email', 'password', 'name', 'value', 'user', 'id', 'é"', EMAIL);
const { object } = fc.letrec((tie) => ({
  object: fc.dictionary(name, tie('value'), { maxKeys: 3, noNullPrototype: true }),
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(EMAIL, 'hunter2', 'a\n"b"', 'token=abcd', 'password', 7, -1.5, null, true),
    tie('object'),
    fc.array(tie('value'), { maxLength: 2 }),
  ),
}));

property(
  'a record gets what the engine gives it',
  [object, fc.constantFrom(0, 1)],
  (record, indent) => {
    const { output } = read(JSON.stringify(record, null, indent), ready);
    expect(output).toBe(JSON.stringify(ready.redact(record), null, indent));
  },
);

property(
  'any text keeps its lines, and no address gets through',
  [
    fc.array(
      fc.constantFrom(...'{}[],:"\n\n  ', '"a":', '1', 'word', line, `"${EMAIL}"`, ` ${EMAIL} `),
      { size: 'medium' },
    ),
    fc.constantFrom(3, 999),
  ],
  (parts, size) => {
    const log = parts.join('');
    const { output } = read(log, ready, size);
    expect(output.split('\n')).toHaveLength(log.split('\n').length);
    expect(output).not.toContain(EMAIL);
  },
);

describe('lines that a collector has split or encoded', () => {
  test.each([
    ['indented JSON in Docker', pretty.split('\n').map(inDocker).join('\n')],
    ['CSV', `time,password,message\n1,hunter2,"${line.replaceAll('"', '""')}"\n2,,"a\n${EMAIL}"`],
  ])('%s', (_, log) => expect(read(log).output).toBe(redacted(log)));

  test("a private key in Docker's file", () => {
    const mark = (word) => `-----${word} PRIVATE KEY-----`;
    const log = [mark('BEGIN'), 'MIIE'.repeat(16), mark('END')].map(inDocker).join('\n');
    expect(read(log).output).toBe(['[credential]', '', ''].map(inDocker).join('\n'));
  });

  test("a value on Docker's split", () => {
    const text = `${'a '.repeat(8190)}${EMAIL}`;
    const first = JSON.stringify({ log: text.slice(0, 16384), stream: 'stdout' });
    const lines = read(`${first}\n${inDocker(text.slice(16384))}`).output.split('\n');
    expect(lines.map((each) => JSON.parse(each).log).join('')).toBe(`${redacted(text)}\n`);
  });

  test('a line of the other stream between two parts', () => {
    const log = (...texts) =>
      ['stdout P', 'stderr F', 'stdout F']
        .map((tag, at) => `2026-03-04T10:00:00.1Z ${tag} ${texts[at]}`)
        .join('\n');
    expect(read(log('{"password":"hun', EMAIL, 'ter2"}')).output).toBe(
      log('{"password":"[credential]', JANE, '"}'),
    );
  });

  test("journald's bytes", () => {
    const entry = (text) => JSON.stringify({ MESSAGE: [...Buffer.from(`\x1b[32m${text}`)] });
    expect(read(entry(EMAIL)).output).toBe(entry(JANE));
  });

  test("OTLP's numbers become its text", () => {
    const log = (value) => JSON.stringify({ attributes: [{ key: 'user.id', value }] });
    expect(read(log({ intValue: '4821' })).output).toBe(log({ stringValue: token('4821') }));
  });
});

describe('strict mode', () => {
  const strict = recommended({ strict: true }).build();

  test.each([
    'start\n  {"bio":"x"}',
    'web | {"bio":"x"}\nweb |   at main',
    'INFO {"bio":"x"} done',
    '[{"n":NaN},{"bio":"x"}]',
    '{"attributes":[{"key":"bio","value":{"stringValue":"x"}}]}',
  ])('reaches the record in %j', (log) => {
    expect(read(log, strict).output).toBe(log.replace('"x"', '"[unclassified]"'));
  });

  test('withholds damaged JSON', () => {
    const { output, problems } = read('[{"n":oops},{"bio":"x"}]', strict);
    expect(JSON.parse(output).reason).toBe('damaged JSON in strict mode');
    expect(problems).toEqual(['damaged 1', 'withheld 1']);
  });
});

test('a scan passes over its own markers, and hides keys that may be data', () => {
  expect(scanOutput(read('{"remoteIp":"203.0.113.9"}', withNoKey).output)).toEqual([]);
  const record = { users: { jdoe: { email: EMAIL } }, seen: { 'Jane.Doe': EMAIL } };
  expect(scanOutput(JSON.stringify(record)).map(({ place }) => place)).toEqual([
    'users.*.email',
    'seen.*',
  ]);
});

test('a key at the top is named only in what looks like a record', () => {
  const placesIn = (log) => scanOutput(log).map(({ place }) => place);
  expect(placesIn(JSON.stringify({ jdoe: { email: EMAIL }, bob: EMAIL }))).toEqual([
    '*.email',
    '*',
  ]);
  expect(placesIn(JSON.stringify({ level: 30, buyer: EMAIL }))).toEqual(['buyer']);
  expect(placesIn(`jdoe,Leeds\nbob,${EMAIL}`)).toEqual(['*']);
  expect(placesIn('id,First Name\n1,Jane')).toEqual(['First Name']);
});

test('a scan counts the lines of other containers', () => {
  const log = [`a | x: [`, 'b | up', `a |   '${EMAIL}'`, 'a | ]'].join('\n');
  expect(scanOutput(log)[0].lines).toEqual([3]);
});

describe('mixed sources', () => {
  test('a private key may have a process for each line', () => {
    const mark = (word) => `-----${word} PRIVATE ${'KEY'}-----`;
    const log = (...texts) =>
      texts.map((text, at) => `Mar  4 10:00:00 host job[${at}]: ${text}`).join('\n');
    expect(read(log(mark('BEGIN'), 'MIIE'.repeat(16), mark('END'))).output).toBe(
      log('[credential]', '', ''),
    );
  });

  test("paths reach Docker's record while the other stream is open", () => {
    const engine = recommended().classifyPath('attrs.note', Standard.UserContent).build();
    const log = [
      { log: '[main] options:\n', stream: 'stderr' },
      { log: 'up\n', stream: 'stdout', attrs: { note: 'by the gate' } },
    ]
      .map((record) => JSON.stringify(record))
      .join('\n');
    expect(read(log, engine).output).toBe(redacted(log));
  });

  test.each([
    ['db | [Note] options:\napi | up', true],
    ['api | up\napi | password: [', false],
    ['2026-03-04T10:00:00Z stdout P a\n2026-03-04T10:00:00Z stderr F b', false],
  ])('whether a pause lets out %j', (log, isLetOut) => {
    let output = '';
    const reader = readerOf((text) => (output += text));
    for (const each of log.split('\n')) reader.line(each);
    expect(output).not.toBe(`${log}\n`);
    const before = output;
    reader.pause();
    expect(output).toBe(isLetOut ? `${log}\n` : before);
  });
});

describe('tables', () => {
  test('a row whose columns may have moved is withheld', () => {
    expect(read('note,password\na,b,hunter2\nc,hunter2')).toMatchObject({
      output: `note,password\n{"blackbar":"withheld","line":2,"reason":"more cells than the heading has"}\nc,[credential]`,
      problems: ['withheld 2'],
    });
  });

  test.each(['note|password', ' note | password\n---+---'])('also under %j', (heading) => {
    const { output } = read(`${heading}\na|b|hunter2\nc|hunter2`);
    expect(output).toMatch(/"more cells than the heading has"}\nc\|\[credential\]$/);
  });

  test("a drawn table in Docker's file", () => {
    const log = drawn.split('\n').map(inDocker).join('\n');
    expect(read(log).output).toBe(redacted(log));
  });

  test('what stands around a row is searched too', () => {
    const log = eachLine(`Mar  4 10:00:00 host ${EMAIL}: `, drawn);
    expect(read(log).output).toBe(redacted(log));
  });

  test('rows that each open a quote come out as they are read', () => {
    let output = '';
    const reader = readerOf((text) => (output += text));
    for (const each of ['id\tnote', '1\t"a', '2\t"b', '3\t"c']) reader.line(each);
    expect(output).toBe('id\tnote\n1\t"a\n2\t"b\n');
  });

  test("a delimiter inside a pair's quotes parts no cells", () => {
    const log = (value) => `starting\nselecting id,name\nlogin password="${value}"`;
    expect(read(log('hunter2,hunter3')).output).toBe(log('[credential]'));
  });

  test.each([
    ['rows.*', ['x', 'by the gate'], '"[user_content]"'],
    ['rows.*.1', ['x', 'by the gate'], '["x","[user_content]"]'],
    ['rows.*.*.n', ['x', { n: 'by the gate' }], '["x",{"n":"[user_content]"}]'],
    ['b', ['x', 'by the gate'], '["x","[user_content]"]'],
  ])('the path %s reaches into a result', (path, row, shown) => {
    const engine = recommended().classifyPath(path, Standard.UserContent).build();
    const log = (text) => `{"columns":["a","b"],"rows":[${text}]}`;
    expect(read(log(JSON.stringify(row)), engine).output).toBe(log(shown));
  });

  test('a long row keeps its names', () => {
    const log = `note,password\n${'a '.repeat(2 ** 18)},hunter2`;
    expect(read(log).output === redacted(log)).toBe(true);
  });

  test('so do the rows of a long result', () => {
    const columns = [...Array(40).fill({ name: 'n' }), { name: 'password' }];
    const log = JSON.stringify({
      columns,
      rows: Array(4000).fill([...Array(40).fill(1), 'hunter2']),
    });
    expect(read(log).output === redacted(log)).toBe(true);
  });

  test.each([
    'Checking user, password\nconnected, took 3 ms',
    'api | password\napi | ready',
    'INFO|auth|checking password\nINFO|db|connected',
    'INFO\tauth\tpassword\nINFO\tdb\tup\nINFO\tdb\tready\tnow',
    '?\texample.com/auth/token\t[no test files]\nok\texample.com/db\t0.02s',
    'GET,/reset/password,200\nGET,/home,200',
    'api,2026-03-04,email,sent\napi,2026-03-04,push,sent',
    '10:00 | INFO | password\n--------\n10:01 | INFO | ready',
    ' id | password\n---+---\n(0 rows)\n\napi | ready',
    'Reset a password\n----------------\n Open the page',
    'Missing email, password, token\nretrying, in, 3 s',
    'field,kind\nphone,text\nnote,text',
    'SELECT\n  id, password\nFROM a, b',
    '| step | result |\n| one | fine |\n| token | fine |\n| two | fine |',
    `${'a\n'.repeat(10)}\nid,password\ndone\none,two`,
  ])('text is no table: %j', (log) => expect(read(log).output).toBe(log));
});

test.each([
  ['jdoe', token('jdoe')],
  [EMAIL, JANE],
  ['-', '-'],
])('the user of an access log: %s', (user, shown) => {
  const entry = (name) => `10.0.0.1 - ${name} [04/Mar/2026:10:00:00 +0000] "GET / HTTP/1.1" 200 1`;
  for (const wrap of [String, inDocker]) {
    expect(read(wrap(entry(user))).output).toBe(wrap(entry(shown)));
    expect(scanOutput(read(wrap(entry(user)), withNoKey).output)).toEqual([]);
  }
});

test.each([
  [
    "a HAR's body",
    (bytes) => ({ content: { text: bytes.toString('base64'), encoding: 'base64' } }),
  ],
  ["OTLP's bytes", (bytes) => ({ body: { bytesValue: bytes.toString('base64') } })],
  ['a Buffer', (bytes) => ({ chunk: bytes })],
])('%s is read as text, unless it is none', (_, wrap) => {
  const log = (data) => JSON.stringify(wrap(Buffer.from(data)));
  expect(read(log(`é ${EMAIL}`)).output).toBe(log(`é ${JANE}`));
  expect(scanOutput(read(log(line)).output)).toEqual([]);
  const image = log([137, 80, 78, 71, 13, 10, 26, 10, 255, 0, 0, 13]);
  expect(read(image).output).toBe(image);
});

test.each([
  ['in order', (lines) => lines],
  ['newest first', (lines) => lines.toReversed()],
])('a private key with a record for each line, %s', (_, order) => {
  const mark = (word) => `-----${word} PRIVATE ${'KEY'}-----`;
  const log = (...body) =>
    order(['up', mark('BEGIN'), ...body, mark('END'), 'ready'])
      .map((MESSAGE) => JSON.stringify({ unit: 'api', MESSAGE }))
      .join('\n');
  expect(read(log('MIIE'.repeat(16), 'QQ==')).output).toBe(log('[credential]', '[credential]'));
});

test('a Buffer under a key rule is clean afterwards', () => {
  const { output } = read(JSON.stringify({ password: Buffer.from('ab') }));
  expect(JSON.parse(output).password.data).toEqual(['[credential]', '[credential]']);
  expect(scanOutput(output)).toEqual([]);
});

test('a large record finds copies of its earlier values, and the next record does not', () => {
  const large = { req: { password: 'hunter2', body: 'a '.repeat(2 ** 18) }, msg: 'bad hunter2' };
  const { output } = read(JSON.stringify([large, { msg: 'bad hunter2' }]));
  expect(JSON.parse(output).map(({ msg }) => msg)).toEqual(['bad [credential]', 'bad hunter2']);
});

test('a line in many parts is joined whole', () => {
  const log = (...last) =>
    [
      ...Array(16).fill(`P ${'a '.repeat(8160)}`),
      `P ${'a '.repeat(999)}password=${last[0]}`,
      `F ${last[1]}`,
    ]
      .map((part) => `2026-03-04T10:00:00Z stdout ${part}`)
      .join('\n');
  expect(read(log('hun', 'ter2')).output === log('[credential]', '')).toBe(true);
});
