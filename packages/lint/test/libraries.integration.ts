// The sinks of both rules, against the declarations of libraries that have no adapter.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile, lines, LINTERS, PRELUDE } from './linting.js';

const IMPORTS = `import { Logger as Powertools } from '@aws-lambda-powertools/logger';
import type { PGlite } from '@electric-sql/pglite';
import type { HttpService } from '@nestjs/axios';
import * as nest from '@nestjs/common';
import axios from 'axios';
import * as bull from 'bullmq';
import bunyan from 'bunyan';
import * as plain from 'class-transformer';
import { consola } from 'consola';
import * as drizzle from 'drizzle-orm';
import * as columns from 'drizzle-orm/pg-core';
import type { PgliteDatabase } from 'drizzle-orm/pglite';
import type express from 'express';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { Hono } from 'hono';
import type { Redis } from 'ioredis';
import type { Knex } from 'knex';
import * as kysely from 'kysely';
import mongoose from 'mongoose';
import type mysql from 'mysql2/promise';
import type * as nestPino from 'nestjs-pino';
import type pg from 'pg';
import type postgres from 'postgres';
import * as rx from 'rxjs';
import * as sequelize from 'sequelize';
import * as tslog from 'tslog';
import * as typeorm from 'typeorm';
declare function the<T>(): T;`;

/** Only the package of integration tests installs these. */
const BORROWED = Object.fromEntries(
  Object.entries({ 'class-transformer': 'types', ioredis: 'built' }).map(([name, types]) => [
    name,
    [join(import.meta.dirname, '../../integration/node_modules', name, types, 'index.d.ts')],
  ]),
);

/** Each is linted twice: with a raw value for VALUE, and with a redacted one. */
const LOG_CALLS = lines`
  new nest.Logger().log(VALUE);
  new nest.Logger().error('failed', undefined, VALUE);
  nest.Logger.verbose({ to: VALUE });
  new nest.ConsoleLogger().fatal(VALUE);
  the<nest.LoggerService>().warn(VALUE);
  the<nest.LoggerService>().debug?.(VALUE);
  class A extends nest.ConsoleLogger { override log(text: string) { process.stdout.write(text); } } new A().log(VALUE);
  class A implements nest.LoggerService { log(text: string) {} warn() {} error() {} } new A().log(VALUE);
  the<nestPino.Logger>().log(VALUE);
  the<nestPino.PinoLogger>().info({ to: VALUE }, 'sent');
  the<nestPino.PinoLogger>().assign({ to: VALUE });
  the<nestPino.PinoLogger>().logger.child({ to: VALUE });
  new Powertools().critical('failed', { to: VALUE });
  new Powertools().appendKeys({ to: VALUE });
  new Powertools().appendPersistentKeys({ to: VALUE });
  new Powertools().setCorrelationId(VALUE);
  new Powertools().logEventIfEnabled({ to: VALUE });
  new Powertools().createChild({ persistentKeys: { to: VALUE } });
  new Powertools({ persistentKeys: { to: VALUE } });
  bunyan.createLogger({ name: 'a' }).info({ to: VALUE }, 'sent');
  bunyan.createLogger({ name: 'a' }).child({ to: VALUE });
  consola.success(VALUE);
  consola.info.raw(VALUE);
  consola.withTag(VALUE);
  consola.withDefaults({ message: VALUE });
  new tslog.Logger().silly(VALUE);
  new tslog.Logger().log(3, 'info', VALUE);
  new tslog.Logger().getSubLogger({}, { to: VALUE });
  new tslog.Logger({}, { to: VALUE });
  rx.of(VALUE).subscribe((a) => console.log(a));
  rx.of(VALUE).subscribe({ next: (a) => console.log(a) });
  rx.of(VALUE).pipe(rx.tap({ next: (a) => console.log(a) }));
  rx.of(1).pipe(rx.switchMap(() => rx.of({ to: VALUE })), rx.tap((a) => console.log(a.to)));
  rx.from([1]).pipe(rx.map(() => VALUE), rx.take(1), rx.tap((a) => console.log(a)));
  rx.from(Promise.resolve({ to: VALUE })).pipe(rx.tap(({ to }) => console.log(to)));
  console.log(await rx.lastValueFrom(rx.of(1).pipe(rx.switchMap(async () => VALUE))));
  console.log(plain.instanceToPlain({ to: VALUE }));
`;

