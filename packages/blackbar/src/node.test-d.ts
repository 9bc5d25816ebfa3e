import { expectTypeOf, test } from 'vitest';
import { Classified, type RedactionEngine, SecretBytes, Sensitive } from './index.js';
import { hardenProcess, promptSensitive, runIsolated, takeEnv } from './node.js';

class Key extends Classified<string, 'Key'> {}
class Anything extends Classified<unknown, 'Anything'> {}
class Amount extends Classified<number, 'Amount'> {}

test('text goes only into a type that holds text', () => {
  expectTypeOf(takeEnv('KEY', { into: Key })).toEqualTypeOf<Key>();
  expectTypeOf(takeEnv('KEY', { into: Anything })).toEqualTypeOf<Anything>();
  expectTypeOf(promptSensitive('', { into: Key, label: 'a' })).toEqualTypeOf<Promise<Key>>();
  expectTypeOf(promptSensitive('', { into: SecretBytes })).toEqualTypeOf<Promise<SecretBytes>>();
  // @ts-expect-error a variable is no number
  takeEnv('KEY', { into: Amount });
  // @ts-expect-error a variable is on the heap already
  takeEnv('KEY', { into: SecretBytes });
  // @ts-expect-error a line is no number
  promptSensitive('', { into: Amount });
  // @ts-expect-error it needs a data class too
  promptSensitive('', { into: Sensitive });
});

test('runIsolated gives the type `into`, or the type that it is told', () => {
  const url = new URL('file:///job.js');
  const env = { ...process.env, KEY: new Key('') };
  expectTypeOf(runIsolated(url, 'job', [], { into: Key, env })).toEqualTypeOf<Promise<Key>>();
  expectTypeOf(runIsolated(url, 'job')).toEqualTypeOf<Promise<unknown>>();
  expectTypeOf(runIsolated<number>(url, 'job', [], { timeout: 1 })).toEqualTypeOf<
    Promise<number>
  >();
  // @ts-expect-error a variable is text
  runIsolated(url, 'job', [], { env: { AMOUNT: new Amount(1) } });
});

test('a protection that does not hold has a fix', () => {
  const { coreDumps } = hardenProcess({ engine: {} as RedactionEngine });
  if (!coreDumps.holds) expectTypeOf(coreDumps.fix).toEqualTypeOf<string>();
});
