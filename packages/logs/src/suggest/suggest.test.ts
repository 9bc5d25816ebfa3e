import { engineFromPolicy, mergePolicies } from '@blackbar/policy';
import { expect, test } from 'vitest';
import { LogPipeline } from '../pipeline.js';
import { valuesIn } from '../values/list.js';
import { ValueSearch } from '../values/value-search.js';
import { Samples } from './samples.js';
import { suggestRules } from './suggest.js';

// With no ready set-up, the rules that are needed do not depend on what that finds.
const BARE = { version: 1, searchText: true };
const WREN = {
  handle: 'wquill',
  name: 'Wren Quillfeather',
  street: '14 Tansy Row',
  code: 'Kx9-ttQ2-88mZ',
};
const IGOR = {
  handle: 'igor_v7',
  name: "Igor de la O'Vasko",
  street: '2 Upper Fen Causeway',
  code: 'p0Lm-4RRe-x1aa',
};

let requests = 0;
const json = (fields) =>
  JSON.stringify({ level: 30, rid: `r${(requests++ * 7919).toString(16)}`, ...fields });

const visit = ({ handle, name, street, code }) => [
  json({ borrower: handle, msg: 'loan opened' }),
  json({ shelf: { holder: { name } }, branch: { name: 'North' }, msg: 'hold placed' }),
  json({ req: { url: `/lockers/invite/${code}/open?lang=en` }, msg: 'request' }),
  json({ msg: `Parcel ${1000 + requests} ships to ${street}` }),
  json({ msg: `${name} renewed a loan` }),
  `12:00:0${requests % 10} kiosk greeted '${name}' at desk ${requests}`,
];
const chores = () => [
  json({ branch: { name: 'South' }, msg: 'shelves counted' }),
  json({ req: { url: '/lockers/free?lang=en' }, msg: 'request' }),
  json({ msg: 'Crate 12 returns to the depot' }),
];

function suggest(values, lines, policy = BARE) {
  const samples = new Samples(new ValueSearch(valuesIn(values.join('\n'))), policy);
  const reader = samples.reader();
  for (const line of lines) reader.line(line);
  reader.end();
  return suggestRules(samples);
}

function redacted(lines, { addition }) {
  let shown = '';
  const engine = engineFromPolicy(mergePolicies([BARE, addition]), () => undefined);
  const account = { wantsPlaces: false, match() {}, problem() {} };
  const pipeline = new LogPipeline(engine, account, (text) => (shown += text));
  pipeline.push(Buffer.from(lines.join('\n')));
  pipeline.end();
  return shown.trimEnd().split('\n');
}

const WRAPPERS = {
  nothing: (line) => line,
  Docker: (line) => JSON.stringify({ log: `${line}\n`, stream: 'stdout' }),
  Compose: (line) => `api-1  | ${line}`,
};

test.each(Object.keys(WRAPPERS))(
  "one customer's rules fit the next, from a log wrapped in %s",
  (name) => {
    const suggestion = suggest(
      Object.values(WREN),
      [...visit(WREN), ...chores()].map(WRAPPERS[name]),
    );
    expect(suggestion).toMatchObject({ rules: 6, removed: 6, changedLines: 0, isWhole: true });
    const harmless = chores();
    expect(redacted(harmless, suggestion)).toEqual(harmless);
    expect(redacted(visit(IGOR), suggestion)).toEqual(
      [
        '"borrower":"[user_id]","msg":"loan opened"',
        '{"holder":{"name":"[person_name]"}},"branch":{"name":"North"}',
        '"/lockers/invite/[credential]/open?lang=en"',
        'ships to [location]"',
        '"[person_name] renewed a loan"',
        "kiosk greeted '[person_name]' at desk",
      ].map((part) => expect.stringContaining(part)),
    );
  },
);