const NO_LOG_CALLS = lines`
  class A extends nest.ConsoleLogger { mail(to: string) {} } new A().mail(order.email);
  class Logger { log(text: string) {} } new Logger().log(order.email);
  new Powertools().removeKeys([order.email]);
  new Powertools({ environment: order.email });
  bunyan.createLogger({ name: 'a', streams: [{ path: order.email }] });
  new tslog.Logger({ maskValuesOfKeys: [order.email] });
  rx.of(order.email).pipe(rx.map((a) => a.length), rx.tap((a) => console.log(a)));
  rx.of(1).pipe(rx.tap((a) => console.log(a)), rx.map(() => order.email));
  rx.of(order.email).pipe(rx.count(), rx.tap((a) => console.log(a)));
  rx.of(order.email).pipe(rx.catchError(async (error) => console.log(error)));
  rx.of(order.email).subscribe({ error: (a) => console.log(a) });
  rx.of(1).pipe(rx.switchMap(async () => ({ id: 1, to: order.email })), rx.tap((a) => console.log(a.id)));
  rx.of(1).pipe(rx.switchMap(() => rx.of({ id: 1, to: order.email })), rx.tap((a) => console.log(a.id)));
  class A { @plain.Expose({ groups: ['admin'] }) @bb.notLogged hash = ''; } console.log(plain.instanceToPlain(new A()));
  class A { id = 1; @plain.Exclude() owner = user; } console.log(plain.instanceToPlain([new A()]));
  class A { @plain.Exclude() @bb.notLogged hash = ''; } console.log(plain.instanceToPlain(new A()), plain.instanceToPlain([new A()]));
  @plain.Exclude() class A { @plain.Expose() id = 1; @bb.notLogged hash = ''; } console.log(plain.instanceToPlain(new A()));
`;

