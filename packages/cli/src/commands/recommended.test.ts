import { expect, test } from 'vitest';
import { EMAIL, hmac, project } from '../../test/command.js';

const POLICY = {
  version: 1,
  keys: { logs: [{ id: '1', file: 'key' }] },
  recommended: { key: 'logs', classes: { UserId: 't/id' } },
  classes: { 't/id': { redactor: 'hmac', key: 'logs', normalize: ['lowercase'] } },
  keyNames: { badge: 't/id' },
  patterns: [{ pattern: 'EMP-\\d{6}', class: 't/staff' }],
  exempt: ['sample'],
};

test('check shows every rule', () => {
  const strict = { ...POLICY, recommended: { ...POLICY.recommended, strict: true } };
  const { status, stdout } = project(strict).run('check --policy policy.json');
  expect(stdout.replace(/ {2,}/g, ' | ').split('\n')).toEqual(
    expect.arrayContaining([
      'standard/email | hmac, key logs, trim, nfc, lowercase',
      'standard/user_id | hmac, key logs, lowercase',
      'standard/credential | insert, text "[credential]"',
      'sample | - | not searched (exempt)',
      '(the ready list) | - | shown (allowed)',
      '(any other) | blackbar/unclassified | insert, text "[unclassified]"',
      'badge | t/id | hmac, key logs, lowercase',
      '/EMP-\\d{6}/ | t/staff | erase (the class has no rule)',
      'UserId | t/id | hmac, key logs, lowercase',
    ]),
  );
  expect(status).toBe(0);
});

test('token knows the Standard classes', () => {
  const { run } = project(POLICY);
  const token = (name, value) => run(`token --policy policy.json --class standard/${name}`, value);
  expect(token('phone', '+47 22 12 34 56').stdout).toBe(`1:${hmac('+4722123456')}\n`);
  expect(token('user_id', 'AB').stdout).toBe(`1:${hmac('ab')}\n`);
  expect(token('credential', 'a').stderr).toMatch(/its rule is insert.*t\/id, standard\/email/);
});

test('redact applies keys, detectors and patterns, and keeps numbers as they are written', () => {
  const jane = `1:${hmac(EMAIL)}`;
  const lines = [
    [
      `{"msg":"EMP-123456 is ${EMAIL}","badge":"B","password":"a","sample":"a@b.com"}`,
      `{"msg":" is ${jane}","badge":"1:${hmac('b')}","password":"[credential]","sample":"a@b.com"}`,
    ],
    [
      `{"${EMAIL}":{"n":1.50},"id":9007199254740993,"userId":9007199254740995}`,
      `{"${jane}":{"n":1.50},"id":9007199254740993,"userId":"1:${hmac('9007199254740995')}"}`,
    ],
  ];
  const text = (at) => lines.map((pair) => `${pair[at]}\n`).join('');
  expect(project(POLICY).run('redact --quiet --policy policy.json', text(0))).toEqual({
    status: 0,
    stdout: text(1),
    stderr: '',
  });
});
