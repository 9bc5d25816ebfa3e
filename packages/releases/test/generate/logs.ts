// The text of log files, in the forms that the command reads.
import { field, jsonRecord, logfmt, prose } from './texts.js';

const TIME = '2024-05-01T10:00:00.000Z';
const { stringify } = JSON;

const many = (count, make) => Array.from({ length: count }, make);

const textLine = (p) =>
  p.oneOf(
    [3, () => `${TIME} INFO ${prose(p)}`],
    [2, () => `level=info ${logfmt(p.some(1, 4, () => field(p)))}`],
    [
      1,
      () =>
        `203.0.113.7 - jdoe77 [01/May/2024:10:00:00 +0000] "GET /a?${field(p).map(encodeURIComponent).join('=')} HTTP/1.1" 200 12`,
    ],
    [1, () => `Error: ${prose(p)}\n    at pay (/app/pay.js:10:5)`],
    [1, () => stringify(jsonRecord(p), null, 2)],
  );

const anyLine = (p) => (p.chance(0.6) ? stringify(jsonRecord(p)) : textLine(p));

/** JSON that a parser would respell, and lines that are not one record. */
const ODD_LINES = [
  '',
  'not json',
  '{"email":"jane@example.com","password":"opens',
  '{ "id" : 12345678901234567890 , "plan":1.50, "name":"Zo\\u00eb" }',
  '{"email":"jane@example.com","email":"z@mail.example.net"}',
  '{"__proto__":{"email":"jane@example.com"},"user.email":"z@mail.example.net"}',
  '[{"email":"jane@example.com"}]',
  '"jane@example.com"',
];

/** Each wraps one line as a collector does. */
const COLLECTORS = [
  (line) => stringify({ log: `${line}\n`, stream: 'stdout', time: TIME }),
  (line) => stringify({ __REALTIME_TIMESTAMP: '1714557600000000', MESSAGE: line }),
  (line) => stringify({ timestamp: 1714557600000, message: line, logStreamName: 'api' }),
  (line) => stringify({ streams: [{ stream: { app: 'api' }, values: [['1714557600', line]] }] }),
  (line) => stringify({ result: { _raw: line, host: 'web' } }),
  (line) => `api-1  | ${line}`,
  (line) => `${TIME} stdout F ${line}`,
  (line) => `May  1 10:00:00 web api[812]: ${line}`,
  (line) => `${TIME} app[web.1]: ${line}`,
];

function rows(p, count) {
  const columns = ['time', ...new Set(p.some(2, 5, () => field(p)[0])), 'message'];
  const cell = (name) => (name === 'time' ? TIME : name === 'message' ? prose(p) : field(p)[1]);
  return [columns, ...many(count, () => columns.map(cell))];
}

function separated(p, count) {
  const delimiter = p.pick([',', ';', '\t', '|']);
  const quoted = (cell) => (/[",;\t|\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const lines = rows(p, count).map((row) => row.map(quoted).join(delimiter));
  if (p.chance(0.3)) lines.push(`${lines.at(-1)}${delimiter}one too many`);
  return lines;
}

function drawn(p, count) {
  const all = rows(p, count).map((row) => row.map((cell) => cell.replace(/\s+/g, ' ')));
  const widths = all[0].map((_, at) => Math.max(...all.map((row) => row[at].length)));
  const [heading, ...body] = all.map((row) =>
    row.map((cell, at) => ` ${cell.padEnd(widths[at])} `).join('|'),
  );
  const border = widths.map((width) => '-'.repeat(width + 2)).join('+');
  if (p.chance(0.5)) return [heading, border, ...body, `(${count} rows)`];
  return [
    `+${border}+`,
    `|${heading}|`,
    `+${border}+`,
    ...body.map((row) => `|${row}|`),
    `+${border}+`,
  ];
}

/** Each gives the lines of a log with about `count` records. */
export const LOGS = {
  'JSON Lines': (p, count) =>
    many(count, () => (p.chance(0.1) ? p.pick(ODD_LINES) : stringify(jsonRecord(p)))),
  text: (p, count) => many(count, () => textLine(p)),
  CSV: separated,
  collector(p, count) {
    const sections = many(4, () => {
      const wrap = p.pick(COLLECTORS);
      return many(count / 4, () => anyLine(p).split('\n').map(wrap));
    });
    return sections.flat(2);
  },
  document: (p, count) => [
    stringify({ records: many(count, () => jsonRecord(p)) }, null, p.pick([0, 2])),
  ],
  'drawn table': drawn,
  mixed: (p, count) => [
    ...many(count, () => (p.chance(0.1) ? p.pick(ODD_LINES) : anyLine(p))),
    '',
    ...separated(p, 4),
  ],
};
