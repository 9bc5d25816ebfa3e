// examples/nest, against the same source with each use of blackbar taken out.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { EMAIL, key, token } from './loggers.js';

const cwd = fileURLToPath(new URL('../../../examples/nest', import.meta.url));
const JANE = {
  email: EMAIL,
  fullName: 'Jane Doe',
  deliveryNote: 'Under the blue pot',
  plan: 'pro',
};
const ZOE = {
  email: 'zoe@example.org',
  fullName: 'Zoë "Z" Ng',
  deliveryNote: 'Ring 2',
  plan: 'free',
};
const RAW = [EMAIL, 'Jane', 'blue pot', ZOE.email, 'Zoë', 'Ring 2'];

function buildControl() {
  const { compilerOptions } = JSON.parse(readFileSync(join(cwd, 'tsconfig.json'), 'utf8'));
  mkdirSync(join(cwd, 'dist/control'), { recursive: true });
  for (const name of readdirSync(join(cwd, 'src'))) {
    const source = readFileSync(join(cwd, 'src', name), 'utf8')
      .replace(/withRedaction\((.*), engine\)/, '$1')
      .replace(/^.*(?:'blackbar|@loggedAs|@notLogged|engine).*\n/gm, '');
    const { outputText } = ts.transpileModule(source, {
      compilerOptions: { ...compilerOptions, module: 'ESNext' },
    });
    expect(outputText).not.toContain('blackbar');
    writeFileSync(join(cwd, 'dist/control', name.replace(/ts$/, 'js')), outputText);
  }
}

async function run(main) {
  const folder = mkdtempSync(join(tmpdir(), 'blackbar-nest-'));
  const DATABASE_FILE = join(folder, 'users.sqlite');
  const script = `const { app } = await import('${main}');
    process.send(await app.getUrl());
    process.once('disconnect', () => app.close());`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', script], {
    cwd,
    env: {
      ...process.env,
      NO_COLOR: '1',
      FORCE_COLOR: '0',
      PORT: '0',
      LOG_KEY: key.toString('base64'),
      DATABASE_FILE,
    },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  const log = Promise.all([text(child.stdout), text(child.stderr)]).then((all) => all.join(''));
  try {
    const stopped = log.then((output) => [undefined, output]);
    const [origin, output] = await Promise.race([once(child, 'message'), stopped]);
    if (origin === undefined) throw new Error(output);
    const responses = [];
    for (const body of [JANE, ZOE, JANE, { ...JANE, plan: 'gold' }, undefined]) {
      const response = await fetch(`${origin}/users`, {
        method: body ? 'POST' : 'GET',
        headers: { 'content-type': 'application/json', connection: 'close' },
        body: JSON.stringify(body),
      });
      const headers = [...response.headers].filter(([name]) => name !== 'date');
      const bytes = Buffer.from(await response.arrayBuffer());
      responses.push({ status: response.status, headers, bytes });
    }
    child.disconnect();
    return { responses, log: await log, database: readFileSync(DATABASE_FILE) };
  } finally {
    child.kill();
    rmSync(folder, { recursive: true });
  }
}

let ours, control;

beforeAll(async () => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc], { cwd, stdio: 'inherit' });
  buildControl();
  [ours, control] = await Promise.all([run('./dist/main.js'), run('./dist/control/main.js')]);
});

test('responses are byte for byte those of the app without blackbar', () => {
  expect(ours.responses.map(({ status }) => status)).toEqual([201, 201, 409, 400, 200]);
  expect(ours.responses).toEqual(control.responses);
  expect(JSON.parse(ours.responses.at(-1).bytes)).toEqual([
    { id: 1, ...JANE },
    { id: 2, ...ZOE },
  ]);
});

test('so is the database, which holds the true values', () => {
  expect(ours.database.equals(control.database)).toBe(true);
  for (const value of RAW) expect(ours.database.includes(value)).toBe(true);
});

test('the log has no raw value, where the control has each', () => {
  for (const value of RAW) {
    expect(control.log).toContain(value);
    expect(ours.log).not.toContain(value);
  }
});

test('a duplicate sign-up leaves its statement, its reason and the token', () => {
  const lines = ours.log.split('\n');
  const failed = lines.find((line) => line.startsWith('query failed: INSERT INTO "user"'));
  expect(failed).toContain(`PARAMETERS: ["${token(EMAIL)}",`);
  const { message, context } = JSON.parse(lines.find((line) => line.includes('sign-up refused')));
  expect(context).toBe('UsersController');
  expect(message.body).toEqual({ email: token(EMAIL), fullName: token('Jane Doe'), plan: 'pro' });
  expect(message.error).toContain('UNIQUE constraint failed: user.email');
});
