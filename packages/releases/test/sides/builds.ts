// The builds that are compared. Each is `{ name, root, lacks }`, where `root` holds a built package.
import { execFile, execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

export const REPOSITORY = join(import.meta.dirname, '../../../..');

/** A release borrows its tools and its dependencies from here, so it installs nothing. */
const MODULES = join(REPOSITORY, 'packages/releases/node_modules');
export const CACHE = join(MODULES, '.cache');

const KEPT = ['package.json', 'bin', 'dist', 'README.md', 'docs', 'examples'];

export const TODAY = { name: 'today', root: REPOSITORY, lacks: [] };

/** A problem with the machine or the arguments, whose message says all. */
export class SetupError extends Error {}

function requireCommit(commit) {
  const git = (...args) => spawnSync('git', args, { cwd: REPOSITORY, encoding: 'utf8' });
  if (git('cat-file', '-e', `${commit}^{commit}`).status === 0) return;
  const isShallow = git('rev-parse', '--is-shallow-repository').stdout?.trim() === 'true';
  throw new SetupError(
    isShallow
      ? `This clone is shallow, and lacks the release ${commit}. Run \`git fetch --unshallow\`.`
      : `The release ${commit} is not in this folder's git history. Run this in a full clone, with git on PATH.`,
  );
}

/** Builds a release from git history, unless an earlier run did. */
export async function buildOf({ name, commit, steps, lacks }) {
  const recipe = createHash('sha256').update(JSON.stringify([commit, steps, KEPT]));
  const root = join(CACHE, `${name}-${recipe.digest('hex').slice(0, 8)}`);
  if (fs.existsSync(root)) return { name, root, lacks };

  requireCommit(commit);
  console.error(`Building the release ${name}…`);
  // Not in the cache, since esbuild ignores the paths of a tsconfig below node_modules.
  const source = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'blackbar-release-')));
  try {
    execFileSync('git', ['archive', '-o', join(source, 'source.tar'), commit], { cwd: REPOSITORY });
    execFileSync('tar', ['-xf', 'source.tar'], { cwd: source });
    fs.symlinkSync(MODULES, join(source, 'node_modules'), 'junction');
    for (const step of steps) await promisify(execFile)(process.execPath, step, { cwd: source });

    // Renamed into place, so that an interrupted run leaves no half of a build.
    const draft = scratchFolder();
    for (const path of KEPT) fs.cpSync(join(source, path), join(draft, path), { recursive: true });
    if (fs.existsSync(root)) fs.rmSync(draft, { recursive: true });
    else fs.renameSync(draft, root);
  } finally {
    fs.rmSync(source, { recursive: true, force: true });
  }
  return { name, root, lacks };
}

/** A new folder in which this package's libraries can be imported. */
export function scratchFolder() {
  fs.mkdirSync(CACHE, { recursive: true });
  return fs.mkdtempSync(join(CACHE, 'scratch-'));
}
