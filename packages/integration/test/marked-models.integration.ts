// Marks on real models. None of them connects.
import { format, inspect } from 'node:util';
import { classified, Declassifiable, declassify, loggedAs, notLogged, Standard } from 'blackbar';
import mongoose from 'mongoose';
import { DataTypes, Model, Sequelize } from 'sequelize';
import { expect, test } from 'vitest';
import { engine, LOGGERS, token } from './loggers.js';
import { DATA, HANDLE, HINT, mark } from './stores.js';

const sequelize = new Sequelize({ dialect: 'postgres', host: '127.0.0.1' });
const options = { sequelize, timestamps: false };
const { TEXT, JSONB, INTEGER } = DataTypes;
const logged = (value) => JSON.parse(engine.stringify(value));
let count = 0;
const modelOf = (fields, more?) =>
  mongoose.model(
    `Model${count++}`,
    new mongoose.Schema(fields, { _id: false, autoCreate: false, autoIndex: false, ...more }),
  );

class Member extends Model {}
Member.init({ handle: TEXT, hint: TEXT, plan: TEXT }, options);
mark(Member);

test.each([false, true])('an include that is renamed keeps its marks (owner: %s)', (isMarked) => {
  class Order extends Model {
    toJSON() {
      const { member, ...rest } = super.toJSON();
      return { ...rest, buyer: member };
    }
  }
  Order.init({ note: TEXT }, options);
  Order.belongsTo(Member, { as: 'member' });
  if (isMarked) notLogged(Order.prototype, 'note');
  const order = Order.build({ member: DATA }, { include: ['member'] });
  expect(logged(order).buyer).toEqual({ id: null, handle: token(HANDLE), plan: 'premium' });
  for (const text of [inspect(order), ...LOGGERS.map(([, log]) => log(order, 'order'))])
    expect(text).not.toMatch(new RegExp(`${HANDLE}|${HINT}`));
});

test('a marked column takes nothing from the others', () => {
  class Shop extends Model {}
  Shop.init({ status: TEXT, owner: INTEGER, settings: JSONB, label: TEXT, alias: TEXT }, options);
  notLogged(Shop.prototype, 'settings');
  classified(Standard.PersonName)(Shop.prototype, 'label');
  const kept = { status: 'active', owner: 1042, alias: HANDLE };
  const shop = Shop.build({ ...kept, label: HANDLE, settings: { by: 1042, is: 'active' } });
  // The recommended rules look for copies of a value across the line.
  const name = token(HANDLE);
  expect(logged(shop)).toEqual({ id: null, ...kept, label: name, alias: name });
  expect(JSON.parse(JSON.stringify(shop))).toMatchObject(kept);
});

test('a dotted mark holds on a Mongoose document', () => {
  const Team = modelOf({ lead: { handle: String, plan: String }, all: [{ handle: String }] });
  loggedAs(Standard.PersonName)(Team.prototype, 'lead.handle');
  loggedAs(Standard.PersonName)(Team.prototype, 'all.handle');
  const team = new Team({ lead: DATA, all: [DATA] });
  const handle = token(HANDLE);
  expect(logged(team)).toMatchObject({ lead: { handle, plan: 'premium' }, all: [{ handle }] });
  for (const text of [inspect(team), ...LOGGERS.map(([, log]) => log(team, 'team'))])
    expect(text).not.toContain(HANDLE);
});

test('a transform does not bring back a part of a hidden path', () => {
  const transform = (_, row) => ({ clue: row.profile.hint, plan: row.plan });
  const User = modelOf({ profile: { hint: String }, plan: String }, { toJSON: { transform } });
  notLogged(User.prototype, 'profile');
  expect(logged(new User({ profile: DATA, plan: 'premium' }))).toEqual({ plan: 'premium' });
});

test("a document's text has its marks", () => {
  const User = modelOf({ handle: String, hint: String, plan: String });
  mark(User);
  for (const text of [format('%s', new User(DATA)), `${new User(DATA)}`])
    expect(text).toMatch(/^\{\s+handle: <CLASSIFIED:[^>]+>,\s+plan: 'premium'\s+\}$/);
});

test('declassify gives the row of a model with marks for logs, or with containers', () => {
  expect(declassify(Member.build(DATA))).toStrictEqual({ id: null, ...DATA });
  class Handle extends Declassifiable {}
  classified(Standard.PersonName)(Handle);
  const User = modelOf({ handle: { type: String, get: (text) => text && new Handle(text) } });
  expect(declassify(new User(DATA))).toStrictEqual({ handle: HANDLE });
  mark(User);
  expect(declassify(new User(DATA))).toStrictEqual({ handle: HANDLE });
});
