// Runs each query on an empty database, and prints what each gave or threw.
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { PrismaPg } from '@prisma/adapter-pg';
import { declassify, Standard } from 'blackbar';
import { Prisma, PrismaClient } from './generated/client.ts';
import { Email, StrictEmail } from './privacy.ts';

const database = await PGlite.create();
await database.exec(`create table "User" (
  id serial primary key, email text, backup text, aliases text[], age int, balance numeric,
  born timestamp, photo bytea, profile jsonb, history jsonb[])`);
const server = new PGLiteSocketServer({
  db: database,
  host: '127.0.0.1',
  port: 0,
  maxConnections: 4,
});
await server.start();
const connectionString = `postgres://postgres@${server.getServerConn()}/postgres`;
const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString, max: 1 }) });
const extended = prisma.$extends({ query: { $allOperations: ({ args, query }) => query(args) } });

const stored = async (column, value, client = prisma) =>
  (await client.user.create({ data: { [column]: value } }))[column];
const selected = async (query) => (await query)[0].value;

const forgotten = (email) => ({
  String: () => stored('email', email),
  'String[]': () => stored('aliases', [email]),
  Json: () => stored('profile', { email }),
  'Json[]': () => stored('history', [{ email }]),
  Int: () => stored('age', email),
  Decimal: () => stored('balance', email),
  DateTime: () => stored('born', email),
  Bytes: () => stored('photo', email),
  raw: () => selected(prisma.$queryRaw`select ${email}::text as value`),
  extended: () => stored('profile', { email }, extended),
});

const email = new Email('jane@example.com');
const nullOf = async (profile) => {
  await prisma.user.create({ data: declassify({ email, profile }) });
  return selected(prisma.$queryRaw`select profile::text as value from "User"`);
};

const declassified = {
  row: () =>
    prisma.user.create({
      data: declassify({
        email,
        aliases: [email],
        age: Standard.Location.classify(41),
        balance: Standard.Location.classify(new Prisma.Decimal('12345678901234567890.05')),
        born: Standard.Location.classify(new Date(0)),
        photo: Standard.Location.classify(Uint8Array.of(7)),
        profile: { email },
        history: [{ email }],
      }),
      omit: { id: true, backup: true },
    }),
  Decimal: () => Prisma.Decimal.isDecimal(declassify({ email, sum: new Prisma.Decimal(1) }).sum),
  DbNull: () => nullOf(Prisma.DbNull),
  JsonNull: () => nullOf(Prisma.JsonNull),
  async AnyNull() {
    await nullOf(Prisma.JsonNull);
    return prisma.user.count(declassify({ where: { email, profile: { equals: Prisma.AnyNull } } }));
  },
  async reference() {
    const data = [email, 'other'].map((backup) => ({ email, backup }));
    await prisma.user.createMany(declassify({ data }));
    const where = { email, backup: { equals: prisma.user.fields.email } };
    return prisma.user.count(declassify({ where }));
  },
  sql() {
    const { to, piece } = declassify({ to: email, piece: Prisma.sql`upper(${'to '})` });
    return selected(prisma.$queryRaw`select ${piece} || ${to} as value`);
  },
  sqlAroundContainer: () =>
    selected(prisma.$queryRaw(declassify(Prisma.sql`select ${email}::text as value`))),
  async nestedSql() {
    await prisma.user.create({ data: declassify({ email }) });
    const list = declassify(Prisma.join([email, new StrictEmail('ada@example.org')]));
    const upper = declassify(Prisma.sql`upper(${email})`);
    await prisma.$executeRaw`update "User" set backup = ${upper} where email in (${list})`;
    return selected(prisma.$queryRaw`select backup as value from "User"`);
  },
};

async function resultsOf(queries) {
  const results = {};
  for (const [name, query] of Object.entries(queries)) {
    await database.exec('delete from "User"');
    try {
      results[name] = await query();
    } catch (error) {
      results[name] = `${error.name}: ${error.message}`;
    }
  }
  return results;
}

console.log(
  JSON.stringify({
    plain: await resultsOf(forgotten(email)),
    strict: await resultsOf(forgotten(new StrictEmail('jane@example.com'))),
    declassified: await resultsOf(declassified),
  }),
);
await prisma.$disconnect();
await server.stop();
await database.close();
