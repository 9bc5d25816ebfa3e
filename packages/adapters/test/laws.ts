// The five laws of an adapter, as properties. The library with no protection is the control.
import { createHash } from 'node:crypto';
import { loggedAs, notLogged, Sensitive } from '@blackbar/classify';
import { RedactionEngine, safe } from '@blackbar/engine';
import fc from 'fast-check';
import { describe, expect } from 'vitest';
import { Contoso } from '../../classify/test/contoso.js';
import { property } from '../../classify/test/properties.js';

const ID = Contoso.CustomerIdentifier;
export const tokenOf = (text) => `t${createHash('sha1').update(text).digest('hex').slice(0, 20)}`;
const redactor = { redactText: tokenOf };
const builder = () => RedactionEngine.builder().addClassRedactor(ID, redactor);

export const ENGINES = {
  plain: builder().build(),
  paths: builder().classifyPath('**.email', ID).build(),
  keys: builder().classifyKey('email', ID).build(),
  searching: builder().classifyKey('email', ID).searchText().build(),
  messages: builder().classifyPath('**.message', ID).build(),
  strict: builder().setUnclassifiedRedactor(redactor).build(),
};

class Row {}
class Account {
  #code = 7;
  get code() {
    return this.#code;
  }
}
class MarkedError extends Error {}
loggedAs(ID)(MarkedError.prototype, 'message');
notLogged(MarkedError.prototype, 'password');

/** With one frame, so that two runs agree. */
function errorOf(type, message, options = undefined) {
  const error = new type(message, options);
  error.stack = `Error: ${message}\n    at job (/a.js:1:2)`;
  return error;
}

const key = fc.constantFrom('a', 'b', 'c', 'user');
const HOLDERS = {
  object: (fields) => fields,
  list: (fields) => Object.values(fields),
  map: (fields) => new Map(Object.entries(fields)),
  row: (fields) => Object.assign(new Row(), fields),
  account: (fields) => Object.assign(new Account(), fields),
  error: (fields) => Object.assign(errorOf(TypeError, 'bad'), fields),
  cause: (fields) =>
    errorOf(Error, 'outer', { cause: Object.assign(errorOf(Error, 'in'), fields) }),
  json: (fields, make) => ({ withheld: make.word(), toJSON: () => fields }),
  hidden: (fields, make) => Object.defineProperty(fields, 'hidden', { value: make.word() }),
  deep: (fields) => ({ a: { a: { a: { a: fields } } } }),
  cycle: (fields) => Object.assign(fields, { self: fields }),
  getter(fields, make) {
    const word = make.word();
    const get = () => (make.reads.add(word), fields);
    return Object.defineProperty({}, 'got', { get, enumerable: true });
  },
};

/** The plan of a value. Each run builds its own, since libraries write into what they are given. */
const plan = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4, depthSize: 'max' },
    fc.constantFrom('word', 'word', 7, null, true),
    tie('holder'),
    tie('holder'),
  ),
  holder: fc.record({
    kind: fc.constantFrom(...Object.keys(HOLDERS)),
    fields: fc.array(fc.tuple(key, tie('value')), { minLength: 1, maxLength: 2 }),
    hasEmail: fc.boolean(),
  }),
})).value;

/** Each word is unique. `email` is put beside the fields of some holders. */
function build(given, email = undefined) {
  let count = 0;
  const make = { reads: new Set(), word: () => `word${count++}z` };
  function valueOf(each) {
    if (each?.kind === undefined) return each === 'word' ? make.word() : each;
    const fields = Object.fromEntries(each.fields.map(([name, inner]) => [name, valueOf(inner)]));
    if (email !== undefined && each.hasEmail && each.kind !== 'list') fields.email = email;
    return HOLDERS[each.kind](fields, make);
  }
  return { value: valueOf(given), reads: make.reads };
}

const RAW = 'jane-doe';
const wordsIn = (text) => text.match(/word\d+z/g) ?? [];

/**
 * `setUps` has a function for each way to set the library up. It takes an engine, or none for the
 * control, and gives `{ fields, error }`: lists of routes, each of which sends a record or an error
 * and returns the output. With `readsGetters`, the adapter cannot know which getters will be run.
 */
