// Measures `blackbar redact` and `scan` against `jq -c .`, on generated logs.
// Arguments replace the sizes, in MB: `redact-command.ts 20 200`. It needs jq and a build.
import { spawn, spawnSync } from 'node:child_process';
import { createHmac, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const CLI = join(import.meta.dirname, '../../dist/cli.js');
const KEY = randomBytes(32);

/** For the ready set-up, in times as fast as jq. Below 100 MB, starting Node takes too large a share. */
const TARGET = { name: 'redact, recommended', megabytes: 100, floor: 1.3, goal: 3 };

const PATHS = {
  'user.email': 'shop/customer',
  'req.remoteAddress': 'shop/customer',
  'req.headers.authorization': 'shop/credential',
  'payment.card': 'shop/payment',
};
const POLICY = {
  version: 1,
  keys: { logs: [{ id: '1', file: 'key' }] },
  classes: {
    'shop/customer': { redactor: 'hmac', key: 'logs' },
    'shop/credential': { redactor: 'erase' },
    'shop/payment': { redactor: 'mask', keepLast: 4 },
  },
  paths: PATHS,
};
const READY = { version: 1, keys: POLICY.keys, recommended: { key: 'logs' } };

/** Loaded into the command. On Linux `maxRSS` can be that of the process that started it. */
const REPORT_PEAK = `
  import { existsSync, readFileSync, writeFileSync } from 'node:fs';
  process.on('exit', () => {
    const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
    const kibibytes = /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
    writeFileSync('peak', String(kibibytes * 1024));
  });`;

interface Run {
  seconds: number;
  lines: number;
  firstLine: string;
}

/** A web service's line, as pino writes it. One in four is a payment and one in fifty an error. */
function lineAt(n: number): string {
  const message = `Order ${n} is out of stock`;
  const stack = `Error: ${message}\n    at reserve (/app/stock.js:41:11)\n    at async checkout (/app/orders.js:88:3)`;
  return JSON.stringify({
    level: n % 50 === 0 ? 50 : 30,
    time: 1_790_000_000_000 + n * 7,
    pid: 4121,
    hostname: 'api-7d9c6b5f4-x2x8q',
    req: {
      id: `req-${n.toString(36)}`,
      method: 'POST',
      url: `/v1/orders/${n}?expand=items`,
      headers: {
        'user-agent': 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0',
        authorization: `Bearer ${(n * 2_654_435_761).toString(36).padEnd(32, 'x')}`,
      },
      remoteAddress: `10.${(n >> 16) & 255}.${(n >> 8) & 255}.${n & 255}`,
    },
    user: { email: `customer${n}@example.com`, city: n % 10 === 0 ? 'Zürich' : 'Leeds' },
    payment:
      n % 4 === 0 ? { card: `51051051${10_000_000 + n}`, total: (n % 9999) / 100 } : undefined,
    err: n % 50 === 0 ? { type: 'Error', message, stack } : undefined,
    res: { statusCode: 200 },
    responseTime: (n % 977) / 10,
    msg: 'request completed',
  });
}

/** Returns the number of lines. */
async function generate(path: string, bytes: number): Promise<number> {
  const file = await open(path, 'w');
  let lines = 0;
  for (let written = 0; written < bytes;) {
    const block = Buffer.from(Array.from({ length: 1000 }, () => `${lineAt(lines++)}\n`).join(''));
    await file.appendFile(block);
    written += block.length;
  }
  await file.close();
  return lines;
}

const folder = mkdtempSync(join(tmpdir(), 'blackbar-bench-'));
const stop = new AbortController();
process.on('exit', () => {
  stop.abort();
  rmSync(folder, { recursive: true, force: true });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

/** The output goes through a pipe and is counted, so neither program waits for a disk. */
async function run(command: string, args: string[]): Promise<Run> {
  const started = performance.now();
  const child = spawn(command, args, {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
    signal: stop.signal,
  });
  let lines = 0;
  let firstLine: string | undefined;
  child.stdout.on('data', (chunk: Buffer) => {
    firstLine ??= chunk.toString().split('\n', 1)[0];
    for (let at = -1; (at = chunk.indexOf(0x0a, at + 1)) >= 0;) lines++;
  });
  const [code] = await once(child, 'close');
  // `scan` gives 1 for its findings.
  if (code !== (args.includes('scan') ? 1 : 0))
    throw new Error(`${command} ended with exit code ${code}.`);
  return { seconds: (performance.now() - started) / 1000, lines, firstLine: firstLine ?? '' };
}

const TOKEN = createHmac('sha256', KEY).update('customer0@example.com').digest('hex').slice(0, 32);

/** Each with a check of its output, since a fast run counts only if it did the work. */
const COMMANDS: [name: string, args: string[], isRight: (run: Run, lines: number) => boolean][] = [
  ...[
    ['redact, 4 paths', 'policy.json'],
    [TARGET.name, 'ready.json'],
  ].map(([name, policy]): (typeof COMMANDS)[number] => [
    name!,
    ['redact', '--quiet', '--policy', policy!],
    (ours, lines) => ours.lines === lines && JSON.parse(ours.firstLine).user.email === `1:${TOKEN}`,
  ]),
  ['scan', ['scan'], ({ firstLine }) => firstLine.startsWith('KIND')],
];

async function measure(megabytes: number): Promise<Record<string, Record<string, number>>> {
  const lines = await generate(join(folder, 'app.log'), megabytes * 1e6);
  const jq = await run('jq', ['-c', '.', 'app.log']);
  const round = (value: number): number => Number(value.toFixed(1));
  const rows: Record<string, Record<string, number>> = {};
  for (const [name, args, isRight] of COMMANDS) {
    const peak = ['--import', pathToFileURL(join(folder, 'peak.mjs')).href];
    const ours = await run(process.execPath, [...peak, CLI, ...args, 'app.log']);
    if (!isRight(ours, lines)) throw new Error(`The output of ${name} is wrong.`);
    rows[`${name}, ${megabytes} MB`] = {
      'blackbar (s)': round(ours.seconds),
      'jq (s)': round(jq.seconds),
      'times as fast': Number((jq.seconds / ours.seconds).toFixed(2)),
      'peak memory (MB)': round(Number(readFileSync(join(folder, 'peak'), 'utf8')) / 1e6),
    };
  }
  return rows;
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100, 1000];
const jqVersion = spawnSync('jq', ['--version'], { encoding: 'utf8' }).stdout?.trim();
if (!jqVersion || !sizes.every((size) => size > 0)) {
  console.error(jqVersion ? 'Give each size as a number of MB.' : 'Install jq, the peer.');
  process.exit(1);
}

writeFileSync(join(folder, 'key'), KEY.toString('base64'));
writeFileSync(join(folder, 'policy.json'), JSON.stringify(POLICY));
writeFileSync(join(folder, 'ready.json'), JSON.stringify(READY));
writeFileSync(join(folder, 'peak.mjs'), REPORT_PEAK);

console.log(`Node ${process.version}, ${jqVersion}, ${cpus().length} x ${cpus()[0]?.model}`);
const results: Record<string, Record<string, number>> = {};
for (const size of sizes) Object.assign(results, await measure(size));
console.table(results);

const row = `${TARGET.name}, ${TARGET.megabytes} MB`;
const ratio = results[row]?.['times as fast'];
if (ratio !== undefined) {
  const verdict = ratio >= TARGET.floor ? 'meets' : 'misses';
  console.log(
    `${row}: ${ratio}× ${verdict} the floor of ${TARGET.floor}×. The goal is ${TARGET.goal}×.`,
  );
}
