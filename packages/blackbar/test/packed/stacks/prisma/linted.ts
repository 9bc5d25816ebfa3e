// Compiled and linted, and never run. `no-placeholder` must report the marked lines, and no others.
import { declassify } from 'blackbar';
import { Prisma, type PrismaClient } from './generated/client.ts';
import type { Email } from './privacy.ts';

declare const prisma: PrismaClient, email: Email;
const where = { id: 1 };
const profile = { email };
const extended = prisma.$extends({});

await prisma.user.create({ data: { profile: { email } } }); // reported
await prisma.user.createMany({ data: [{ history: [profile] }] }); // reported
await prisma.user.update({ where, data: { profile: email } }); // reported
await prisma.user.upsert({ where, create: {}, update: { profile } }); // reported
await prisma.user.create({ data: { notes: { create: [{ body: profile }] } } }); // reported
await prisma.user.findMany({ where: { profile: { equals: profile } } }); // reported
await prisma.$transaction((tx) => tx.user.create({ data: { profile } })); // reported
await prisma.$executeRaw`update "User" set email = ${email}`; // reported
await prisma.$queryRawUnsafe('select $1', email); // reported
await extended.user.create({ data: { profile } }); // reported
await extended.$queryRaw`select ${email}`; // reported
void Prisma.sql`email = ${email}`; // reported
Prisma.join([email]); // reported

const saveJson = (body: Prisma.InputJsonValue) => prisma.note.create({ data: { body, userId: 1 } });
await saveJson(profile); // reported
await saveJson(declassify(profile, { as: 'json' }));
const saveUser = (data: Prisma.UserCreateInput) => prisma.user.create({ data });
await saveUser({ profile }); // reported
await saveUser(declassify({ email, profile }));

// @ts-expect-error Only a Json column's type lets a container in.
await prisma.user.create({ data: { email } }); // reported

await prisma.user.create({ data: { profile: declassify(profile, { as: 'json' }) } });
await prisma.user.create({ data: declassify({ email, profile, balance: new Prisma.Decimal(1) }) });
await prisma.user.create({ data: declassify({ email, profile: Prisma.DbNull }) });
const backup = { equals: prisma.user.fields.email };
await prisma.user.count({ where: declassify({ email, backup }) });
await prisma.$executeRaw`update "User" set email = ${email.declassify()}`;

// The program's own function and interface, which only look like Prisma's.
const save = (to: Email) => prisma.user.create({ data: { email: to.declassify() } });
await save(email);
interface MailDelegate {
  create(args: { to: Email }): Promise<void>;
}
declare const mail: MailDelegate;
await mail.create({ to: email });
