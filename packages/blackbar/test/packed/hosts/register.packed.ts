// The flag leans on how Node loads modules and runs preloads, which changes between its versions.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { knownKey } from '../../../../hash/test/keys.js';
import { Project } from '../project.js';

const project = new Project();
afterAll(() => project.remove());

beforeAll(() => {
  project.install({
    blackbar: project.pack(),
    pino: '^10.4.0',
    winston: '^3.19.0',
    // The last that runs on Node 20.
    '@opentelemetry/auto-instrumentations-node': '~0.81.0',
  });
  project.copy(join(import.meta.dirname, 'register'));
  project.write('blackbar.json', {
    version: 1,
    keys: { logs: [{ env: 'LOG_KEY' }] },
    recommended: { key: 'logs' },
  });
});

const ENV = {
  LOG_KEY: Buffer.from(knownKey(32)).toString('base64'),
  SMTP_PASSWORD: 'marmalade sky',
  // With these, OpenTelemetry calls no host.
  OTEL_NODE_RESOURCE_DETECTORS: 'none',
  OTEL_TRACES_EXPORTER: 'none',
  OTEL_METRICS_EXPORTER: 'none',
  OTEL_LOGS_EXPORTER: 'none',
  OTEL_LOG_LEVEL: 'error',
};

const TOKEN = '0d0573f9cd0d00238a064cea0cd5401e';
const EXPECTED = `blackbar: Protecting console, pino, winston, stdout, stderr, crashes, with ./blackbar.json. Secrets from the environment: 2.
{"level":30,"email":"${TOKEN}","password":"[credential]"}
{"email":"${TOKEN}","level":"info","message":"winston [credential]"}
console { email: '${TOKEN}' } [credential]
stdout ${TOKEN} [credential]
stderr ${TOKEN}
{"level":30,"userId":"${TOKEN}","msg":"worker"}
{"level":30,"userId":"${TOKEN}","msg":"source"}
{"level":30,"userId":"${TOKEN}","msg":"child"}
file {"level":30,"email":"${TOKEN}"}
Error: crash ${TOKEN}
`;
const TRACE =
  /,"(?:trace_id":"4bf92f3577b34da6a3ce929d0e0e4736|span_id":"[\da-f]{16}|trace_flags":"01)"/g;

const FLAG = 'blackbar/register';
const OTEL = '@opentelemetry/auto-instrumentations-node/register';
const ESM_HOOK = '--no-warnings --experimental-loader @opentelemetry/instrumentation/hook.mjs';

describe.each(['20.19.3', '22', '24', '26'])('the flag on Node %s', (version) => {
  let node;
  beforeAll(() => void (node = project.node(version)));

  /** Standard output and standard error in one text, up to the crash's frames. */
  function outputOf(args, NODE_OPTIONS = '') {
    const { stdout, status } = spawnSync('/bin/sh', ['-c', `exec "$0" ${args} 2>&1`, node], {
      cwd: project.folder,
      encoding: 'utf8',
      timeout: 120_000,
      env: { ...ENV, NODE_OPTIONS },
    });
    expect(status, stdout).toBe(1);
    return stdout.split(/^ {4}at /m)[0];
  }

  test('without it, the values show', () => {
    expect(outputOf('app.mjs').match(/jane@example\.com/g)).toHaveLength(10);
  });

  describe.each(['app.mjs', 'app.cjs'])('%s', (app) => {
    test.each(['--import', '--require'])('by %s, also in NODE_OPTIONS', (option) => {
      expect(outputOf(`${option} ${FLAG} ${app}`)).toBe(EXPECTED);
      expect(outputOf(app, `${option} ${FLAG}`)).toBe(EXPECTED);
    });
  });

  test.each([
    [`--require ${FLAG} --require ${OTEL} app.cjs`],
    [`--require ${OTEL} --require ${FLAG} app.cjs`],
    [`--import ${FLAG} app.cjs`, `--require ${OTEL}`],
    [`${ESM_HOOK} --import ${FLAG} --import ${OTEL} app.mjs`],
    [`${ESM_HOOK} --import ${OTEL} --import ${FLAG} app.mjs`],
    ['app.mjs', `${ESM_HOOK} --require ${FLAG} --import ${OTEL}`],
  ])("beside OpenTelemetry's preload, the loggers keep their trace: %s", (args, options) => {
    const output = outputOf(args, options);
    expect(output.replace(TRACE, '')).toBe(EXPECTED);
    // Three fields, in the lines of two pinos and of winston.
    expect(output.match(TRACE)).toHaveLength(9);
  });
});