/** Each is linted with a container, with a marked record, and with two values that are fine. */
const DESTINATIONS = {
  'a response': lines`
    the<express.Response>().json(VALUE);
    the<express.Response>().status(201).send({ data: VALUE });
    the<FastifyReply>().code(201).send(VALUE);
    the<FastifyInstance>().get('/', async () => ({ data: VALUE }));
    const handler = async () => VALUE; the<FastifyInstance>().post('/', {}, handler);
    the<FastifyInstance>().route({ method: 'GET', url: '/', async handler() { return VALUE; } });
    new Hono().get('/', (c) => c.json({ data: VALUE }));
    class A { @nest.Get() async all() { return [VALUE]; } }
    class A { @nest.Post() one() { return rx.of(VALUE); } }
    class S { async find(): Promise<unknown> { return VALUE; } } class A { s = new S(); @nest.Get() one() { return this.s.find(); } }
    const ok = (res: express.Response, data: unknown) => res.json({ data }); ok(the(), VALUE);
  `,
  'a request': lines`
    axios.post('/', { data: VALUE });
    axios.create()({ data: VALUE });
    axios.get('/', { params: { to: VALUE } });
    the<HttpService>().put('/', VALUE);
  `,
  'a queue': lines`
    new bull.Queue('mail').add('send', { data: VALUE });
    new bull.Queue('mail').addBulk([{ name: 'send', data: VALUE }]);
    new bull.FlowProducer().add({ name: 'send', queueName: 'mail', data: VALUE });
    the<bull.Job>().updateData(VALUE);
  `,
  'a database': lines`
    the<pg.Pool>().query('insert', [VALUE]);
    the<pg.PoolClient>().query({ text: 'insert', values: [VALUE] });
    the<postgres.Sql>()\`insert \${VALUE as any}\`;
    the<postgres.Sql>().json({ data: VALUE as any });
    the<PGlite>().query('insert', [VALUE]);
    the<PGlite>().sql\`insert \${VALUE}\`;
    the<mysql.Pool>().query('insert', [VALUE as any]);
    the<mysql.Connection>().execute('insert', [VALUE as any]);
    the<mongoose.mongo.Collection>().insertOne({ data: VALUE });
    the<Knex>()('users').insert({ data: VALUE });
    the<Knex>()('users').where('id', 1).update({ data: VALUE });
    the<Knex>().raw('insert ?', [VALUE as any]);
    drizzle.sql\`insert \${VALUE}\`;
    the<PgliteDatabase>().insert(columns.pgTable('a', { data: columns.jsonb() })).values([{ data: VALUE }]);
    const a = VALUE; the<PgliteDatabase>().update(columns.pgTable('a', { data: columns.jsonb().$type<typeof a>() })).set({ data: a });
    kysely.sql\`insert \${VALUE}\`;
    the<kysely.Kysely<{ a: { data: unknown } }>>().insertInto('a').values({ data: VALUE });
    the<kysely.Kysely<{ a: { data: unknown } }>>().updateTable('a').set({ data: VALUE });
    the<typeorm.DataSource>().query('insert', [VALUE]);
    class A { @typeorm.Column('jsonb') data = VALUE; } the<typeorm.Repository<A>>().save(new A());
    class A { @typeorm.Column('jsonb') data = VALUE; } the<typeorm.EntityManager>().save([new A()]);
    class A { @typeorm.Column('jsonb') data: any; } the<typeorm.Repository<A>>().insert({ data: VALUE as any });
    the<typeorm.SelectQueryBuilder<object>>().andWhere('a = :data', { data: VALUE });
    the<Redis>().hset('a', { data: VALUE });
    class A extends sequelize.Model {} A.create({ data: VALUE });
    the<sequelize.Sequelize>().query('insert', { replacements: [VALUE] });
    the<mongoose.Model<{ data: any }>>().create({ data: VALUE });
    the<mongoose.Model<{ data: any }>>().updateOne({}, { $set: { data: VALUE } });
    new (the<mongoose.Model<{ data: any }>>())({ data: VALUE });
  `,
};

const NO_PLACEHOLDERS = lines`
  // An ORM reads a row's own fields directly, so their marks do no harm.
  the<typeorm.Repository<Legacy>>().save(new Legacy());
  the<Knex>()('users').insert(new Legacy());
  class A { @typeorm.ManyToOne(() => Legacy) owner = new Legacy(); } the<typeorm.Repository<A>>().save(new A());
  class A { @typeorm.Column(() => Legacy) owner = new Legacy(); } the<typeorm.Repository<A>>().save(new A());
  // These columns convert a container.
  const transformer = { to: (a: Email) => a.declassify(), from: (a: string) => new Email(a) }; class A { @typeorm.Column('text', { transformer }) to = email; } the<typeorm.Repository<A>>().save({ to: email });
  const to = columns.customType<{ data: Email }>({ dataType: () => 'text', toDriver: (a) => a.declassify() })(); the<PgliteDatabase>().insert(columns.pgTable('a', { to })).values({ to: email });
  the<kysely.Kysely<{ a: { to: Email } }>>().insertInto('a').values({ to: email });
  class A extends sequelize.Model<{ to: Email }> {} A.create({ to: email });
  the<mongoose.Model<{ to: Email }>>().updateOne({}, { $set: { to: email } });
  the<typeorm.SelectQueryBuilder<object>>().where({ to: typeorm.Equal(email) });
  // Nothing is sent.
  class A { @nest.Inject() s = 1; find() { return email; } }
  class A { @nest.Get() count() { return [1].map(() => { return email; }).length; } }
  the<FastifyInstance>().get('/', { preHandler: async () => email }, async () => 1);
  the<FastifyInstance>().get('/', async (_, reply) => reply.send(user));
  the<express.Response>().locals.to = email;
`;

