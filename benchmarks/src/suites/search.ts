// The search of text: machine log lines against the npm peers, and texts made to slow it.
import assert from 'node:assert/strict';
import * as logTape from '@logtape/redaction';
import { OpenRedaction } from '@openredaction/openredaction';
import { Redactor } from '@redactpii/node';
import { recommended, Standard } from 'blackbar';
import { SyncRedactor } from 'redact-pii';
import { bytesFor, inputs } from '../data.js';
import { compare, type Contender, type Row, rowOf } from '../measure.js';

type Search = (text: string) => unknown;

/** V8 reads a string that was joined from pieces more slowly than one that came from a socket. */
function flat(text: string): string {
  return Buffer.from(text).toString();
}

/** Lines with nothing personal, and many of the numbers that look as if they were. */
function machineLine(at: number): string {
  const bytes = bytesFor(at, 32);
  const hex = bytes.toString('hex');
  const long = bytes.readBigInt64BE(8);
  const small = bytes.readUInt16BE(0);
  const epoch = 1_767_225_600_000 + bytes.readUInt32BE(4);
  const time = new Date(epoch).toISOString();
  const host = `10.${bytes[0]}.${bytes[1]}.${bytes[2]}`;
  const uuid = hex.replace(/(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');
  const lines = [
    `${time} INFO storage.BlockReceiver: Received block blk_${long} of size ${small * 1024} from /${host}:50010`,
    `${host} - - [01/Jan/2026:${time.slice(11, 19)} +0000] "GET /api/orders/${small}?page=2 HTTP/1.1" 200 ${small} "-" "Mozilla/5.0 (X11; Linux x86_64) Chrome/120.0.0.0"`,
    `{"level":30,"time":${epoch},"pid":${small},"reqId":"${uuid}","res":{"statusCode":200},"msg":"request completed"}`,
    `ts=${time} level=warn caller=pool.go:214 msg="slow query" duration=${small}ms trace_id=${hex.slice(0, 32)}`,
    `Jan  1 ${time.slice(11, 19)} node7 systemd[1]: Started user@${small}.service, the manager for a session of the build agent.`,
    `    at Socket.onData (/srv/app/node_modules/.pnpm/pg@8.11.3/node_modules/pg/lib/client.js:${bytes[3]}:17)`,
    `${time} WARN [worker-${bytes[3]}] scheduler.TaskRunner: Lost task attempt_${epoch}_0020 on Executor@${hex.slice(0, 8)}, will retry`,
    `${time} ERROR upstream call failed after 3 attempts: connect ECONNREFUSED ${host}:5432 (commit ${hex.slice(0, 40)})`,
  ];
  return flat(lines[at % lines.length]!);
}

/** Each with its default patterns. None has a key or an address, so none sends anything. */
function peers(): Record<string, Search> {
  const redactPii = new SyncRedactor();
  const openRedaction = new OpenRedaction({ enableLearning: false });
  const redactor = new Redactor();
  const patterns = [
    logTape.CREDIT_CARD_NUMBER_PATTERN,
    logTape.EMAIL_ADDRESS_PATTERN,
    logTape.JWT_PATTERN,
    logTape.KR_RRN_PATTERN,
    logTape.US_SSN_PATTERN,
  ];
  const format = logTape.redactByPattern(
    ({ rawMessage }): string => rawMessage as string,
    patterns,
  );
  return {
    'redact-pii': (text) => redactPii.redact(text),
    openredaction: (text) => openRedaction.detect(text).redacted,
    '@redactpii/node': (text) => redactor.redact(text),
    '@logtape/redaction': (rawMessage) =>
      format({
        category: [],
        level: 'info',
        message: [],
        rawMessage,
        timestamp: 0,
        properties: {},
      }),
  };
}

/** All of the ready set-up: keys in text, known places, detectors and copies. */
function searcher(): Search {
  const engine = recommended({ key: bytesFor('key', 32) }).build();
  return (text) => engine.redact(text);
}

function againstPeers(work: string, search: Search): Row[] {
  const lines = inputs(machineLine);
  const size = lines.join('').length / lines.length;
  const rate = (ns: number): string => `${Number(((size * 1000) / ns).toPrecision(3))} MB/s`;
  const others = Object.entries(peers()).map(([name, run]) => ({
    name,
    run: (at: number) => run(lines[at]!),
    isSame: false,
    floor: 1,
  }));
  return compare(work, (at) => search(lines[at]!), ...others).map((row) => ({
    ...row,
    work: `${row.work}, ${rate(row.ours)}`,
    peer: `${row.peer}, ${rate(row.theirs)}`,
  }));
}

export function lines(): Row[] {
  const search = searcher();
  for (const line of inputs(machineLine)) assert.equal(search(line), line);
  return againstPeers('Searching log lines', search);
}

/** A service's strings are literals, slices and joins, of one and two bytes. Code that has met them all is slower. */
export function linesAfterOthers(): Row[] {
  const search = searcher();
  for (const line of inputs(machineLine)) {
    for (const text of [line, flat(`${line} 世`)])
      for (const each of [text.slice(1), text + line, 'a=b at 1.2', '世=b at 1.2']) search(each);
  }
  const rows = againstPeers('Searching log lines after other kinds of string', search);
  return rows
    .filter(({ peer }) => peer.startsWith('@redactpii'))
    .map((row) => ({ ...row, floor: undefined }));
}

/** One line in eight holds a known value. */
export function knownValues(): Row[] {
  const valueOf = (at: number): string =>
    bytesFor(`value ${at}`, 9 + (at % 24)).toString('base64url');
  const lines = inputs((at) =>
    flat(machineLine(at) + (at % 8 === 4 ? ` ${valueOf(at % 10)}` : '')),
  );
  function knowing(length: number): Contender {
    const values = Array.from({ length }, (_, at) => valueOf(at));
    const engine = recommended().classifyValues(values, Standard.Credential).build();
    assert.equal(engine.redact(`saw ${values.at(-1)}`), 'saw [credential]');
    return (at) => engine.redact(lines[at]!);
  }
  return compare('Searching a line for 1,000 `classifyValues`', knowing(1000), {
    name: 'the same for 10',
    run: knowing(10),
    isSame: true,
  });
}

/** Runs of one character, near misses, and values with nothing between them. */
const SLOW_UNITS = [
  ...'a1@.:+ -',
  ...[
    'a@',
    'é@',
    'a@b.co',
    'a@b.co ',
    '1.',
    '1.1.1.1 ',
    'abcd:',
    '+1 ',
    '4242 ',
    '4242 4242 4242 4242,',
  ],
  ...[
    'tel:1234567 ',
    'call 1 1 1 1 1 1 1 ',
    '電話',
    'ssn ',
    'DE11',
    'eyJ-',
    'basic abcd ',
    'sk-',
    '1:AA',
  ],
  ...['a=', 'a=b&', '%40', '{"a":', '\\"', `-----BEGIN PRIVATE ${'KEY'}-----\n`],
  ...[
    'fullName=Aa Aa ',
    'Aa Aa Aa Aa @ <',
    ': mysql -a ',
    "password '",
    ' name="a" value="',
    'token: |\n ',
    '<token><![CDATA[',
    '--b\nContent-Disposition: form-data; name=a;',
  ],
  bytesFor('base64', 750).toString('base64'),
];

function fastestOf(job: () => unknown): number {
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    job();
    return performance.now() - start;
  });
  return Math.min(...times);
}

