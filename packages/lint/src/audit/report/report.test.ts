import { expect, test } from 'vitest';
import { problemsOf, toHtml, toTable, withPolicy } from '../index.js';

const EMPTY = {
  version: 1,
  taxonomies: [],
  classes: [],
  types: [],
  fields: [],
  values: [],
  exits: [],
  exemptions: [],
  warnings: [],
};

const declaring = (descriptions) => ({
  ...EMPTY,
  classes: Object.entries(descriptions).map(([dataClass, description], at) => ({
    dataClass,
    description,
    file: 'a.ts',
    line: at + 1,
  })),
});

const policyOf = (names, paths = []) => ({
  classes: names.map((dataClass) => ({ dataClass, rule: 'mask' })),
  paths,
});

test('a table lines up wide characters, and shows each redactor', () => {
  const inventory = withPolicy(
    declaring({ 't/a': '氏名', 't/b': 'Two\n  lines' }),
    policyOf(['t/a']),
  );
  expect(toTable(inventory).split('\n\n')[1]).toBe(
    [
      'Classes (2)',
      '  CLASS  DESCRIPTION  REDACTOR  PLACE',
      '  t/a    氏名         mask      a.ts:1',
      '  t/b    Two lines    NO RULE   a.ts:2',
    ].join('\n'),
  );
});

const at = { file: 'a.ts', line: 9 };
const SHOP = {
  ...declaring({ 't/card': 'Pays', 't/unused': null }),
  types: [{ name: 'Card', dataClass: 't/card', declassifiable: true, implicit: 'throw', ...at }],
  fields: [
    { name: 'User.hash', kind: 'hidden', type: null, dataClass: null, logsOnly: true, ...at },
    {
      name: 'User.to',
      kind: 'marked',
      type: null,
      dataClass: 'standard/email',
      logsOnly: true,
      ...at,
    },
    { name: 'Order.pan', kind: 'marked', type: null, dataClass: 't/card', ...at },
  ],
  exits: [{ kind: 'exec', subject: 'Card', dataClass: 't/card', within: 'pay', ...at }],
};

test('the page has each item once, under its data class', () => {
  const groups = toHtml(withPolicy(SHOP, policyOf(['t/card'])))
    .split('class="group">')
    .slice(1)
    .map((html) => html.match(/(?<=<(?:h2|h3|p|td)>)[^<]+/g).join(' | '));
  expect(groups).toEqual([
    't/card | Pays | Redactor: mask | Types | Card | yes | throws | a.ts:9 | Fields | Order.pan | marked | a.ts:9 | Exits | exec | Card | pay | a.ts:9',
    't/unused | Redactor: NO RULE | Nothing in the source uses it.',
    'standard/email | Fields | User.to | marked in logs | a.ts:9',
    expect.stringMatching(
      /^No known class \| .* \| Fields \| User.hash \| hidden in logs \| a.ts:9$/,
    ),
  ]);
});

test.each([toTable, toHtml])('%o says that reads of marked fields are no exits', (format) => {
  expect(format(SHOP)).toContain('Reads of marked fields are not among the exits');
});

test('a table passes no control character to the terminal', () => {
  expect(toTable(declaring({ 't/a': '\x1b[2J\r\u202e' }))).toContain(
    '\\u001b[2J\\u000d\\u202e  a.ts:1',
  );
});

test('a policy and the source must name the same classes, but for the built-in ones', () => {
  const policy = policyOf(
    ['t/a', 't/old', 'blackbar/secret'],
    [{ subject: 'user.id', dataClass: 't/typo' }],
  );
  expect(problemsOf(withPolicy(declaring({ 't/a': null, 't/b': null }), policy))).toEqual([
    't/b (a.ts:2) has no rule. Add one under "classes" in the policy.',
    "The policy's rule names t/old, which the source does not declare. Correct it, remove it, or name a library's class with DataClass.parse.",
    "The policy's path user.id names t/typo, which the source does not declare. Correct it, remove it, or name a library's class with DataClass.parse.",
  ]);
  expect(withPolicy(declaring({ 't/a': null }), policyOf(['t/a'])).problems).toEqual([]);
});

test("users' text stays text on the page, wherever it stands", () => {
  const pageWith = (text) => {
    const names = [
      'name',
      'dataClass',
      'description',
      'type',
      'kind',
      'subject',
      'within',
      'file',
      'message',
    ];
    const item = { ...Object.fromEntries(names.map((name) => [name, text])), line: 1 };
    const lists = Object.fromEntries(
      Object.keys(EMPTY)
        .slice(1)
        .map((list) => [list, [item]]),
    );
    return toHtml(
      withPolicy(lists, {
        classes: [{ dataClass: text, rule: text }],
        paths: [{ subject: text, dataClass: 'a' }],
      }),
    );
  };
  const page = pageWith(`</td><img src="x">&amp;'`);
  const escaped = '&#60;/td&#62;&#60;img src=&#34;x&#34;&#62;&#38;amp;&#39;';
  expect(page).toBe(pageWith('TEXT').replaceAll('TEXT', escaped));
  expect(page).toContain(`<td class="prose">${escaped}</td>`);
  expect(page).not.toMatch(/<script|<link|<img|https?:|url\(/);
});