export function obeysTheLaws(name, setUps, { readsGetters = false, cases = 250 } = {}) {
  const routesOf = (kind) =>
    setUps.flatMap((setUp, option) => {
      const engines = Object.entries({ control: undefined, ...ENGINES });
      const built = engines.map(([label, engine]) => [label, setUp(engine)[kind]]);
      return built[0][1].map((_, at) => ({
        ...Object.fromEntries(built.map(([label, all]) => [label, all[at]])),
        [fc.toStringMethod]: () => `set-up ${option}, route ${at}`,
      }));
    });
  const [fieldRoute, errorRoute] = ['fields', 'error'].map((kind) =>
    fc.constantFrom(...routesOf(kind)),
  );
  const ruled = fc.constantFrom('paths', 'keys', 'searching');

  describe(name, () => {
    property(
      'never more',
      [fieldRoute, ruled, plan],
      async (route, engine, given) => {
        const [control, ours] = [build(given, RAW), build(given, RAW)];
        const shown = await route.control({ value: control.value });
        const output = await route[engine]({ value: ours.value });
        expect(wordsIn(shown)).toEqual(expect.arrayContaining(wordsIn(output)));
        expect(output).not.toContain(RAW);
        if (shown.includes(RAW)) expect(output).toContain(tokenOf(RAW).slice(0, 12));
        // Where there is a cycle, pino's walk goes a little below the levels that are written.
        if (!readsGetters && !JSON.stringify(given).includes('cycle'))
          expect([...control.reads]).toEqual(expect.arrayContaining([...ours.reads]));
      },
      cases,
    );

    property(
      'otherwise the same',
      [fieldRoute, fc.constantFrom('plain', 'paths', 'keys', 'searching'), plan],
      async (route, engine, given) => {
        expect(await route[engine]({ value: build(given).value })).toBe(
          await route.control({ value: build(given).value }),
        );
      },
      cases,
    );

    property(
      'every copy',
      [
        errorRoute,
        fc.constantFrom(...Object.keys(ENGINES)),
        fc.array(fc.constantFrom('cause', 'errors', 'field'), { maxLength: 2 }),
      ],
      async (route, engine, links) => {
        const make = (type) =>
          links.reduce(
            (inner, link) =>
              link === 'cause'
                ? errorOf(Error, 'outer', { cause: inner })
                : Object.assign(
                    errorOf(Error, 'outer'),
                    link === 'errors' ? { errors: [inner] } : { inner },
                  ),
            Object.assign(errorOf(type, `no ${RAW}`), type === MarkedError && { password: RAW }),
          );
        const isByPath = engine === 'messages' || engine === 'strict';
        const output = await route[engine](make(isByPath ? Error : MarkedError));
        expect(output).not.toContain(RAW);
        if ((await route.control(make(Error))).includes(RAW))
          expect(output).toContain(tokenOf(`no ${RAW}`));
      },
      cases / 2,
    );

    property(
      'once',
      [fieldRoute, fc.constantFrom('paths', 'keys', 'searching', 'strict'), fc.uuid()],
      async (route, engine, id) => {
        const token = ENGINES[engine].redact(new Sensitive(id, ID));
        // This has a token's shape, and no engine has given it.
        const stranger = tokenOf(`other ${id}`);
        const output = await route[engine]({ email: token, user: { email: stranger } });
        expect(output).toContain(token);
        expect(output).toContain(tokenOf(stranger));
        expect(output).not.toContain(stranger);
      },
      cases / 5,
    );

    property(
      'trust by place',
      [fieldRoute, fc.uuid(), fc.constantFrom('level', 'pid', 'name', 'timestamp', 'type', 'id')],
      async (route, id, ownName) => {
        const output = await route.strict({
          shown: safe(id),
          same: id,
          user: { [ownName]: `${id}!` },
        });
        expect(output).toContain(tokenOf(id));
        expect(output).toContain(tokenOf(`${id}!`));
        expect(output).toContain(id);
        expect(output).not.toContain(`${id}!`);
      },
      cases / 5,
    );
  });
}
