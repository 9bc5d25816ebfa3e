// MikroORM keeps relations behind wrappers and getters, and prints its entities itself. Nothing connects.
import { Console } from 'node:console';
import { format } from 'node:util';
import { Collection, EntitySchema, MikroORM, raw } from '@mikro-orm/postgresql';
import { classified, declassify, Standard } from 'blackbar';
import { withRedaction } from 'blackbar/console';
import { expect, test } from 'vitest';
import { engine, LOGGERS, sink } from './loggers.js';
import { DATA, expectMarked, Handle, HANDLE, mark } from './stores.js';

const id = { type: 'number', primary: true };
const text = { type: 'string' };

function managerOf(Member, Post) {
  const posts = { kind: '1:m', entity: 'Post', mappedBy: 'author' };
  const author = { kind: 'm:1', entity: 'Member', ref: true };
  const columns = { id, handle: text, hint: text, plan: text, hash: { ...text, hidden: true } };
  return MikroORM.initSync({
    dbName: 'none',
    host: '127.0.0.1',
    connect: false,
    allowGlobalContext: true,
    entities: [
      new EntitySchema({ class: Member, properties: { ...columns, posts } }),
      new EntitySchema({ class: Post, properties: { id, author } }),
    ],
  }).em;
}

function memberWithPosts(markMember, count = 1) {
  class Member {
    posts = new Collection(this);
  }
  class Post {}
  markMember?.(Member);
  const em = managerOf(Member, Post);
  const member = em.create(Member, { id: 1, ...DATA, hash: 'withheld' });
  for (let at = 1; at <= count; at++) em.create(Post, { id: at, author: member });
  return member;
}

test('a mark that changes JSON leaves the rest of it as the ORM makes it', () => {
  const plain = JSON.stringify(memberWithPosts());
  const member = memberWithPosts((type) =>
    classified(Standard.PersonName)(type.prototype, 'handle'),
  );
  expect(plain).not.toContain('withheld');
  expect(JSON.stringify(member)).toBe(plain.replace(HANDLE, '<CLASSIFIED:standard/person_name>'));
  expect(JSON.stringify(declassify(member, { as: 'json' }))).toBe(plain);
});

test('an entity behind a Ref keeps its marks', () => {
  const [post] = memberWithPosts(mark).posts;
  expect(JSON.stringify(post)).toContain(HANDLE);
  expectMarked(engine.stringify(post));
  for (const [, log] of LOGGERS) expect(log(post, 'post')).not.toMatch(/Zelda|Biscuit/);
});

test('declassify gives a list for a collection, and a row for a Ref', () => {
  const member = memberWithPosts();
  const { posts } = member;
  expect(declassify({ posts }).posts).toBe(posts);
  member.handle = new Handle(HANDLE);
  const row = declassify(member);
  expect(row.handle).toBe(HANDLE);
  expect(row.posts).toStrictEqual([{ id: 1, author: row }]);
});

test('the console prints an entity with many ways back to itself', () => {
  const member = memberWithPosts(undefined, 60);
  member.hash = member.hint = member.handle = 'a';
  const { lines, stream } = sink();
  withRedaction(new Console(stream), engine).log(member);
  expect(lines.join('')).toBe(`${format(member)}\n`);
});

test('declassify keeps a subquery, and opens the parameters of `raw`', () => {
  const em = managerOf(class Member {}, class Post {});
  const query = (where) => em.createQueryBuilder('Member').where(where).getFormattedQuery();
  const where = (handle) => ({
    id: { $in: em.createQueryBuilder('Post').select('id').getKnexQuery() },
    handle: raw('lower(?)', [handle]),
  });
  expect(query(declassify(where(new Handle(HANDLE))))).toBe(query(where(HANDLE)));
  const posts = em.createQueryBuilder('Post');
  expect(declassify({ posts, handle: new Handle(HANDLE) }).posts).toBe(posts);
});
