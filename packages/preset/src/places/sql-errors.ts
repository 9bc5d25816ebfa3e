// The values that a database quotes when it refuses a statement.
import type { RuleTable } from '@blackbar/search';
import { fields, hasAny, keyIs, all, textOf, type When } from '../keys/rules.js';
import type { ClassOf } from '../standard.js';
import { after, next, type Reader, split, upTo } from './ranges.js';

const AFTER_KEY =
  /\) (?:already exists|is (?:not present|still referenced|duplicated)|conflicts with)/g;

/** PostgreSQL: `Key (a, b)=(x, y) already exists.` It escapes nothing, so a value may hold commas. */
const readKey: Reader = (text, from, values) => {
  const start = text.indexOf(')=(', from) + 3;
  const end = next(text, AFTER_KEY, start);
  const pieces = split(text, /, /g, start, end);
  const isOneEach = pieces.length === text.slice(from, start).split(', ').length;
  for (const value of isOneEach ? pieces : [{ start, end }]) values.push(value);
  return end;
};

/** PostgreSQL: `Failing row contains (1, Jane, null).` */
const readRow: Reader = (text, from, values) => {
  const end = next(text, /\)\.(?=$|[\n"'])/g, from);
  for (const value of split(text, /, /g, from, end))
    if (!/^(?:null|t|f)$/.test(text.slice(value.start, value.end))) values.push(value);
  return end;
};

/** A `detail` in no form that is read above. That of a deadlock names only processes and locks. */
const isOtherDetail: When = (value, holder) =>
  typeof holder?.severity === 'string' &&
  /^(?!40)[\dA-Z]{5}$/.test(textOf(holder.code)) &&
  !/^(?:Key \(|Failing row contains \()/.test(textOf(value));

/** Sequelize repeats the values in an error's `fields`, and in each item of its `errors`. */
const isSequelizeFields: When = (value, holder) =>
  !Array.isArray(value) && hasAny(holder, ['original']) && hasAny(holder, ['sql']);
const isSequelizeItem: When = (_value, holder) => hasAny(holder, ['validatorKey']);

export function sqlErrorPlaces(classOf: ClassOf): RuleTable {
  const content = classOf('UserContent');
  const isFallback = true;
  const toQuote = upTo(/"(?=$|\n|: |['"]| is out of range)/g);
  return {
    keys: [
      ...fields('detail', content, isOtherDetail, { isFallback }),
      ...fields('fields', content, isSequelizeFields, { isFallback }),
      ...fields('value, instance', content, all(keyIs(/^[a-z]+$/), isSequelizeItem), {
        isFallback,
        beside: ['validatorKey'],
      }),
    ],
    phrases: [
      after(')=(', /\b[Kk]ey \((?=[^\n=]{1,256}\)=\()/g, readKey, content),
      after('Failing row', /Failing row contains \(/g, readRow, content),
      after(
        'invalid input ',
        /invalid input (?:syntax|value) for [\w ."]{1,80}: "/g,
        toQuote,
        content,
      ),
      after(
        'out of range',
        /value out of range: "|\bvalue "(?=[^"]{1,64}" is out of range)/g,
        toQuote,
        content,
      ),
      after('JSON data, ', /JSON data, line \d+: /g, upTo(/\n/g), content),
      after('parameter $', /parameter \$\d+ = '(?!\.\.\.')/g, upTo(/'(?=$|[\n"])/g), content),
      // MySQL, and then SQL Server.
      after("use near '", /syntax to use near '/g, upTo(/' at line \d/g), content),
      after('Duplicate entry', /Duplicate entry '/g, upTo(/' for key /g), content),
      after(
        " value: '",
        /[Ii]ncorrect \w{1,16} value: '/g,
        upTo(/'(?= for column |$|\n)/g),
        content,
      ),
      after('key value is (', /duplicate key value is \(/g, readRow, content),
    ],
  };
}
