// The values of a statement, where drivers and ORMs put them in errors and in query logs.
import type { Range, RuleTable } from '@blackbar/search';
import { fields, hasAny, textOf, type When } from '../keys/rules.js';
import type { ClassOf } from '../standard.js';
import { after, closingQuote, next, type Reader, readScalars, split } from './ranges.js';

const STATEMENT =
  /^[\s(]*(?:(?:\/\*|--)|(?:select|insert|update|delete|with|merge|replace|call|exec|execute|values)\s)/i;

/** TypeORM, Drizzle, Prisma and postgres.js have `query`; Sequelize, Knex and mysql2 `sql`; pg `text`. */
const isBesideStatement: When = (_value, holder) =>
  holder !== undefined &&
  [holder.query, holder.sql, holder.text].some((text) => STATEMENT.test(textOf(text)));

/** mysql2 and Sequelize write values into the statement that their errors hold. */
const isFailedStatement: When = (value, holder) =>
  textOf(value).includes("'") && hasAny(holder, ['sqlState', 'severity', 'errno', 'original']);

/** Adds the contents of each string literal, and returns where the statement ends: at `stop`. */
function readLiterals(text: string, from: number, values: Range[], stop?: RegExp): number {
  for (let at = from; at < text.length; at++) {
    const char = text[at];
    if (char === "'") {
      const end = closingQuote(text, at);
      if (end > at + 1) values.push({ start: at + 1, end });
      at = end;
    } else if (stop !== undefined && (char === ' ' || char === ';')) {
      stop.lastIndex = at;
      if (stop.test(text)) return at;
    }
  }
  return text.length;
}

function literalsOf(statement: string): Range[] {
  const values: Range[] = [];
  readLiterals(statement, 0, values);
  return values;
}

/** Sequelize: `Executing (default): INSERT … ($1,$2); "a", 1` */
const readSequelizeLog: Reader = (text, from, values) => {
  const end = readLiterals(text, from, values, /; /y);
  return end < text.length ? readScalars(text, end + 1, values) : end;
};

/** PostgreSQL's own log: `parameters: $1 = 'a', $2 = NULL`. A backslash escapes nothing there. */
const BOUND_VALUE = /\$\d+ = (?:NULL|'([^']*(?:''[^']*)*)'?)(?:, )?/dy;
const readServerLog: Reader = (text, from, values) => {
  let end = (BOUND_VALUE.lastIndex = from);
  for (let match; (match = BOUND_VALUE.exec(text)); end = BOUND_VALUE.lastIndex) {
    const range = match.indices![1];
    if (range) values.push({ start: range[0], end: range[1] });
  }
  return end;
};

/** Knex starts a message with the statement, and fills in the values where the driver has `?`. */
const KNEX_STATEMENT =
  /(?:^|Error: )(?:select (?:distinct )?[*`"c]|insert into [`"]|update [`"]|delete from [`"])/g;
const readKnexMessage: Reader = (text, from, values) => {
  const end = readLiterals(text, from, values, / - /y);
  // With no reason after it, the statement is a program's own.
  if (end === text.length) values.length = 0;
  return end;
};

/**
 * Drizzle joins the values with commas and marks no end. The frames of a stack may follow, or the
 * database's reason, which pino appends to a message after a colon.
 */
const AFTER_DRIZZLE_VALUES = new RegExp(
  `\\n {4}at |: (?:${[
    'duplicate key value|null value in column|(?:insert or update|update or delete) on table',
    'new row (?:for relation|violates)|conflicting key value|invalid input (?:syntax|value)',
    'value too long for|(?:relation|column|type) "|syntax error at|deadlock detected',
    'permission denied for|canceling statement|could not serialize|current transaction is',
    'connect E[A-Z]|Connection terminated|Duplicate entry|Data too long for|Cannot add or update',
    'Unknown column|SQLITE_|[A-Z ]{5,11} constraint failed',
  ].join('|')})`,
  'g',
);

const readDrizzleMessage: Reader = (text, from, values) => {
  const start = next(text, /(?<=\nparams: )/g, from);
  const end = next(text, AFTER_DRIZZLE_VALUES, start);
  for (const value of split(text, /,/g, start, end)) values.push(value);
  return end;
};

export function sqlParameterPlaces(classOf: ClassOf): RuleTable {
  const content = classOf('UserContent');
  const isFallback = true;
  return {
    keys: [
      ...fields(
        'parameters, params, bindings, values, args, bind, replacements',
        content,
        isBesideStatement,
        { isFallback },
      ),
      ...fields('sql', content, isFailedStatement, { isFallback, parts: literalsOf }),
    ],
    phrases: [
      // The query logs of TypeORM and Drizzle.
      after('-- param', /-- (?:PARAMETERS|params): (?=[[{])/g, readScalars, content),
      after('arameters: $', /[Pp]arameters: (?=\$1 = )/g, readServerLog, content),
      after('Failed query: ', /Failed query: /g, readDrizzleMessage, content),
      after(
        ['Executing (', 'Executed ('],
        /Execut(?:ing|ed) \((?:default|[\da-f-]{36})\): /g,
        readSequelizeLog,
        content,
      ),
      after(
        ['select ', 'insert into ', 'update `', 'update "', 'delete from '],
        KNEX_STATEMENT,
        readKnexMessage,
        content,
      ),
    ],
  };
}