const MODELS = `class S extends sequelize.Model { declare email: string; declare plan: string; }
  class Incoming { id = 1; @plain.Exclude({ toClassOnly: true }) @bb.notLogged email = ''; }
  const M = mongoose.model('M', new mongoose.Schema({ email: String, plan: String, home: { email: String, plan: String } }));
  const T = mongoose.model<{ email: string; plan: string }>('T', new mongoose.Schema());
  const Other = mongoose.model('Other', new mongoose.Schema({ email: String }));
  bb.notLogged(S.prototype, 'email'); bb.notLogged(M.prototype, 'email');
  bb.notLogged(M.prototype, 'home.email'); bb.notLogged(T.prototype, 'email');`.replaceAll(
  '\n',
  ' ',
);

/** What leaks a marked column, and the like of it that does not. */
const modelReads = [
  ["new S().get('email')", "new S().get('plan')"],
  ["new S().getDataValue('email')", "new S().getDataValue('plan')"],
  ['new S().get({ plain: true })', 'new S().get({ plain: true }).plan'],
  ['new S().dataValues', 'new S()'],
  ['new S().dataValues.email', 'new S().dataValues.plan'],
  ['new M().email', 'new Other().email'],
  ['new M().home?.email', 'new M().home?.plan'],
  ["new M().get('email')", 'new M()'],
  ['new M().toObject()', 'new M().toObject().plan'],
  [
    'M.findOne().lean().then((row) => console.log(row?.email))',
    'M.findOne().lean().then((row) => console.log(row?.plan))',
  ],
  ['new T().email', 'new T().plan'],
  ['plain.instanceToPlain(new Incoming())', 'plain.instanceToPlain(new Incoming()).id'],
  ['plain.instanceToPlain(user)', 'plain.instanceToPlain(user).id'],
  ['plain.instanceToPlain({ all: [user] })', 'plain.instanceToInstance(user)'],
].map((pair) => pair.map((read) => `${MODELS} console.log(${read});`));

const fill = (code, values) => values.map((value) => code.replace('VALUE', value));
const logCalls = LOG_CALLS.map((code) =>
  fill(code, ['email.declassify()', 'engine.redact(email)']),
);
const destinations = Object.entries(DESTINATIONS).flatMap(([what, all]) =>
  all.map((code) => [
    code,
    what,
    fill(code, ['email', 'new Legacy()', 'user', "bb.declassify(order, { as: 'json' })"]),
  ]),
);
const compiled = compile(
  [
    ...logCalls.flat(),
    ...NO_LOG_CALLS,
    ...modelReads.flat(),
    ...destinations.flatMap((each) => each[2]),
    ...NO_PLACEHOLDERS,
  ],
  `${PRELUDE} ${IMPORTS.replaceAll('\n', ' ')}`,
  { experimentalDecorators: true, paths: BORROWED },
);
const lint = (code, rule) => compiled(LINTERS[1][1], code, rule).map(({ message }) => message);

describe('no-leak', () => {
  test.each(logCalls)('reports %s', (wrong, right) => {
    expect(lint(wrong, 'no-leak')).toEqual([
      expect.stringContaining('reaches a log call, from `declassify()`'),
    ]);
    expect(lint(right, 'no-leak')).toEqual([]);
  });

  test.each(modelReads.map((pair) => [pair[0].slice(MODELS.length), ...pair]))(
    'knows the marks of a model in %s',
    (_, wrong, right) => {
      expect(lint(wrong, 'no-leak')).toEqual([expect.stringContaining('marked field `email`')]);
      expect(lint(right, 'no-leak')).toEqual([]);
    },
  );

  test.each(NO_LOG_CALLS)('accepts %s', (code) => {
    expect(lint(code, 'no-leak')).toEqual([]);
  });
});

describe('no-placeholder', () => {
  test.each(destinations)('knows %s', (_, what, programs) => {
    expect(programs.map((code) => lint(code, 'no-placeholder'))).toEqual([
      [expect.stringMatching(`^The container \`Email\`.* reaches ${what}`)],
      [expect.stringMatching(`^The marked record \`Legacy\`.* reaches ${what}`)],
      [],
      [],
    ]);
  });

  test.each(NO_PLACEHOLDERS)('accepts %s', (code) => {
    expect(lint(code, 'no-placeholder')).toEqual([]);
  });
});
