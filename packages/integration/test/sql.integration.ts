import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { classified, Declassifiable, Standard } from 'blackbar';
import { trackValues } from 'blackbar/node';
import { DefaultLogger } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, text as textColumn } from 'drizzle-orm/pg-core';
import knex from 'knex';
import pg from 'pg';
import postgres from 'postgres';
import { DataTypes, Sequelize } from 'sequelize';
import { DataSource, EntitySchema } from 'typeorm';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { EMAIL, engine, failureOf, LOGGERS, token } from './loggers.js';

// TypeORM decides on colours as it loads, from the terminal and the environment.
vi.hoisted(() => {
  vi.stubEnv('NO_COLOR', undefined);
  vi.stubEnv('FORCE_COLOR', '1');
});
/** A colour code, as it is or as JSON writes it. */
// eslint-disable-next-line no-control-regex -- each code starts with the escape character
const COLOUR = /(?:\x1b|\\u001b)\[\d+m/g;

const NAME = 'Zelda Quill';
const OTHER_NAME = 'Ottoline Brack';
const OTHER_EMAIL = 'other@example.com';

class PersonName extends Declassifiable<string> {}
classified(Standard.PersonName)(PersonName);

let database, server, url;

beforeAll(async () => {
  database = await PGlite.create();
  await database.exec(`create table people (
    email text constraint one_email unique,
    name text constraint one_name unique check (name <> 'Nobody Atall'))`);
  await database.query('insert into people values ($1, $2)', [EMAIL, NAME]);
  server = new PGLiteSocketServer({ db: database, host: '127.0.0.1', port: 0, maxConnections: 8 });
  await server.start();
  url = `postgres://postgres@${server.getServerConn()}/postgres`;
});

afterAll(async () => {
  await server.stop();
  await database.close();
});

const INSERT = 'insert into people values ($1, $2)';

async function typeOrm(log, logger) {
  const columns = { email: { type: 'text', primary: true }, name: { type: 'text' } };
  const entities = [new EntitySchema({ name: 'people', columns })];
  const options = { url, entities, logger, logging: ['query', 'error'], poolSize: 1, driver: pg };
  const source = await new DataSource({ type: 'postgres', ...options }).initialize();
  async function insert(row) {
    const spies = ['log', 'info', 'error'].map((method) =>
      vi.spyOn(console, method).mockImplementation((...args) => log(args.join(' '))),
    );
    await source
      .getRepository('people')
      .insert(row)
      .finally(() => spies.forEach((spy) => spy.mockRestore()));
  }
  return { insert, close: () => source.destroy() };
}

/** Each connects, and gives a function that inserts a row. `log` gets the lines of its query log. */
const CLIENTS = {
  TypeORM: (log) => typeOrm(log, 'simple-console'),
  'TypeORM in colour': (log) => typeOrm(log, 'advanced-console'),
  async Drizzle(log) {
    const pool = new pg.Pool({ connectionString: url, max: 1 });
    const people = pgTable('people', { email: textColumn(), name: textColumn() });
    const orm = drizzle(pool, { logger: new DefaultLogger({ writer: { write: log } }) });
    return { insert: (row) => orm.insert(people).values(row), close: () => pool.end() };
  },
  async Sequelize(log) {
    const options = { logging: (line) => log(line), logQueryParameters: true, dialectModule: pg };
    const orm = new Sequelize(url, { ...options, pool: { max: 1 } });
    const columns = { email: { type: DataTypes.TEXT, primaryKey: true }, name: DataTypes.TEXT };
    const people = orm.define('people', columns, { tableName: 'people', timestamps: false });
    return { insert: (row) => people.create(row), close: () => orm.close() };
  },
  async Knex(log) {
    const orm = knex({ client: 'pg', connection: url, pool: { min: 0, max: 1 } });
    orm.on('query', log);
    return { insert: (row) => orm('people').insert(row), close: () => orm.destroy() };
  },
  async pg(log) {
    const pool = new pg.Pool({ connectionString: url, max: 1 });
    function insert({ email, name }) {
      const query = { text: INSERT, values: [email, name] };
      log(query);
      return pool.query(query);
    }
    return { insert, close: () => pool.end() };
  },
  async 'postgres.js'(log) {
    const debug = (_connection, query, parameters) => log({ query, parameters });
    const sql = postgres(url, { max: 1, debug });
    const insert = ({ email, name }) => sql`insert into people values (${email}, ${name})`;
    return { insert, close: () => sql.end() };
  },
};

describe.each(Object.entries(CLIENTS))('%s', (name, connect) => {
  const queries = [];
  let client;
  beforeAll(async () => void (client = await connect((line) => queries.push(line))));
  afterAll(() => client.close());

  describe.each(LOGGERS)('through %s', (logger, log) => {
    async function refused(row) {
      queries.length = 0;
      const error = await failureOf(client.insert(row));
      const lines = queries.map((line) => log(line, typeof line === 'string' ? undefined : 'q'));
      // pino keeps only the message and stack of a cause, and Drizzle has the `detail` there.
      const cause = logger === 'pino' && error.cause ? log(error.cause, 'err') : '';
      return { error: log(error, 'err') + cause, queryLog: lines.join('') };
    }

    test('a taken address has its token, and the reason stays', async () => {
      const { error, queryLog } = await refused({ email: EMAIL, name: OTHER_NAME });
      expect(error).toContain(`Key (email)=(${token(EMAIL)}) already exists.`);
      expect(error).toContain('one_email');
      const uncoloured = queryLog.replace(COLOUR, '');
      if (name === 'TypeORM in colour') expect(uncoloured).not.toBe(queryLog);
      expect(uncoloured).toMatch(/insert into .*people/i);
      expect(queryLog).toContain(token(EMAIL));
      expect(queryLog).toContain('[user_content]');
      expect(error + queryLog).not.toMatch(/jane|Ottoline|Brack/);
    });

    test('a taken name has its token inside trackValues', () =>
      trackValues(async () => {
        const name = new PersonName(NAME).declassify();
        const { error, queryLog } = await refused({ email: OTHER_EMAIL, name });
        expect(error).toContain(`Key (name)=(${token(NAME)}) already exists.`);
        expect(queryLog).toContain(token(NAME));
        expect(error + queryLog).not.toMatch(/Zelda|Quill|other@|user_content\]\)/);
      }));

    test('a name that was never wrapped is withheld', async () => {
      const taken = await refused({ email: OTHER_EMAIL, name: NAME });
      // Sequelize's error holds the row, where a `name` beside an `email` is known for a person's.
      const shown = name === 'Sequelize' ? token(NAME) : '[user_content]';
      expect(taken.error).toContain(`Key (name)=(${shown}) already exists.`);
      const failing = await refused({ email: OTHER_EMAIL, name: 'Nobody Atall' });
      expect(failing.error).toContain(
        `Failing row contains (${token(OTHER_EMAIL)}, [user_content]).`,
      );
      expect(JSON.stringify([taken, failing])).not.toMatch(/Zelda|Quill|Nobody|Atall/);
    });
  });

  test('the reason and the statement stay', async () => {
    const error = await failureOf(client.insert({ email: EMAIL, name: OTHER_NAME }));
    const shown = JSON.stringify(engine.redact(error));
    expect(shown).toContain('duplicate key value violates unique constraint');
    const statement = error.query ?? error.sql;
    if (statement) expect(shown).toContain(JSON.stringify(statement));
    const line = LOGGERS[0][1](error, 'err');
    if (name !== 'Sequelize') expect(JSON.parse(line).err.message).toContain('duplicate key');
  });
});
