import { expect, test, vi } from 'vitest';
import { errorNameOf } from './errors.js';

test("an error's name is found without its text, which the limits have not counted", () => {
  const get = vi.fn(() => 'text');
  const error = Object.defineProperties(new RangeError(), { stack: { get }, message: { get } });
  get.mockClear();
  expect(errorNameOf(error)).toBe('RangeError');
  expect(get).not.toHaveBeenCalled();
});
