// The fast paths of a line under the ready set-up, each against the plain way.
import { rulesOf } from '@blackbar/engine';
import fc from 'fast-check';
import pino from 'pino';
import { expect } from 'vitest';
import { property } from '../../../classify/test/properties.js';
import { knownKey } from '../../../hash/test/keys.js';
import { recommended, Standard } from '../../../preset/src/index.js';
import { withRedaction } from './index.js';

const key = fc.constantFrom(
  ...['email', 'ip', 'password', 'token', 'user', 'id', 'name', 'value', 'version', 'url', 'path'],
  ...['cookie', 'headers', 'authorization', 'traceId', 'message', 'stack', 'plan', 'ref', 'own'],
  ...['remoteAddress', 'jane@example.com', 'k3v9x7q2m', 'sku'],
);
const word = fc.constantFrom(
  ...['jane@example.com', 'Jane@Example.com', 'jane%40example.com', '81.2.69.160', '10.0.0.1'],
  ...['k3v9x7q2m', 'Jane Doe', 'status', 'POST', 'required', '[Redacted]', '+14155552671', ''],
  ...['EMP-123456', 'é"\\\n', 'a=k3v9x7q2m; b=2', 'Bearer k3v9x7q2m', '5105105105105100'],
);
const text = fc.oneof(
  word,
  fc
    .tuple(
      fc.constantFrom('/a?page=1&K=V', 'K: V', '{"K":"V"}', 'sent to V.', 'https://u:V@h/K'),
      key,
      word,
    )
    .map(([form, name, value]) => form.replace(/[KV]/g, (slot) => (slot === 'K' ? name : value))),
);
const typed = fc
  .tuple(fc.constantFrom(Standard.Email, Standard.Credential, Standard.UserId), word)
  .map(([dataClass, value]) => dataClass.classify(value));
const { record } = fc.letrec((tie) => ({
  record: fc.dictionary(key, tie('value'), { maxKeys: 5, noNullPrototype: true }),
  value: fc.oneof(
    { maxDepth: 3 },
    { weight: 6, arbitrary: text },
    typed,
    fc.constantFrom(1234567, 0, true, null),
    tie('record'),
    fc.array(tie('value'), { maxLength: 3 }),
  ),
}));

const builder = recommended({ key: knownKey(32) })
  .classifyText(/^EMP-\d{6}$/, Standard.UserId)
  .classifyKey('own', Standard.UserId)
  .classifyPath('**.ref', Standard.UserId);

const serializers = { user: (value) => ({ value, copy: value }) };

function logger(engine, options) {
  let line;
  const root = pino(
    { timestamp: false, serializers, ...options },
    { write: (text) => (line = text) },
  );
  withRedaction(root, engine);
  return (bound, fields, message) => {
    root.child(bound).info(fields, message);
    return line;
  };
}

const unscreened = builder.build();
rulesOf(unscreened, 'the test').screen.read = () => undefined;
const fast = logger(builder.build());

for (const [name, plain] of [
  ['a search that starts from the screen is the search without it', logger(unscreened)],
  // A path of pino's own sends every line the long way.
  [
    'the fast line is the line from a redacted copy',
    logger(builder.build(), { redact: ['nowhere'] }),
  ],
]) {
  property(
    `under the ready set-up, ${name}`,
    [fc.dictionary(fc.constantFrom('reqId', 'client'), word), record, text],
    (...line) => void expect(fast(...line)).toBe(plain(...line)),
    1500,
  );
}