test('the lines of customers who are not listed are no harm', () => {
  const others = Array.from({ length: 20 }, (_, at) => visit({ ...IGOR, handle: `ivasko${at}` }));
  const { left, changedLines } = suggest(Object.values(WREN), [
    ...others.flat(),
    ...visit(WREN),
    ...chores(),
  ]);
  expect([left.size, changedLines]).toEqual([0, 120]);
});

test('a rule that would take harmless values is refused, and so is a whole message or URL', () => {
  const lines = [
    json({ target: WREN.handle }),
    ...Array.from({ length: 30 }, () => json({ target: 'queue' })),
    json({ msg: WREN.handle }),
    json({ next: `https://a.io/7/${WREN.handle}` }),
    json({ trail: `41 ${WREN.name} 42 and so on and so forth` }),
  ];
  const { addition, left } = suggest(Object.values(WREN), lines);
  expect([addition, [...left]]).toEqual([
    BARE,
    [
      [1, 3],
      [2, 1],
    ],
  ]);
});

test('a rule holds no value, no part of one and no id', () => {
  const lines = [
    json({ lockers: { wquill: { keeper: WREN.name } } }),
    `job 7f3a9c xKqPzRw quillfea  ${WREN.handle} was paged`,
    `Ottoline tells ${WREN.handle} 55`,
  ];
  const { addition, left } = suggest([WREN.handle, WREN.name], lines);
  expect(JSON.stringify(addition)).not.toMatch(/quill|7f3a|xKq|Ottoline/i);
  expect([...left]).toEqual([[1, 1]]);
});

test("a hole spares the request's id, and an argument is told from its neighbours", () => {
  const lines = [
    `[7f3a9c] [${WREN.handle}] completed`,
    json({ job: { args: ['send', WREN.handle] } }),
  ];
  expect(redacted(lines, suggest([WREN.handle], lines))).toEqual(
    lines.map((line) => line.replace(WREN.handle, '[user_id]')),
  );
});

test('a column, a pair and a key in text give key names', () => {
  const keysFor = (...lines) => Object.keys(suggest([WREN.handle], lines).addition.keyNames);
  expect(keysFor('id,borrower', `1,${WREN.handle}`)).toEqual(['borrower']);
  expect(keysFor(json({ tags: [{ name: 'lent_to_whom', value: WREN.handle }] }))).toEqual([
    'lent_to_whom',
  ]);
  expect(keysFor('opened {', `  borrower: '${WREN.handle}',`, '}')).toEqual(['borrower']);
});

test("a value keeps the class that it has elsewhere, and a kind gets the company's class", () => {
  const lines = [
    json({ badge: 'wquill' }),
    json({ borrower: 'wquill' }),
    json({ holder: WREN.name }),
  ];
  const policy = {
    version: 1,
    keys: { logs: [{ env: 'UNSET' }] },
    recommended: { key: 'logs', classes: { PersonName: 'acme/name' } },
    classes: { 'acme/badge': { redactor: 'hmac', key: 'logs' } },
    keyNames: { badge: 'acme/badge' },
  };
  const { addition, covered } = suggest(
    ['wquill', WREN.name],
    lines.map((line) => line.replace('holder', 'lentTo')),
    policy,
  );
  expect([covered, addition.keyNames]).toEqual([
    1,
    { borrower: 'acme/badge', lentTo: 'acme/name' },
  ]);
});

test('a long log leaves few samples, with its one rare leak among them', () => {
  const samples = new Samples(new ValueSearch(valuesIn(WREN.handle)), BARE);
  const reader = samples.reader();
  const word = (at) => at.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]);
  for (let at = 0; at < 5000; at++)
    for (const line of ['tick', `${word(at)}: the book was handed over to wquill`])
      reader.line(line);
  reader.line('fined wquill');
  reader.end();
  expect(samples.clean.length).toBeLessThanOrEqual(3000);
  expect(samples.leaky.length).toBeLessThan(30);
  expect(suggestRules(samples)).toMatchObject({ rules: 2, removed: 5001 });
});