/** The three slowest at 100 KB, each at ten times the size. 1 is linear time. */
export function worstTexts(): Row[] {
  const search = searcher();
  const textOf = (unit: string, size: number): string => flat(''.padEnd(size, unit));
  const slowest = SLOW_UNITS.map((unit) => ({ unit, small: textOf(unit, 100_000) }))
    .map((text) => ({ ...text, ms: fastestOf(() => search(text.small)) }))
    .sort((a, b) => b.ms - a.ms)
    .slice(0, 3);
  return slowest.flatMap(({ unit, small }) => {
    const large = textOf(unit, 1_000_000);
    const run = (): unknown => Array.from({ length: 10 }, () => search(small));
    return compare(`Searching 1 MB of \`${unit.slice(0, 20).trim()}\``, () => search(large), {
      name: '10 texts of 100 KB',
      run,
      isSame: false,
    }).map((row) => ({ ...row, peer: `10 of 100 KB, ${(row.theirs / 1e7).toFixed(1)} ms each` }));
  });
}

const RECORD_SIZE = 100_000;
const RECORD_LIMIT_MS = 30;

function listOf<T>(size: number, make: (at: number) => T): T[] {
  const items: T[] = [];
  for (let at = 0, length = 0; length < size; at++)
    length += JSON.stringify(items[items.push(make(at)) - 1]).length;
  return items;
}

