import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';

function run(source, ...flags) {
  const args = [...flags, '--input-type=module', '--eval', source];
  return execFileSync(process.execPath, args, {
    cwd: import.meta.dirname,
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();
}

test("one copy of the library redacts another copy's containers and records", () => {
  const output = run(`
    import { createRequire } from 'node:module';
    import * as esm from 'blackbar';
    const cjs = createRequire(process.cwd() + '/')('blackbar');
    const T = cjs.taxonomy('t', ['A']);
    class Email extends cjs.Declassifiable {}
    cjs.classified(T.A)(Email);
    class Order { note = 'abc'; pin = 1; }
    cjs.redacted({ classes: { note: T.A } })(Order);
    const engine = esm.RedactionEngine.builder().addTaxonomy(T, { A: new cjs.SimpleRedactor() }).build();
    const email = esm.exec(() => 'ab', { into: Email });
    console.log(esm.Classified === cjs.Classified, engine.stringify([email, new Order()]), esm.declassify(email), email.equals(new esm.Sensitive('ab', T.A)));
    await cjs.exec(() => Promise.reject()).catch((error) => console.log(error instanceof esm.RedactedError, new Error() instanceof esm.RedactedError));`);
  expect(output).toBe('false ["**",{"note":"***"}] ab true\ntrue false');
});

test.each([[[]], [['--jitless']]])(
  'hashing on the line after the import gives the known token, with flags %j',
  (flags) => {
    const output = run(
      `import { Xxh3Redactor } from 'blackbar';
     const secret = Uint8Array.from({ length: 192 }, (_, i) => i * 37 + 11);
     console.log(new Xxh3Redactor({ secret }).redactText('John Doe'), typeof WebAssembly);`,
      ...flags,
    );
    expect(output).toBe(`7f0ad0b2535eabef ${flags.length > 0 ? 'undefined' : 'object'}`);
  },
);

describe.each(['await import', 'require'])('through %s', (load) => {
  const LOAD = `import { createRequire } from 'node:module';
    const require = createRequire(process.cwd() + '/');
    const all = ${load}('blackbar');`;

  test('each class and function has the name that it is exported by', () => {
    const renamed = `${LOAD}
      const named = Object.entries({ ...all, ...${load}('blackbar/node'), ...${load}('blackbar/testing') });
      console.log(named.filter(([key, value]) => typeof value === 'function' && value.name !== key));`;
    expect(run(renamed)).toBe('[]');
  });

  test('errors and logs name classes as the source does', () => {
    const output = run(`${LOAD}
      const builder = all.RedactionEngine.builder();
      console.log(builder, builder.build().constructor, await all.Xxh64Redactor.create({ seed: 1n }).then((made) => made.constructor));
      try { all.declassify(new all.SecretBytes(new Uint8Array(1))); } catch (error) { console.log(error.message); }
      try { all.exec(() => JSON.parse('')); } catch (error) { console.log(error.constructor.name, error); }
      try { all.engineFromPolicy({}); } catch (error) { console.log(error.constructor.name); }`);
    expect(output).toContain(
      'RedactionEngineBuilder {} [class RedactionEngine] [class Xxh64Redactor]',
    );
    expect(output).toContain('met SecretBytes at');
    expect(output).toMatch(/^RedactedError RedactedError: /m);
    expect(output).toMatch(/^PolicyError$/m);
  });
});
