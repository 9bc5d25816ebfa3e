// Runs the guide: each block with a `name=` is written to its file, and each command must print what follows it.
import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const root = join(import.meta.dirname, '../../..');

test('the commands of the guide print what it says', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'guide-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
  symlinkSync(root, join(cwd, 'node_modules/blackbar'));
  symlinkSync(
    realpathSync(join(import.meta.dirname, '../node_modules/pino')),
    join(cwd, 'node_modules/pino'),
  );
  symlinkSync(join(root, 'bin/blackbar.js'), join(cwd, 'node_modules/.bin/blackbar'));
  writeFileSync(join(cwd, 'package.json'), '{"type":"module","dependencies":{"pino":"*"}}');
  const env = {
    PATH: process.env.PATH,
    HOME: cwd,
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
  };

  let commands = 0;
  const guide = readFileSync(join(root, 'docs/guide.md'), 'utf8');
  for (const [, name, block] of guide.matchAll(/^```(?:\w+ name=(\S+)|console)\n([^]*?)^```$/gm)) {
    if (name) writeFileSync(join(cwd, name), block);
    for (const [, command, output] of name
      ? []
      : block.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const parts = output.split('…').map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
      const { stdout } = spawnSync('sh', ['-c', command], { cwd, env, encoding: 'utf8' });
      expect(stdout, command).toMatch(new RegExp(`^${parts.join('[^]*?')}$`));
      commands++;
    }
  }
  expect(commands).toBeGreaterThan(8);
});
