import { inspect } from 'node:util';
import v8 from 'node:v8';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { classified, declassify, SensitiveMap, Standard } from 'blackbar';
import { Decimal128, deserialize, Long, ObjectId, serialize } from 'bson';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import dayjs from 'dayjs';
import { sql as drizzleSql } from 'drizzle-orm';
import { pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import knex from 'knex';
import { DateTime } from 'luxon';
import mongoose from 'mongoose';
import objection from 'objection';
import pg from 'pg';
import postgres from 'postgres';
import { DataTypes, Model, Op, Sequelize } from 'sequelize';
import { DataSource, EntitySchema, In } from 'typeorm';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { engine, failureOf, LOGGERS, token } from './loggers.js';
import {
  DATA,
  expectLogged,
  expectMarked,
  Handle,
  HANDLE,
  mark,
  Member,
  REFUSAL,
} from './stores.js';

const PLACEHOLDER = '<CLASSIFIED:standard/person_name>';

class Entity {}
mark(Entity);

let database, server, pool, sql, sequelize, source;

beforeAll(async () => {
  database = await PGlite.create();
  await database.exec(`
    create table teams (id serial primary key, title text);
    create table members (id serial primary key, handle text, hint text, plan text, doc jsonb, team int)`);
  server = new PGLiteSocketServer({ db: database, host: '127.0.0.1', port: 0, maxConnections: 8 });
  await server.start();
  const url = `postgres://postgres@${server.getServerConn()}/postgres`;
  pool = new pg.Pool({ connectionString: url, max: 1 });
  sql = postgres(url, { max: 1 });
  const define = { timestamps: false };
  sequelize = new Sequelize(url, { logging: false, dialectModule: pg, pool: { max: 1 }, define });
  const optional = { type: 'text', nullable: true };
  const id = { type: 'int', primary: true, generated: true };
  const columns = { id, handle: optional, hint: optional, plan: optional, doc: { type: 'jsonb' } };
  const schema = new EntitySchema({
    name: 'Entity',
    tableName: 'members',
    target: Entity,
    columns,
  });
  const options = { url, entities: [schema], poolSize: 1, driver: pg };
  source = await new DataSource({ type: 'postgres', ...options }).initialize();
});

beforeEach(() => database.exec('truncate members, teams restart identity'));

afterAll(async () => {
  await Promise.all([pool.end(), sql.end(), sequelize.close(), source.destroy()]);
  await server.stop();
  await database.close();
});

const rows = async () => (await database.query('select * from members')).rows;

function sequelizeModel(Type = class extends Model {}) {
  const { TEXT, JSONB } = DataTypes;
  const columns = { handle: TEXT, hint: TEXT, plan: TEXT, doc: JSONB };
  return Type.init(columns, { sequelize, modelName: 'member', tableName: 'members' });
}

let models = 0;
function mongooseModel(fields = { handle: String, hint: String, plan: String }, options = {}) {
  const schema = new mongoose.Schema(fields, { autoCreate: false, autoIndex: false, ...options });
  return mongoose.model(`Model${models++}`, schema);
}

const JSON_COLUMNS = Object.entries({
  pg: (doc) => pool.query('insert into members (doc) values ($1)', [doc]),
  'postgres.js': (doc) => sql`insert into members (doc) values (${sql.json(doc)})`,
  PGlite: (doc) => database.query('insert into members (doc) values ($1)', [doc]),
  Sequelize: (doc) => sequelizeModel().create({ doc }),
  TypeORM: (doc) => source.getRepository(Entity).insert({ doc }),
});

describe.each(JSON_COLUMNS)('a JSON column through %s', (_name, insert) => {
  test('gets the true values of a marked record', async () => {
    const member = new Member();
    await insert(member);
    expect((await rows())[0].doc).toEqual(DATA);
    expectLogged(member);
  });

  test('refuses a container, and takes it declassified', async () => {
    const doc = { handle: new Handle(HANDLE) };
    expect((await failureOf((async () => insert(doc))())).message).toMatch(REFUSAL);
    expect(await rows()).toEqual([]);
    await insert(declassify(doc, { as: 'json' }));
    expect((await rows())[0].doc).toEqual({ handle: HANDLE });
  });
});

test.each(
  Object.entries({
    pg: (handle) => pool.query('insert into members (handle) values ($1)', [handle]),
    'postgres.js': (handle) => sql`insert into members (handle) values (${handle})`,
    TypeORM: (handle) => source.getRepository(Entity).insert({ handle }),
    PGlite: (handle) => database.query('insert into members (handle) values ($1)', [handle]),
    Sequelize: (handle) => sequelizeModel().create({ handle }),
  }),
)('a text column through %s refuses a container', async (name, insert) => {
  const { message } = await failureOf((async () => insert(new Handle(HANDLE)))());
  // Sequelize turns any object away before it asks for a text.
  expect(message).toMatch(
    name === 'Sequelize' ? 'handle cannot be an array or an object' : REFUSAL,
  );
  expect(await rows()).toEqual([]);
});

describe('Sequelize', () => {
  test('a marked model is stored and sent as before, and logged with its other columns', async () => {
    const Type = sequelizeModel();
    mark(Type);
    await Type.create(DATA);
    const member = await Type.findOne();
    expect(await rows()).toMatchObject([DATA]);
    expect(JSON.stringify(member)).toBe(JSON.stringify(await sequelizeModel().findOne()));
    expect(engine.redact(member)).toEqual({
      id: 1,
      handle: token(HANDLE),
      plan: 'premium',
      doc: null,
    });
    expectLogged(member);
    // The model also keeps the value that it was loaded with.
    member.handle = 'Ottoline Brack';
    expect(inspect(member, { depth: null })).toMatch(/handle: <CLASSIFIED:.*premium/s);
    expect(inspect(member, { depth: null })).not.toMatch(/Zelda|Ottoline|Biscuit/);
  });

  test('its marks hold where a model with none includes it', async () => {
    const Type = sequelizeModel();
    mark(Type);
    const Team = sequelize.define('team', { title: DataTypes.TEXT });
    Team.hasMany(Type, { foreignKey: { name: 'teamId', field: 'team' } });
    await Team.create({ title: 'owls', members: [DATA] }, { include: Type });
    const team = await Team.findOne({ include: Type });
    expectMarked(engine.stringify(team), 'owls');
    for (const [, log] of LOGGERS) expectMarked(log(team, 'team'), 'owls');
    expect(Object.fromEntries(LOGGERS).console(team)).not.toContain('dialectModule');
  });

  test('declassify gives the row, and as JSON what the model lets out', async () => {
    class Guarded extends Model {
      toJSON() {
        return { ...super.toJSON(), hint: undefined };
      }
    }
    classified(Standard.PersonName)(sequelizeModel(Guarded).prototype, 'handle');
    const member = await Guarded.create(DATA);
    const shown = { id: 1, handle: HANDLE, plan: 'premium', doc: null };
    expect(JSON.parse(JSON.stringify(member))).toEqual({ ...shown, handle: PLACEHOLDER });
    expect(declassify(member)).toMatchObject({ ...shown, ...DATA });
    expect(declassify(member)).not.toHaveProperty('dataValues');
    expect(declassify(member, { as: 'json' })).toStrictEqual(shown);
  });
});

test('a marked TypeORM entity is stored and sent as before, and logged with its other columns', async () => {
  const repository = source.getRepository(Entity);
  await repository.save(repository.create({ ...DATA, doc: [1] }));
  const [entity] = await repository.find();
  expect(JSON.parse(JSON.stringify(entity))).toEqual({ id: 1, ...DATA, doc: [1] });
  expect(engine.redact(entity)).toEqual({
    id: 1,
    handle: token(HANDLE),
    plan: 'premium',
    doc: [1],
  });
  expectLogged(entity);
});

describe('Mongoose', () => {
  const _id = new mongoose.Types.ObjectId('0123456789abcdef01234567');
  const stored = (document) => deserialize(mongoose.mongo.BSON.serialize(document));

  test('a marked model is stored and sent as before, and logged with its other fields', () => {
    const Type = mongooseModel();
    mark(Type);
    const member = new Type({ _id, ...DATA });
    expect(JSON.stringify(member)).toBe(JSON.stringify(new (mongooseModel())({ _id, ...DATA })));
    expect(stored(member)).toMatchObject(DATA);
    expectLogged(member, String(_id));
    expect(inspect(member)).toMatch(/handle: <CLASSIFIED:.*premium.*0123456789abcdef/s);
    expect(inspect(member)).not.toMatch(/Zelda|Biscuit/);
  });

  test('its marks hold where a model with none is populated with it', () => {
    const Type = mongooseModel();
    mark(Type);
    const Team = mongooseModel({
      title: String,
      members: [{ type: 'ObjectId', ref: Type.modelName }],
    });
    const team = new Team({ title: 'owls', members: [new Type(DATA)] });
    expectMarked(engine.stringify(team), 'owls');
    for (const [, log] of LOGGERS) expectMarked(log(team, 'team'), 'owls');
  });

  test('declassify gives the row, and as JSON what the transform lets out', () => {
    const transform = (_document, json) => ({ ...json, hint: undefined });
    const Type = mongooseModel(undefined, { toJSON: { transform } });
    classified(Standard.PersonName)(Type.prototype, 'handle');
    const member = new Type({ _id, ...DATA });
    const shown = { _id: String(_id), handle: HANDLE, plan: 'premium' };
    expect(JSON.parse(JSON.stringify(member))).toEqual({ ...shown, handle: PLACEHOLDER });
    expect(declassify(member)).toStrictEqual({ _id, ...DATA });
    expect(declassify(member, { as: 'json' })).toStrictEqual(shown);
  });

  test('a container is refused as a string, and in a field of any type', async () => {
    const Type = mongooseModel({ handle: String, extra: {} });
    const { errors } = await failureOf(new Type({ handle: new Handle(HANDLE) }).validate());
    // Mongoose puts an error of its own in the place of ours.
    expect(errors.handle.message).toMatch(/Cast to string failed.*type Handle.*path "handle"/);
    expect(() => stored(new Type({ extra: { handle: new Handle(HANDLE) } }))).toThrow(REFUSAL);
  });
});

test('bson refuses any container', () => {
  const containers = [Standard.Email.classify('a'), new Handle('a'), new SensitiveMap()];
  for (const value of containers)
    for (const document of [{ value }, { list: [value] }, new Map([['value', value]])])
      expect(() => serialize(document)).toThrow(/cannot become BSON.*(?:declassify|Read the)/);
  expect(deserialize(serialize(new Member()))).toEqual(DATA);
});

test("declassify leaves other libraries' values as they are", () => {
  const [start, day] = [DateTime.utc(2026), dayjs(0)];
  const values = [start, start.plus(1), day, day.add(1, 'day')];
  values.push(new ObjectId(), Long.fromInt(7), Decimal128.fromString('1.5'));
  const copy = declassify({ handle: new Handle(HANDLE), values });
  expect(copy.handle).toBe(HANDLE);
  values.forEach((value, at) => expect(copy.values[at]).toBe(value));
});

describe('declassify keeps the pieces of a query', () => {
  const handle = new Handle(HANDLE);
  const plans = async () => (await rows()).map(({ plan }) => plan);
  const twoMembers = () =>
    database.query("insert into members (handle, plan) values ($1, 'free'), ($1, 'paid')", [
      HANDLE,
    ]);

  test("Sequelize's operators, without which more rows would go", async () => {
    await twoMembers();
    const where = declassify({ handle, [Op.or]: [{ plan: { [Op.ne]: 'paid' } }] });
    await sequelizeModel().destroy({ where });
    expect(await plans()).toEqual(['paid']);
  });

  test("the mark of Mongoose's `trusted`", () => {
    const filter = declassify({ handle: mongoose.trusted({ $in: [handle] }) });
    expect(mongoose.sanitizeFilter(filter).handle.$in).toEqual([HANDLE]);
  });

  test("Objection's `raw` and `ref`", () => {
    const pieces = { visits: objection.raw('visits + 1'), plan: objection.ref('next_plan') };
    const row = declassify({ handle, ...pieces });
    expect(row.handle).toBe(HANDLE);
    expect(row.visits).toBe(pieces.visits);
    expect(row.plan).toBe(pieces.plan);
  });

  test('a subquery of Knex or Objection', async () => {
    const builder = knex({ client: 'pg' });
    class Member extends objection.Model {
      static tableName = 'members';
    }
    await twoMembers();
    const plan = builder('members').max('plan');
    await database.exec(builder('members').where(declassify({ handle, plan })).delete().toQuery());
    expect(await plans()).toEqual(['free']);
    const last = Member.query(builder).max('plan');
    await database.exec(
      Member.query(builder)
        .where(declassify({ handle, plan: last }))
        .delete()
        .toKnexQuery()
        .toQuery(),
    );
    expect(await plans()).toEqual([]);
  });

  test("TypeORM's operators", async () => {
    await twoMembers();
    await source.getRepository(Entity).delete(declassify({ handle, plan: In(['free']) }));
    expect(await plans()).toEqual(['paid']);
  });

  test('SQL as a value', async () => {
    const members = pgTable('members', { handle: text(), plan: text() });
    await drizzle(database)
      .insert(members)
      .values(declassify({ handle, plan: drizzleSql`upper('a')` }));
    await sequelizeModel().create(declassify({ handle, plan: Sequelize.fn('upper', 'b') }));
    const builder = knex({ client: 'pg' });
    const row = declassify({ handle, plan: builder.raw("upper('c')") });
    await database.exec(builder('members').insert(row).toQuery());
    expect(await plans()).toEqual(['A', 'B', 'C']);
  });
});

test('what copies own fields refuses a container, and gives no empty object', () => {
  const row = { handle: new Handle(HANDLE) };
  expect(() => instanceToPlain(row)).toThrow(REFUSAL);
  expect(() => JSON.stringify({ ...row.handle })).toThrow(REFUSAL);
  expect(() => plainToInstance(Entity, row)).toThrow('Handle needs a value.');
  for (const clone of [structuredClone, v8.serialize])
    expect(() => clone(row)).toThrow('could not be cloned');
});

test.each([
  ['makes text of it', (handle) => `${handle}`],
  ['opens it', (handle) => handle.declassify()],
])("a container is refused where a marked class's toJSON %s", (_name, convert) => {
  class Account {
    handle = new Handle(HANDLE);
    toJSON() {
      return { handle: convert(this.handle) };
    }
  }
  classified(Standard.Email)(Account.prototype, 'email');
  expect(() => JSON.stringify(new Account())).toThrow(REFUSAL);
});
