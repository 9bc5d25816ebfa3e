import { AsyncResource } from 'node:async_hooks';
import { setImmediate } from 'node:timers/promises';
import { inspect } from 'node:util';
import { Declassifiable, classified, Sensitive } from '@blackbar/classify';
import { expect, test } from 'vitest';
import { Contoso } from '../../classify/test/contoso.js';
import { builder } from '../../engine/test/engines.js';
import { searching, token } from '../../engine/test/searching.js';
import { trackValues } from './track-values.js';

@classified(Contoso.CustomerIdentifier)
class Name extends Declassifiable {}

const engine = searching().build();
const taken = (name) => `Key (name)=(${name}) already exists`;

test('it returns what the function does', async () => {
  expect(trackValues(() => 7)).toBe(7);
  await expect(trackValues(async () => 8)).resolves.toBe(8);
  expect(() => trackValues()).toThrow('trackValues(next)');
});

test('a value that is made inside is found, after an await too, and not outside', async () => {
  const shown = await trackValues(async () => {
    new Name('Jane Doe');
    await setImmediate();
    return engine.redact(taken('Jane Doe'));
  });
  expect(shown).toBe(taken(token('Jane Doe')));
  expect(engine.redact(taken('Jane Doe'))).toBe(taken('Jane Doe'));
});

test('one that was made outside is found once it is opened', () => {
  const name = new Name('Jane Doe');
  trackValues(() => {
    expect(engine.redact(taken('Jane Doe'))).toBe(taken('Jane Doe'));
    name.declassify();
    expect(engine.redact(taken('Jane Doe'))).toBe(taken(token('Jane Doe')));
  });
});

test('copies are whole words of four characters or more, in URLs and JSON too', () => {
  trackValues(() => {
    for (const name of ['Zoë "Z" Lee', 'Anna', 'Al']) new Name(name);
    const zoe = token('Zoë "Z" Lee');
    expect(engine.redact(`/a?q=${encodeURIComponent('Zoë "Z" Lee')}`)).toBe(`/a?q=${zoe}`);
    expect(engine.redact(JSON.stringify({ q: 'Zoë "Z" Lee' }))).toBe(`{"q":"${zoe}"}`);
    expect(engine.redact('Anna, Annabel and Al')).toBe(`${token('Anna')}, Annabel and Al`);
  });
});

test('scopes do not see each other', async () => {
  const request = (name) =>
    trackValues(async () => {
      new Name(name);
      await setImmediate();
      return engine.redact('Jane and John');
    });
  expect(await Promise.all([request('Jane'), request('John')])).toEqual([
    `${token('Jane')} and John`,
    `Jane and ${token('John')}`,
  ]);
});

test('an engine that does not search text is as it was', () => {
  trackValues(() => {
    new Name('Jane Doe');
    expect(builder().build().redact('Jane Doe')).toBe('Jane Doe');
  });
});

test('a scope knows the last 1,000 values, and not all of them', () => {
  trackValues(() => {
    for (let at = 0; at < 5000; at++) new Name(`name${at}`);
    expect(engine.redact('name0 name4000')).toBe(`name0 ${token('name4000')}`);
  });
});

test('values are let go with the request, and do not show in its promises', async () => {
  const held = await trackValues(async () => {
    const value = { name: 'Jane Doe' };
    new Sensitive(value, Contoso.CustomerIdentifier);
    engine.redact('indexed');
    const promise = setImmediate();
    expect(inspect(promise, { showHidden: true, depth: 9 })).not.toContain('Jane');
    await promise;
    return new WeakRef(value);
  });
  await setImmediate();
  globalThis.gc();
  expect(held.deref()).toBeUndefined();
});

test('an inner scope knows the values of the outer one, and not the other way round', () => {
  const both = () => engine.redact('Jane Doe, John Roe');
  const shown = trackValues(() => {
    new Name('Jane Doe');
    return [trackValues(() => (new Name('John Roe'), both())), both()];
  });
  expect(shown).toEqual([
    `${token('Jane Doe')}, ${token('John Roe')}`,
    `${token('Jane Doe')}, John Roe`,
  ]);
});

