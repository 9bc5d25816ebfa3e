// A program written against a release keeps working in every later one. These reports show any
// change to what it may use. After a change that only adds, run `npm test -- --update`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { expect, test } from 'vitest';
import manifest from '../../../../package.json';

const root = join(import.meta.dirname, '../../../..');
const entries = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => path.slice(2) || 'index');

function reportIn(folder) {
  const lines = entries.map(
    (name) =>
      `import * as ${name}Entry from '${join(root, 'dist', name)}.js';\nexport { ${name}Entry };`,
  );
  writeFileSync(join(folder, 'entries.d.ts'), lines.join('\n'));
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, 'entries.d.ts'),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: ['entries.d.ts'],
          compilerOptions: {
            module: 'esnext',
            moduleResolution: 'bundler',
            target: 'esnext',
            skipLibCheck: true,
            types: [],
          },
        },
      },
      apiReport: {
        enabled: true,
        reportFolder: folder,
        reportTempFolder: folder,
        includeForgottenExports: true,
      },
    },
    packageJsonFullPath: join(root, 'package.json'),
  });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => (message.handled = true),
  });
  // Comments say only what is documented, and where the build put it.
  return readFileSync(join(folder, 'blackbar.api.md'), 'utf8')
    .match(/```ts\n\n([^]*)```/)[1]
    .replace(/^ *\/\/.*\n/gm, '');
}

test('the types of every entry', async () => {
  const cache = mkdtempSync(join(root, '.report-'));
  try {
    await expect(reportIn(cache)).toMatchFileSnapshot('api-report.txt');
  } finally {
    rmSync(cache, { recursive: true });
  }
});

test("the command's arguments and flags", async () => {
  const help = (...args) =>
    execFileSync(process.execPath, [join(root, manifest.bin.blackbar), ...args, '--help'], {
      encoding: 'utf8',
    });
  const commands = help()
    .split('Commands:')[1]
    .split('\n\n')[0]
    .match(/(?<=^ {2})(?!help)\w+/gm);
  const report = commands.flatMap((name) => help(name).match(/^Usage:.*|^ {2}-\S+(?: \S+)*/gm));
  await expect(`${report.join('\n')}\n`).toMatchFileSnapshot('command-report.txt');
});

test("the lint plugin's rules and options", async () => {
  const { rules, configs } = createRequire(import.meta.url)('blackbar/eslint');
  const report = {
    configs: Object.keys(configs),
    rules: Object.entries(rules).map(([name, { meta }]) => [name, meta.schema]),
  };
  await expect(
    `${JSON.stringify(report, (key, value) => (key === 'description' ? undefined : value), 2)}\n`,
  ).toMatchFileSnapshot('lint-report.txt');
});
