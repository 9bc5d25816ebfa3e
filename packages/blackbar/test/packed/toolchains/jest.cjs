/* global expect, test */
const { HmacRedactor, RedactionEngine, Xxh3Redactor, Xxh64Redactor } = require('blackbar');
const { withRedaction } = require('blackbar/pino');
const pino = require('pino');
const program = require('./commonjs/decorated.js');
const { report } = require('./commonjs/report.js');

const keyOf = (length) => Buffer.from(Array.from({ length }, (_, i) => i * 37 + 11));

test('the report', () => {
  expect(JSON.parse(JSON.stringify(report(program)))).toEqual(require('./report.json'));
});

test('containers of different values are not equal', () => {
  expect(new program.Email('a')).not.toEqual(new program.Email('b'));
});

test("tokens, although Node's own objects are of another realm", async () => {
  expect(new Xxh3Redactor({ secret: keyOf(192) }).redactText('John Doe')).toBe('7f0ad0b2535eabef');
  expect((await Xxh64Redactor.create({ seed: 1n })).redactText('a')).toBe('dec2bc81c3cd46c6');

  const lines = [];
  const engine = RedactionEngine.builder()
    .setFallbackRedactor(new HmacRedactor({ key: keyOf(32) }))
    .build();
  const log = withRedaction(pino({}, { write: (line) => lines.push(JSON.parse(line)) }), engine);
  log.info(Object.assign(structuredClone({}), { list: [new program.Email('jane@example.com')] }));
  expect(lines[0].list).toEqual(['0d0573f9cd0d00238a064cea0cd5401e']);
});
