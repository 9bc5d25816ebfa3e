import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '../../../..');

// npm and vitest describe this checkout in the environment, which a user's project does not have.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(?:npm_(?:package|lifecycle|config_lo(?:cal|glevel))|VITEST|NODE_ENV|NODE_PATH)/.test(
        name,
      ),
  ),
);

/** A user's project, outside the checkout. */
export class Project {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'blackbar-')));

  path(...parts) {
    return join(this.folder, ...parts);
  }

  write(name, content) {
    writeFileSync(this.path(name), typeof content === 'string' ? content : JSON.stringify(content));
  }

  copy(from, name = '.') {
    cpSync(from, this.path(name), { recursive: true });
  }

  /** The command's stdout. A command that fails, or cannot start, throws. */
  run(command, ...args) {
    const { stdout, stderr, status, error } = spawnSync(command, args, {
      cwd: this.folder,
      encoding: 'utf8',
      timeout: 900_000,
      env: { ...env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
    });
    if (status !== 0)
      throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? ''}${stdout}${stderr}`);
    return stdout;
  }

  /** Packs the checkout and returns the tarball's path. */
  pack() {
    return this.path(this.run('npm', 'pack', '--silent', root).trim().split('\n').at(-1));
  }

  install(dependencies, ...flags) {
    this.write('package.json', { private: true, type: 'module', dependencies });
    this.run('npm', 'install', '--no-audit', '--no-fund', ...flags);
  }

  /** Installs conda-forge's build of a Node version in the project, and returns its path. */
  node(version) {
    if (spawnSync('micromamba', ['--version']).error)
      throw new Error('micromamba was not found. Put it on PATH: it fetches the other Nodes.');
    const prefix = this.path(`.node-${version}`);
    const from = ['--override-channels', '--channel', 'conda-forge'];
    this.run('micromamba', 'create', '--yes', '--prefix', prefix, ...from, `nodejs=${version}`);
    return join(prefix, 'bin/node');
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
