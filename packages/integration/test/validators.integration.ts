// Validators and parsers quote the value that they refuse, under a name that no key rule knows.
import mongoose from 'mongoose';
import { describe, expect, test } from 'vitest';
import { z } from 'zod/v3';
import { failureOf, LOGGERS } from './loggers.js';

const NAME = 'Ann Roe';
const Member = mongoose.model(
  'Member',
  new mongoose.Schema({
    age: Number,
    role: { type: String, enum: ['buyer'] },
    code: { type: String, match: /^\d+$/ },
    town: { type: String, validate: () => false },
    nick: { type: String, minlength: 20 },
  }),
);
const validating = (fields) => () => new Member(fields).validate();

describe.each(LOGGERS)('%s', (_, log) => {
  test.each([
    [validating({ age: NAME }), /Cast to Number failed for value \\?"\[user_content]/],
    [validating({ age: { of: NAME } }), /\{ of: '\[user_content]' }/],
    [validating({ role: NAME }), /`\[user_content]` is not a valid enum value for path `role`/],
    [validating({ nick: NAME }), /Path `nick` \(`\[user_content]`, length 7\) is shorter/],
    [validating({ code: NAME }), /Path `code` is invalid \(\[user_content]\)/],
    [validating({ town: NAME }), /for path `town` with value `\[user_content]`/],
    [() => z.enum(['buyer']).parse(NAME), /Expected 'buyer', received '\[user_content]'/],
    [() => JSON.parse(`{"nick": ${NAME}}`), /\[user_content]\\?" is not valid JSON/],
  ])('the reason stays, and the value goes: %#', async (fail, reason) => {
    const line = log(await failureOf(Promise.resolve().then(fail)));
    expect(line).toMatch(reason);
    expect(line).not.toContain('Roe');
  });
});
