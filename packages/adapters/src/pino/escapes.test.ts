import pino from 'pino';
import { expect, test } from 'vitest';
import { engine } from '../../../engine/test/engines.js';
import { withRedaction } from './index.js';

test('each UTF-16 unit is escaped as JSON does it, in short and long text and in keys', () => {
  let line;
  const log = pino({ base: null, timestamp: false }, { write: (text) => (line = text) });
  withRedaction(log, engine);
  const units = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const wrong = units.filter((unit) => {
    const record = { [unit < '\u0100' ? `k${unit}` : 'key']: [unit, `${unit} and a longer tail`] };
    log.info(record);
    return line !== `${JSON.stringify({ level: 30, ...record })}\n`;
  });
  expect(wrong).toEqual([]);
});
