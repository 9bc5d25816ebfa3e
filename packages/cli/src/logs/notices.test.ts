import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Notices } from './notices.js';

const BAD = { effect: 'withheld', reason: 'bad' };
const LONG = { effect: 'cut', reason: 'long' };

let said, notices;
beforeEach(() => {
  vi.useFakeTimers();
  said = [];
  notices = new Notices((message) => said.push(message));
});
afterEach(() => vi.useRealTimers());

test('each cause is reported at once, and again at once after a quiet time', async () => {
  notices.add(BAD, 'a', 1);
  await Promise.resolve();
  notices.add(LONG, 'a', 2);
  await vi.advanceTimersByTimeAsync(1000);
  notices.add(BAD, 'b', 3);
  await Promise.resolve();
  expect(said).toEqual([
    'a: line 1 was withheld: bad.',
    'a: line 2 was cut: long.',
    'b: line 3 was withheld: bad.',
  ]);
});

test('ten minutes of bad lines give few messages, which count every line', async () => {
  for (let line = 1; line <= 1200; line++) {
    notices.add(BAD, 'a', line);
    await vi.advanceTimersByTimeAsync(500);
  }
  await vi.runAllTimersAsync();
  const counts = said.map((message) => 1 + Number(/(\d+) more/.exec(message)?.[1] ?? 0));
  expect(counts).toHaveLength(16);
  expect(counts.reduce((a, b) => a + b)).toBe(1200);
});

test('once stopped, it says nothing and keeps no timer', async () => {
  notices.add(BAD, 'a', 1);
  await Promise.resolve();
  notices.add(BAD, 'a', 2);
  notices.add(LONG, 'a', 3);
  notices.stop();
  await Promise.resolve();
  expect([said, vi.getTimerCount()]).toEqual([['a: line 1 was withheld: bad.'], 0]);
});