test('an error that leaves its scopes takes their values along', async () => {
  const fail = () => {
    new Name('John Roe');
    throw new Error('failed', { cause: new Error(taken(new Name('Jane Doe').declassify())) });
  };
  const jobs = [fail, async () => (await setImmediate(), fail()), () => trackValues(fail)];
  for (const job of jobs) {
    const err = await (async () => trackValues(job))().catch((error) => error);
    expect(engine.redact({ note: 'Jane Doe, John Roe', err })).toMatchObject({
      note: `${token('Jane Doe')}, ${token('John Roe')}`,
      err: { cause: { message: taken(token('Jane Doe')) } },
    });
  }
});

function thrownOut(error, name = 'Jane Doe') {
  try {
    trackValues(() => {
      new Name(name);
      throw error;
    });
  } catch (thrown) {
    return thrown;
  }
}

test.each([
  ['a URL', new URL('http://shop.test/parcels/Jane Doe')],
  ['a key', { 'Jane Doe': 1 }],
  ['a map', new Map([['to', 'Jane Doe']])],
  ['a toJSON', { toJSON: () => 'Jane Doe' }],
  ['escaped JSON', '{"to":"Jane\\u0020Doe"}'],
  ['a late row', [...Array.from({ length: 500 }, () => ({})), { to: 'Jane Doe' }]],
])('they are found in %s of that error', (_name, detail) => {
  const shown = engine.stringify(thrownOut(Object.assign(new Error('failed'), { detail })));
  expect(shown).toContain(token('Jane Doe'));
});

test('an error that is thrown again has the values of its first scope and of its last', () => {
  const err = thrownOut(new Error('failed'));
  for (let at = 0; at < 20; at++) thrownOut(err, `user-${at}`);
  expect(engine.redact({ err, note: 'Jane Doe, user-7, user-19' }).note).toBe(
    `${token('Jane Doe')}, user-7, ${token('user-19')}`,
  );
});

test('the scope that catches an error learns its values', () => {
  const shown = trackValues(() => engine.redact(`job: ${thrownOut(taken('Jane Doe'))}`));
  expect(shown).toBe(`job: ${taken(token('Jane Doe'))}`);
});

test('it keeps its own beside those, and a retry in a later inner scope knows both', () => {
  trackValues(() => {
    new Name('John Roe');
    for (let at = 0; at < 2500; at++) thrownOut('failed', `user-${at}`);
    const both = () => engine.redact('John Roe, user-2499');
    expect(both()).toBe(`${token('John Roe')}, ${token('user-2499')}`);
    expect(trackValues(both)).toBe(both());
  });
});

test('a record knows the values of all its errors', () => {
  const names = Array.from({ length: 300 }, (_, at) => `user-${at}`);
  const errors = names.map((name) => thrownOut(new Error('failed'), name));
  expect(engine.redact({ names, errors }).names).toEqual(names.map((name) => token(name)));
});

test('a thenable that is awaited in the scope takes its values along', async () => {
  const query = { then: (_, reject) => reject(new Error(new Name('Jane Doe').declassify())) };
  const err = await trackValues(async () => await query).catch((error) => error);
  expect(engine.redact({ err }).err.message).toBe(token('Jane Doe'));
});

test('a callback that is run from outside has no scope, unless it is bound to one', () => {
  const callbacks = trackValues(() => {
    new Name('Jane Doe');
    const callback = () => engine.redact('Jane Doe');
    return [callback, AsyncResource.bind(callback)];
  });
  expect(callbacks.map((callback) => callback())).toEqual(['Jane Doe', token('Jane Doe')]);
});

test('a retry knows the values of the last attempt, however deep it is nested', () => {
  const retry = (attempt) =>
    trackValues(() => {
      thrownOut('failed', `user-${attempt}`);
      expect(trackValues(() => engine.redact(`user-${attempt}`))).toBe(token(`user-${attempt}`));
      if (attempt < 12) retry(attempt + 1);
    });
  retry(1);
});