/** Bodies of 100 KB that make the most work: many finds, many values, and values that are nearly copies. */
const SLOW_BODIES: Record<string, () => unknown> = {
  'addresses in one text': () => listOf(RECORD_SIZE, (at) => `u${at}@b.co`).join(', '),
  'phone numbers in one text': () => listOf(RECORD_SIZE, (at) => `+1 415 ${2e6 + at}`).join(', '),
  'passwords in one query': () => listOf(RECORD_SIZE, (at) => `password=x${at}`).join('&'),
  'fields with passwords': () => listOf(RECORD_SIZE, (at) => ({ password: `x${at}y` })),
  'many keys': () =>
    Object.fromEntries(listOf(RECORD_SIZE, (at) => `key${at}`).map((key) => [key, 1])),
  'cookies in one header': () => ({
    cookie: listOf(RECORD_SIZE, (at) => `c${at}=x${at}yz`).join('; '),
  }),
  'copies before their values': () => ({
    text: listOf(RECORD_SIZE / 4, (at) => `x${at}yz`).join(' '),
    rows: listOf((3 * RECORD_SIZE) / 4, (at) => ({ password: `x${at}yz` })),
  }),
  'a typed name, over and over in a password and its copy': () => {
    const password = 'x9 '.padEnd(RECORD_SIZE / 2, 'Zorblat and ');
    return { name: Standard.PersonName.classify('Zorblat'), password, reason: `bad ${password}` };
  },
  'near copies': () => ({
    rows: listOf(RECORD_SIZE / 2, (at) => ({ street: `${'0 '.repeat(at + 2)}1 0` })),
    text: '0 '.repeat(RECORD_SIZE / 4),
  }),
};

/** The slowest of those bodies and of the slow texts, against the limit for one record. */
export function worstRecords(): Row[] {
  const engine = recommended({ key: bytesFor('key', 32) }).build();
  const bodies = [
    ...Object.entries(SLOW_BODIES).map(([name, make]) => [name, make()] as const),
    ...SLOW_UNITS.map(
      (unit) => [`\`${unit.slice(0, 20).trim()}\``, ''.padEnd(RECORD_SIZE, unit)] as const,
    ),
  ];
  const slowest = bodies
    .map(([name, body]) => {
      const record: unknown = JSON.parse(JSON.stringify({ body, status: 400 }));
      fastestOf(() => engine.stringify(record));
      return { name, ms: fastestOf(() => engine.stringify(record)) };
    })
    .sort((a, b) => b.ms - a.ms)
    .slice(0, 3);
  return slowest.map(({ name, ms }) => ({
    ...rowOf(
      `A 100 KB record of ${name}`,
      'the limit of 30 ms',
      'ns',
      [ms * 1e6],
      [RECORD_LIMIT_MS * 1e6],
    ),
    floor: 1,
  }));
}
