// What every host runs. It returns what it saw, and hosts.packed.ts judges that.
import {
  Classified,
  classified,
  Declassifiable,
  exec,
  HmacRedactor,
  MaskRedactor,
  redacted,
  RedactedError,
  RedactionEngine,
  SecretBytes,
  SensitiveMap,
  SimpleRedactor,
  taxonomy,
  SipHashRedactor,
  Xxh3Redactor,
  Xxh64Redactor,
} from 'blackbar';
import { withRedaction } from 'blackbar/console';
import { canonical } from './canonical.js';
import vectors from './vectors.js';

// Bun prints the source around an error, so the guarded jobs must not spell this out.
const SECRET = 'hunter2';

const keyOf = (length) => Uint8Array.from({ length }, (_, i) => i * 37 + 11);
const textOf = (n) =>
  Array.from({ length: n }, (_, i) => String.fromCharCode(33 + ((i * 7 + n) % 94))).join('');

const Contoso = taxonomy('contoso', ['CustomerIdentifier', 'Payment']);
class Email extends Declassifiable {}
classified(Contoso.CustomerIdentifier)(Email);
class Card extends Classified {}
classified(Contoso.Payment)(Card);
class Customer {
  email = 'jane@example.com';
  plan = 'pro';
  password = 'hunter2';
}
redacted({ show: ['plan'], classes: { email: Contoso.CustomerIdentifier } })(Customer);

const engine = RedactionEngine.builder()
  .addTaxonomy(Contoso, {
    CustomerIdentifier: new HmacRedactor({ key: keyOf(32) }),
    Payment: new MaskRedactor({ keepLast: 4 }),
  })
  .classifyPath('headers.from', Contoso.CustomerIdentifier)
  .build();
const email = new Email('jane@example.com');

function knownAnswers() {
  // The class of the fixture's inner values. An unknown redactor gets no other class's data.
  const { Any } = taxonomy('pinned', ['Any']);
  const spelling = RedactionEngine.builder()
    .setFallbackRedactor({ redactText: (text) => text })
    .build();
  return {
    xxh3: vectors.xxh3.map((row) =>
      new Xxh3Redactor({ secret: keyOf(row.secretLength) }).redactText(
        row.text ?? textOf(row.textLength),
      ),
    ),
    hmac: vectors.hmac.map(({ keyLength, text }) =>
      ['hex', 'dotnet'].map((format) =>
        new HmacRedactor({ key: keyOf(keyLength), format }).redactText(text),
      ),
    ),
    siphash: vectors.siphash.map((_, length) =>
      new SipHashRedactor({ key: Uint8Array.from(Array(16).keys()) }).redactText(
        String.fromCharCode(...Array(length).keys()),
      ),
    ),
    loneSurrogate: [
      new Xxh3Redactor({ secret: keyOf(192) }),
      new HmacRedactor({ key: keyOf(32) }),
      new SimpleRedactor(),
    ].map((redactor) => redactor.redactText('a\ud800') === redactor.redactText('a\ufffd')),
    canonical: canonical.map(([value]) => spelling.redact(Any.classify(value))),
  };
}

function cloned(value) {
  try {
    return structuredClone(value);
  } catch {
    return {};
  }
}

function routes() {
  const record = {
    email,
    card: new Card('5105105105105100'),
    customer: new Customer(),
    headers: { From: 'jane@example.com' },
  };
  return {
    implicit: [String(email), `${email}`, email + '', JSON.stringify(new Proxy(email, {}))],
    copies: JSON.stringify([{ ...email }, cloned(email), Object.entries(email)]),
    json: JSON.stringify(new Customer()),
    stringify: engine.stringify(record),
    redact: engine.redact(record),
    builtins: engine.stringify([
      new Map([[1, email]]),
      new Set([email]),
      new URL('https://a:hunter2@b.example/'),
      new Uint8Array(2),
      1n,
    ]),
    // Node 20's own Headers crashes a process that has no WebAssembly.
    headers:
      typeof process === 'object' && typeof WebAssembly !== 'object'
        ? null
        : engine.redact(new Headers({ a: 'hunter2' })),
    text: [engine.redactedDisplay(new Customer()), engine.format`by ${email} ${'\n'}`],
  };
}

async function guards() {
  const jobs = [
    () => JSON.parse(`{${SECRET}`),
    () => new URL(SECRET),
    async () => Promise.reject(new DOMException(SECRET, 'AbortError')),
    () => Promise.reject(new TypeError(`${SECRET}\n    at ${SECRET} (/${SECRET}.js:1:1)`)),
  ];
  const errors = await Promise.all(
    jobs.map(async (job) => exec(job)).map((run) => run.catch((error) => error)),
  );
  console.log(...errors);
  return {
    names: errors.map((error) => error instanceof RedactedError && error.errorName),
    text: errors.map((error) => `${error.stack} ${error.message} ${JSON.stringify(error)}`).join(),
  };
}

function print() {
  const held = [
    email,
    new SensitiveMap([['hunter2', 'hunter2']]),
    new SecretBytes(new TextEncoder().encode('hunter2')),
  ];
  console.log('bare', ...held, { nested: held }, engine);
  console.dir(email);
  withRedaction(console, engine).log('protected', email, new Customer());
}

export async function runSuite() {
  const seen = { ...knownAnswers(), ...routes(), guards: await guards() };
  seen.xxh64 = await Xxh64Redactor.create({ seed: 1n }).then(
    (redactor) => redactor.redactText('a'),
    (error) => error.message,
  );
  print();
  return seen;
}
