import { Standard, recommended } from '@blackbar/preset';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { property } from '../../classify/test/properties.js';
import { EMAIL } from '../../preset/test/ready.js';
import { LogPipeline } from './index.js';

const ready = recommended().build();

function redact(log, engine = ready, size = Infinity) {
  const problems = [];
  const account = { wantsPlaces: false, match() {}, problem: (each) => problems.push(each) };
  let output = '';
  const pipeline = new LogPipeline(engine, account, (text) => (output += text));
  const bytes = new TextEncoder().encode(log);
  for (let at = 0; at < bytes.length; at += size) pipeline.push(bytes.subarray(at, at + size));
  pipeline.end();
  expect(problems).toEqual([]);
  return output;
}

test.each([
  ['a line of text', (all) => all.join(' ')],
  ['a string in a record', (all) => JSON.stringify({ msg: all.join(' ') })],
  ['a list in a record', (all) => JSON.stringify({ seen: all.map((each) => `to ${each}`) })],
  ['a cell', (all) => `id,message\n1,${all.join(' ')}`],
])('%s may have more finds than a log call', (_, logOf) => {
  const all = Array.from({ length: 12_000 }, (_, n) => `u${n}@a.org`);
  expect(redact(logOf(all)) === `${logOf(all.map(() => '[email]'))}\n`).toBe(true);
});

test('an object that a path takes may hold NaN', () => {
  const engine = recommended().classifyPath('order', Standard.UserContent).build();
  expect(redact('{"order":{"a":NaN,"b":-Infinity},"c":NaN}', engine)).toBe(
    '{"order":"[user_content]","c":NaN}\n',
  );
});

const note = fc.string({ unit: fc.constantFrom(...'"\\,]}é😀 '), maxLength: 6 });
property(
  'escapes and wide characters may lie across chunks and pieces',
  [note, fc.integer({ min: 1000, max: 70_000 })],
  (text, size) => {
    const log = (email) => `${JSON.stringify([{ note: text.repeat(40_000), email }, { email }])}\n`;
    expect(redact(log(EMAIL), ready, size) === log('[email]')).toBe(true);
  },
  10,
);
