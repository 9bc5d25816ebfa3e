// The values that databases, ORMs, validators and mail servers quote.
import type { PlaceRow } from '../rows/row.js';

const kind = 'UserContent';

const STATEMENTS: readonly PlaceRow[] = [
  {
    source: 'Any statement that writes, and its bindings',
    kind,
    read: 'literals and bindings',
    cues: ['insert ', 'replace into', 'update ', 'update\n'],
    pattern:
      /\b(?=(?:insert(?: or \w{1,8}| ignore)?|replace) into\s{1,32}[\w.`"[\]]{1,128}\s{0,32}(?:\(|values|set\s)|update\s{1,32}[\w.`"[\]]{1,128}(?: (?:as )?[\w`"]{1,32})?\s{1,32}set\s{1,32}[\w.`"[\]]{1,128} ?=)/i,
    takes: [
      "insert into `a` values ('«O\\'Brien»', '«x»')",
      "insert into a values ('«Jones\\' - Ltd»','«Zelda»')",
      "insert into a values ('«Jones\\'; flat 2»','«Zelda»')",
      "UPDATE users u\nSET note = '«Zelda»'\nWHERE id = 1",
      "INSERT INTO users\n  (a, b)\nVALUES ('«Zelda»', 1)",
      'update "a" set "b" = \'«C:\\»\', "c" = \'«x»\'',
    ],
    leaves: ["update failed: set 'retry' to try again"],
  },
  {
    source: "Any other statement's bindings",
    kind,
    read: 'bindings',
    cues: ['select ', 'select\n', 'delete from '],
    requires: /[[;]/,
    pattern: /\b(?=select\s|delete from )/i,
    takes: [
      '[1.2ms] select * from "a" where "b" = $1 limit $2 [«Okonkwo», 1]',
      'SELECT\n  a\nFROM b WHERE c = ? [«Okonkwo»]',
    ],
    leaves: ["select * from a where b = 'open'", 'select one of [a, b]'],
  },
  {
    source: 'The query logs of TypeORM and Drizzle',
    kind,
    read: 'scalars',
    cues: ['-- param'],
    pattern: /-- (?:PARAMETERS|params): (?=[[{])/,
    takes: ['COMMIT -- PARAMETERS: ["«Zelda»"]'],
  },
  {
    source: "Knex's debug log",
    kind,
    read: 'scalars',
    cues: ['knex:bindings'],
    pattern: /knex:bindings (?=\[)/,
    takes: ["knex:bindings [ '«Zelda»' ] trx1"],
  },
  {
    source: "PostgreSQL's own log",
    kind,
    read: 'numbered values',
    cues: ['arameters: $'],
    pattern: /[Pp]arameters: (?=\$1 = )/,
    takes: ["parameters: $1 = '«Zelda»', $2 = NULL"],
  },
  {
    source: "Drizzle's errors",
    kind,
    read: 'a line of joined values',
    cues: ['Failed query: '],
    pattern: /Failed query: /,
    takes: ['Failed query: select $1, $2\nparams: «Zelda»,«x»'],
  },
  {
    source: "Sequelize's query log",
    kind,
    read: 'literals and bindings',
    cues: ['Executing (', 'Executed ('],
    pattern: /Execut(?:ing|ed) \((?:default|[\da-f-]{36})\): /,
    takes: [
      'Executing (default): SELECT \'«x»\', $1; "«Zelda»"',
      'Executing (default): SELECT $1; {"$1":"«Zelda»"}',
    ],
  },
  {
    // Knex fills in the values where the driver has `?`.
    source: "Knex's errors",
    kind,
    read: 'literals before a reason',
    cues: ['select ', 'insert into ', 'update `', 'update "', 'delete from '],
    pattern:
      /(?:^|Error: )(?=select (?:distinct )?[*`"c]|insert into [`"]|update [`"]|delete from [`"])/,
    takes: ["select * from `a` where `b` = '«Zelda»' - Unknown column 'b'"],
  },
];

const TO_QUOTE = /"(?=$|\n|: |['"]| is out of range)/;

const DATABASE_ERRORS: readonly PlaceRow[] = [
  {
    source: 'PostgreSQL',
    kind,
    read: 'columns and their values',
    cues: [')=('],
    pattern: /\b[Kk]ey \((?=[^\n=]{1,256}\)=\()/,
    takes: ['Key (a, b)=(«x», «y») already exists.'],
  },
  {
    source: 'PostgreSQL',
    kind,
    read: 'a row',
    cues: ['Failing row'],
    pattern: /Failing row contains \(/,
    takes: ['Failing row contains («1», «Zelda», null).'],
  },
  {
    source: 'PostgreSQL',
    kind,
    until: TO_QUOTE,
    cues: ['invalid input '],
    pattern: /invalid input (?:syntax|value) for [\w ."]{1,80}: "/,
    takes: ['invalid input syntax for type uuid: "«Zelda»"'],
  },
  {
    source: 'PostgreSQL',
    kind,
    until: TO_QUOTE,
    cues: ['out of range'],
    pattern: /value out of range: "|\bvalue "(?=[^"]{1,64}" is out of range)/,
    takes: ['value "«99999»" is out of range for type smallint'],
  },
  {
    source: 'PostgreSQL',
    kind,
    until: /\n/,
    cues: ['JSON data, '],
    pattern: /JSON data, line \d+: /,
    takes: ['JSON data, line 1: «Zelda»'],
  },
  {
    source: 'PostgreSQL',
    kind,
    until: /'(?=$|[\n"])/,
    cues: ['parameter $'],
    pattern: /parameter \$\d+ = '(?!\.\.\.')/,
    takes: ["unnamed portal parameter $1 = '«Zelda»'"],
  },
  {
    source: 'MySQL',
    kind,
    until: /' at line \d/,
    cues: ["use near '"],
    pattern: /syntax to use near '/,
    takes: ["the right syntax to use near '«Zelda»' at line 1"],
  },
  {
    source: 'MySQL',
    kind,
    until: /' for key /,
    cues: ['Duplicate entry'],
    pattern: /Duplicate entry '/,
    takes: ["Duplicate entry '«Zelda»' for key 'a'"],
  },
  {
    source: 'MySQL',
    kind,
    until: /'(?= for column |$|\n)/,
    cues: [" value: '"],
    pattern: /[Ii]ncorrect \w{1,16} value: '/,
    takes: ["Incorrect integer value: '«Zelda»' for column 'a'"],
  },
  {
    source: 'SQL Server',
    kind,
    read: 'a row',
    cues: ['key value is ('],
    pattern: /duplicate key value is \(/,
    takes: ['The duplicate key value is («Zelda»).'],
  },
  {
    source: 'MongoDB',
    kind,
    read: 'scalars',
    cues: ['dup key: '],
    pattern: /dup key: (?=\{)/,
    takes: ['index: a_1 dup key: { a: "«Zelda»" }'],
  },
  {
    source: 'Redis',
    kind,
    read: 'scalars',
    cues: ['args beginning'],
    pattern: /with args beginning with: /,
    takes: ["unknown command 'x', with args beginning with: '«Zelda»'"],
  },
  {
    source: 'TypeORM',
    kind,
    read: 'scalars',
    cues: ['" matching: '],
    pattern: /entity of type "[^"\n]{1,128}" matching: /,
    takes: ['Could not find any entity of type "Invite" matching: {\n    "code": "«K7Q2»"\n}'],
  },
  {
    source: 'Prisma',
    kind,
    read: 'scalars',
    cues: ['` invocation'],
    pattern: /` invocation(?::\n\n|[^]{0,2048}?\n→ \d+ [^\n]{0,256}?\()(?=\{\n)/,
    takes: [
      'Invalid `prisma.a.create()` invocation:\n\n{\n  data: {\n    note: "«Zelda»"\n  }\n}\n\nArgument `age` is missing.',
    ],
  },
];

const VALIDATORS: readonly PlaceRow[] = [
  {
    source: 'Joi',
    kind,
    until: /" (?:fails to match|matches the)/,
    cues: ['with value "'],
    pattern: /" with value "/,
    takes: ['"a" with value "«Zelda»" fails to match the pattern'],
  },
  {
    source: 'Yup',
    kind,
    until: /"?`/,
    cues: ['value was: `'],
    pattern: /final value was: `"?/,
    takes: ['but the final value was: `"«Zelda»"`.'],
  },
  {
    source: 'zod 3',
    kind,
    until: /'(?!\w)|\n/,
    cues: [", received '"],
    pattern: /enum value\. Expected '.{1,512}?, received '/,
    takes: ["Invalid enum value. Expected 'a' | 'b', received '«Zelda»'"],
  },
  {
    source: 'Mongoose',
    kind,
    read: 'scalars',
    until: /" (?:\(type \w+\) )?at path |\n/,
    cues: ['failed for value'],
    pattern: /Cast to [\w[\] ]{1,32} failed for value "/,
    takes: ['Cast to Number failed for value "«Zelda»" (type string) at path "a"'],
  },
  {
    source: 'Mongoose',
    kind,
    until: /`/,
    cues: ['` is not a valid'],
    pattern: /(?:^|\W)`(?=[^`]{1,256}` is not a valid enum value)/,
    takes: ['`«Zelda»` is not a valid enum value'],
  },
  {
    source: 'Mongoose',
    kind,
    until: /`(?:, length \d+)?\)|\n/,
    cues: ['` (`'],
    pattern: /Path `[^`]{1,128}` \(`/,
    takes: ['Path `a` (`«Zelda»`) is shorter'],
  },
  {
    source: 'Mongoose',
    kind,
    until: /\)\.|\n/,
    cues: ['` is invalid ('],
    pattern: /Path `[^`]{1,128}` is invalid \(/,
    takes: ['Path `a` is invalid («Zelda»).'],
  },
  {
    source: 'Mongoose',
    kind,
    until: /[`\n]/,
    cues: ['with value `'],
    pattern: /for path `[^`]{1,128}` with value `/,
    takes: ['failed for path `a` with value `«Zelda»`'],
  },
  {
    source: 'GraphQL',
    kind,
    read: 'scalars',
    until: /"(?:;| at ")|\n/,
    cues: ['got invalid value'],
    pattern: /" got invalid value (?:"|(?=[{[]))/,
    takes: ['Variable "$a" got invalid value "«Zelda»"; Int cannot'],
  },
  {
    source: 'JSON.parse',
    kind,
    until: /"(?:\.\.\.)? is not valid JSON/,
    cues: ['is not valid JSON'],
    pattern: /Unexpected token '.{1,2}', (?:\.\.\.)?"(?=[^]{1,40}"(?:\.\.\.)? is not valid JSON)/,
    takes: ['Unexpected token \'Z\', "«Zelda»" is not valid JSON'],
  },
];

