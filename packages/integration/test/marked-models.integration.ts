// Marks on real models. None of them connects.
import { format, inspect } from 'node:util';
import { classified, declassify, loggedAs, notLogged, Standard } from 'blackbar';
import mongoose from 'mongoose';
import { DataTypes, Model, Sequelize } from 'sequelize';
import { describe, expect, test } from 'vitest';
import { engine, LOGGERS, pinoTo, sink, token } from './loggers.js';
import { DATA, expectLogged, Handle, HANDLE, HINT, mark } from './stores.js';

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
  const User = modelOf({ handle: { type: String, get: (text) => text && new Handle(text) } });
  expect(declassify(new User(DATA))).toStrictEqual({ handle: HANDLE });
  mark(User);
  expect(declassify(new User(DATA))).toStrictEqual({ handle: HANDLE });
});

test("pino's %s shows a document's text, with its marks", () => {
  const User = modelOf({ handle: String, hint: String, plan: String });
  mark(User);
  const { lines, stream } = sink();
  pinoTo(stream).info('%s', new User(DATA));
  expect(JSON.parse(lines[0]).msg).toBe(`{ handle: '${token(HANDLE)}', plan: 'premium' }`);
});

describe("Mongoose's loadClass", () => {
  const schemaOf = (Type) =>
    new mongoose.Schema({ handle: String, hint: String, plan: String }, { _id: false }).loadClass(
      Type,
    );
  const modelWith = (Type) =>
    mongoose.model(
      `Model${count++}`,
      schemaOf(Type).set('autoCreate', false).set('autoIndex', false),
    );
  class Person {}
  mark(Person);

  test('brings the marks of a class and its parents, and changes no data', () => {
    const user = new (modelWith(class extends Person {}))(DATA);
    expectLogged(user);
    expect([JSON.stringify(user), user.toObject()]).toEqual([JSON.stringify(DATA), DATA]);
  });

  test('brings them to subdocuments, in lists and maps too', () => {
    const of = schemaOf(Person);
    const Team = modelOf({ lead: of, all: [of], byRole: { type: Map, of } });
    const team = new Team({ lead: DATA, all: [DATA], byRole: { chair: DATA } });
    const shown = { handle: token(HANDLE), plan: 'premium' };
    expect(logged(team)).toEqual({ lead: shown, all: [shown], byRole: { chair: shown } });
    expect(logged(team.all[0])).toEqual(shown);
  });

  test("adds them to the model's own", () => {
    const User = modelWith(Person);
    notLogged(User.prototype, 'plan');
    expect(logged(new User(DATA))).toEqual({ handle: token(HANDLE) });
  });

  test('keeps the other fields in JSON beside a mark that changes it', () => {
    class Secretive {}
    classified(Standard.PersonName)(Secretive.prototype, 'handle');
    const json = JSON.stringify(new (modelWith(Secretive))(DATA));
    expect(JSON.parse(json)).toEqual({ ...DATA, handle: '<CLASSIFIED:standard/person_name>' });
  });
});

test("an include's hidden object takes no namesake from another include", () => {
  class Buyer extends Model {}
  class Line extends Model {}
  class Cart extends Model {}
  for (const Type of [Buyer, Line]) Type.init({ meta: JSONB }, options);
  Cart.init({}, options);
  notLogged(Buyer.prototype, 'meta');
  Cart.hasOne(Buyer, { as: 'buyer' });
  Cart.hasMany(Line, { as: 'lines' });
  for (const meta of [{ hint: HINT }, {}]) {
    const data = { buyer: { meta }, lines: [{ meta: { size: 'XL' } }] };
    expect(logged(Cart.build(data, { include: ['buyer', 'lines'] }))).toEqual({
      id: null,
      buyer: { id: null },
      lines: [{ id: null, meta: { size: 'XL' } }],
    });
  }
});

