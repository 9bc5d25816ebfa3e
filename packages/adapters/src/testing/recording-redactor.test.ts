import { expect, test } from 'vitest';
import { builder, Contoso, email, RAW } from '../../test/fixtures.js';
import { RecordingRedactor } from './index.js';

test('records the text and class of each call', () => {
  const redactor = new RecordingRedactor();
  const shown = builder(redactor).build().redact({ email, plan: 'pro' });
  expect(shown).toEqual({ email: '[redacted:contoso/customer_identifier]', plan: 'pro' });
  expect(redactor.calls).toEqual([{ text: RAW, dataClass: Contoso.CustomerIdentifier }]);
});