/** A mail server's reply has capitals too: `550 User Unknown <…>`. */
const REPLY =
  '(?:User|Unknown|Invalid|Recipient|Sender|Mailbox|Address|Found|Rejected|Failed|To|From)\\b';
const NAME = `(?!${REPLY})\\p{Lu}[\\p{Ll}\\p{M}][\\p{L}\\p{M}'’-]{0,24}`;

const MAILBOX: PlaceRow = {
  source: "A mailbox's owner",
  kind: 'PersonName',
  cues: [' <'],
  requires: /@/,
  // One word alone may be the sentence's own: `Recipient <…> is unknown`.
  pattern: new RegExp(
    `(?:"(\\p{L}[\\p{L}\\p{M} .,'’-]{0,63})"|(?<![\\p{L}\\d])((?:${NAME} ){1,3}${NAME})) <[^\\s<>@]{1,64}@[^\\s<>@]{1,255}\\.\\p{L}{2,24}>`,
    'u',
  ),
  takes: ['to «Jane Roe» <a@b.png>'],
};

const ACCOUNT: PlaceRow = {
  source: 'A sentence that quotes an account',
  kind: 'UserId',
  cues: ["user '", 'user "', "username '", 'username "'],
  // In `'app'@'host'`, it is the database's own.
  pattern: /\buser(?:name)? (?:'([^'\s]{1,64})'(?!@)|"([^"\s]{1,64})")/i,
  value: ['a login', 'no system user', 'no common word', /^(?![a-z]+-[a-z]+$)/],
  takes: ["login failed for user '«mokonkwo»'"],
  leaves: [
    'authentication failed for user "app"',
    "Creating user 'systemd-network'",
    "denied for user 'shop_rw'@'db'",
  ],
};

export const QUOTED_PLACES: readonly PlaceRow[] = [
  ...STATEMENTS,
  ...DATABASE_ERRORS,
  ...VALIDATORS,
  MAILBOX,
  ACCOUNT,
];