describe('declassify', () => {
  test('gives what is stored, and not what a getter makes of it', () => {
    const masked = { get: () => '****' };
    class Card extends Model {}
    Card.init({ handle: TEXT, hint: { type: TEXT, ...masked }, plan: TEXT }, options);
    const fields = { handle: String, hint: { type: String, ...masked }, plan: String };
    const Document = modelOf(fields, { toObject: { getters: true } });
    [Card, Document].forEach(mark);
    expect(declassify(Card.build(DATA))).toStrictEqual({ id: null, ...DATA });
    expect(declassify(new Document(DATA))).toStrictEqual(DATA);
  });

  const wrapping = { type: String, get: (text) => text && new Handle(text) };

  test('gives of a nested path only that path', () => {
    const User = modelOf({ profile: { handle: wrapping }, home: { city: String }, hint: String });
    const { profile, home } = new User({ profile: DATA, home: { city: 'Oslo' }, hint: HINT });
    expect(JSON.stringify(declassify({ profile, home }))).toBe(
      JSON.stringify({ profile: { handle: HANDLE }, home: { city: 'Oslo' } }),
    );
  });

  test("gives an array's stored items, and not what a getter makes of them", () => {
    const User = modelOf({ cards: [{ type: String, get: () => '****' }], handles: [wrapping] });
    const row = { cards: ['4242'], handles: [HANDLE] };
    expect(declassify(new User(row))).toStrictEqual(row);
  });

  test('passes over a getter that fails on a column that was not loaded', () => {
    const User = modelOf({
      plan: { type: String, get: (text) => text.trim() },
      handle: wrapping,
    });
    expect(declassify(new User({ handle: HANDLE }))).toStrictEqual({ handle: HANDLE });

    class Card extends Model {}
    const initial = {
      type: DataTypes.VIRTUAL,
      get() {
        return this.plan[0];
      },
    };
    const handle = { type: TEXT, get: () => new Handle(HANDLE) };
    Card.init({ plan: TEXT, initial, handle }, options);
    expect(declassify(Card.build({ handle: HANDLE }))).toStrictEqual({ id: null, handle: HANDLE });
  });

  test('makes rows of a marked model and of those that are loaded with it', () => {
    const [User, Tag] = [modelOf({ _id: Number, handle: String }), modelOf({ _id: Number })];
    mark(User);
    const refTo = (Type) => ({ type: Number, ref: Type.modelName });
    const Post = modelOf({ by: refTo(User), tags: [refTo(Tag)] });
    const by = { _id: 1, handle: HANDLE };
    const post = new Post({ by: new User(by), tags: [new Tag({ _id: 2 })] });
    expect(declassify(post)).toStrictEqual({ by, tags: [{ _id: 2 }] });
  });

  test('keeps the BSON type of a UUID', () => {
    const User = modelOf({ handle: String, key: 'UUID', keys: ['UUID'] });
    mark(User);
    const key = '09190f70-3d30-11e5-8814-0f4df9a59c41';
    const user = new User({ ...DATA, key, keys: [key] });
    const { serialize } = mongoose.mongo.BSON;
    expect(serialize(declassify(user))).toEqual(serialize(user));
  });
});

test("the console shows a column as it is stored, whatever another's getter does", () => {
  class Note extends Model {}
  const body = {
    type: TEXT,
    get() {
      return atob(this.getDataValue('body').trim());
    },
  };
  Note.init({ handle: TEXT, body }, options);
  mark(Note);
  expect(inspect(Note.build({ handle: HANDLE, body: btoa('opened') }))).toContain(btoa('opened'));
  const partly = inspect(Note.build({ id: 4711, handle: HANDLE }));
  expect(partly).toContain('4711');
  expect(partly).not.toContain(HANDLE);
});

test("a model's toJSON, getters and virtuals derive nothing from a marked column", () => {
  class Author extends Model {
    toJSON() {
      return { ...super.toJSON(), clue: btoa(this.hint) };
    }
  }
  const code = {
    type: DataTypes.VIRTUAL,
    get() {
      return btoa(this.getDataValue('handle'));
    },
  };
  Author.init({ handle: TEXT, hint: TEXT, plan: TEXT, code }, options);
  const transform = (document, row) => ({ ...row, clue: btoa(document.hint) });
  const virtuals = {
    code: {
      get() {
        return btoa(this.handle);
      },
    },
  };
  const fields = { handle: String, hint: String, plan: String };
  const Writer = modelOf(fields, { virtuals, toJSON: { virtuals: true, transform } });
  [Author, Writer].forEach(mark);
  for (const model of [Author.build(DATA), new Writer(DATA)]) {
    expect(JSON.parse(JSON.stringify(model))).toMatchObject({ code: btoa(HANDLE) });
    const shown = logged(model);
    expect(shown).toMatchObject({ handle: token(HANDLE), plan: 'premium' });
    expect([atob(shown.clue), atob(shown.code)].join()).toMatch(/^<CLASSIFIED:.*,<CLASSIFIED:/);
  }
});

test('logging a Mongoose document with virtuals changes nothing in it, and loses no later write', () => {
  const schema = new mongoose.Schema(
    { profile: { first: String, handle: String } },
    { autoCreate: false, autoIndex: false, toJSON: { virtuals: true } },
  );
  schema.virtual('initials').get(function () {
    return this.profile.first[0] + this.profile.handle.slice(0, 4);
  });
  const User = mongoose.model('WithVirtuals', schema);
  loggedAs(Standard.UserId)(User.prototype, 'profile.handle');
  const user = User.hydrate({ profile: { first: 'Jane', handle: HANDLE } });

  expect(engine.stringify(user)).not.toContain(HANDLE.slice(0, 4));
  user.profile.first = 'Janet';
  expect(user.profile.handle).toBe(HANDLE);
  expect(user.getChanges()).toEqual({ $set: { 'profile.first': 'Janet' } });
});

test("a Sequelize model's previous values keep their marks", () => {
  class Edited extends Model {
    toJSON() {
      return { was: this.previous('handle') };
    }
  }
  Edited.init({ handle: TEXT, hint: TEXT, plan: TEXT }, options);
  mark(Edited);
  const member = Edited.build(DATA, { isNewRecord: false, raw: true });
  member.handle = 'other';
  expect(engine.stringify(member)).not.toContain(HANDLE);
});
