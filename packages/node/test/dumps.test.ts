// Real heap snapshots and diagnostic reports. Each has a control, in which the secret is found.
import { createHmac, randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run, shownBy, temporaryFolder } from './programs.js';

const JOBS = new URL('fixtures/jobs.js', import.meta.url);
const newSecret = () => randomBytes(16).toString('hex');

describe('a heap snapshot', () => {
  /** Runs `source` with the files `guarded` and `control`, and says which secrets the heap holds. */
  async function snapshotAfter(source) {
    const folder = temporaryFolder();
    const secrets = { guarded: newSecret(), control: newSecret() };
    for (const [name, secret] of Object.entries(secrets)) writeFileSync(join(folder, name), secret);
    const shown = await shownBy(
      `import { readFileSync } from 'node:fs';
      import { writeHeapSnapshot } from 'node:v8';
      import { parse, sign } from '${JOBS}';
      const [guarded, control] = ['guarded', 'control'].map((name) => process.env.folder + '/' + name);
      ${source}
      writeHeapSnapshot(process.env.folder + '/heap');`,
      { env: { folder }, input: `${secrets.guarded}\n${secrets.control}\n` },
    );
    const heap = readFileSync(join(folder, 'heap'));
    const found = Object.keys(secrets).filter((name) => heap.includes(secrets[name]));
    return { found, shown, secret: secrets.guarded };
  }

  test('lacks a secret that was read only inside runIsolated, even one that an error quoted', async () => {
    const { found, shown, secret } = await snapshotAfter(`
      const isolated = [
        await runIsolated('${JOBS}', 'sign', [guarded, 'text']),
        await runIsolated('${JOBS}', 'parse', [guarded]).catch((error) => error),
      ];
      globalThis.kept = [isolated, await Promise.resolve(control).then(parse).catch((error) => error)];
      show([isolated[0], isolated[1].errorName]);`);
    expect(shown).toEqual([
      [createHmac('sha256', secret).update('text').digest('hex'), 'SyntaxError'],
    ]);
    expect(found).toEqual(['control']);
  });

  test('lacks a secret held only in SecretBytes, and has one held in any other container', async () => {
    const { found, shown } = await snapshotAfter(`
      globalThis.kept = [
        SecretBytes.from(() => readFileSync(guarded)),
        await runIsolated('${JOBS}', 'readKey', [guarded], { into: SecretBytes }),
        await promptSensitive('', { into: SecretBytes }),
        await promptSensitive('', { into: Text }),
      ];
      show([kept[0].size, kept[0].equals(kept[1]), kept[0].equals(kept[2])]);`);
    expect(shown).toEqual([[32, true, true]]);
    expect(found).toEqual(['control']);
  });
});

describe('a diagnostic report', () => {
  const env = { TAKEN: newSecret(), LEFT: newSecret() };

  async function reportAfter(source, flags = [], more = {}) {
    const file = join(temporaryFolder(), 'report.json');
    const { stdout } = await run(source, {
      env: { ...env, ...more },
      flags: [...flags, `--report-filename=${file}`],
    });
    const report = readFileSync(file, 'utf8');
    return { found: Object.keys(env).filter((name) => report.includes(env[name])), stdout, report };
  }

  test('lacks a taken variable, and has one that was left', async () => {
    const { found } = await reportAfter(`
      globalThis.kept = takeEnv('TAKEN', { into: Text });
      process.report.writeReport();`);
    expect(found).toEqual(['LEFT']);
  });

  const FLAG = '--report-exclude-env';
  const nodeCan = process.allowedNodeEnvironmentFlags.has(FLAG);
  const HARDEN = `show(hardenProcess({ engine: RedactionEngine.builder().build() }).reportEnvironment);`;
  const LACKS = { holds: false, fix: expect.stringContaining(FLAG) };

  test.each([
    ['on request', 'process.report.writeReport();', []],
    ['at a crash', 'throw new Error();', ['--report-uncaught-exception']],
  ])('%s, with no worker, lacks the environment where Node can do that', async (_, end, flags) => {
    const [bare, hardened] = await Promise.all([
      reportAfter(end, flags),
      reportAfter(HARDEN + end, flags),
    ]);
    expect(bare.found).toEqual(['TAKEN', 'LEFT']);
    expect(hardened.found).toEqual(nodeCan ? [] : bare.found);
  });

  test.each([
    [[], ''],
    ...(nodeCan
      ? [
          [[FLAG], ''],
          [[], FLAG],
          [[FLAG], FLAG],
        ]
      : []),
  ])('with workers, is as hardenProcess says: %j, NODE_OPTIONS=%s', async (flags, NODE_OPTIONS) => {
    const { stdout, found } = await reportAfter(
      `import { Worker } from 'node:worker_threads';
      ${HARDEN}
      for (const options of [{}, { env: {} }, { execArgv: [] }]) {
        const worker = new Worker('setInterval(() => {}, 1000)', { eval: true, ...options });
        await new Promise((resolve) => worker.on('online', resolve));
      }
      process.report.writeReport();
      process.exit();`,
      flags,
      { NODE_OPTIONS },
    );
    expect([JSON.parse(stdout), found]).toEqual(
      flags.length > 0 && NODE_OPTIONS ? [{ holds: true }, []] : [LACKS, ['TAKEN', 'LEFT']],
    );
  });

  test('at a crash has the error as the engine shows it', async () => {
    const flags = ['--report-uncaught-exception'];
    const crash = 'throw new RangeError(process.env.LEFT);';
    const [bare, hardened] = await Promise.all([
      reportAfter(crash, flags),
      reportAfter(
        `const strict = RedactionEngine.builder().setUnclassifiedRedactor(new SimpleRedactor({ length: 3 }));
        hardenProcess({ engine: strict.build() });
        ${crash}`,
        flags,
      ),
    ]);
    expect(
      [bare, hardened].map(({ report }) => JSON.parse(report).javascriptStack.message),
    ).toEqual([`RangeError: ${env.LEFT}`, 'RangeError: ***']);
  });
});
