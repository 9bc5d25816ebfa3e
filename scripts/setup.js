// Installs and builds whatever is missing or stale, so each npm script works on a fresh clone.
// All output goes to stderr: stdout belongs to the script that follows.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PNPM = 'pnpm@10.34.9';

process.chdir(join(import.meta.dirname, '..'));

function run(command, args, env = {}) {
  const { status } = spawnSync(command, args, {
    stdio: ['ignore', 2, 2],
    env: { ...process.env, ...env },
    shell: process.platform === 'win32' && command === 'npx',
  });
  if (status !== 0) {
    console.error(`Set-up stopped: \`${args.join(' ')}\` failed. Its output is above.`);
    process.exit(status ?? 1);
  }
}

/** Runs `step` unless its last run saw the same `inputs` and its `output` is still there. */
function whenStale(name, inputs, output, step) {
  const hash = createHash('sha256');
  for (const file of inputs) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  const stamp = `node_modules/.blackbar-${name}`;
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  step();
  writeFileSync(stamp, digest);
}

function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return /^(node_modules|test)$/.test(entry.name) ? [] : sourcesIn(path);
    return /\.(test|test-d|fuzz|generated)\.ts$/.test(entry.name) ? [] : [path];
  });
}

// pnpm runs `prepare` at the end of the install that this script starts.
if (process.env.BLACKBAR_INSTALLING) process.exit(0);

// For an install from a git URL, npm has already fetched all that the build needs.
if (!(process.argv.includes('--prepare') && existsSync('node_modules/tsup'))) {
  whenStale('install', ['pnpm-lock.yaml'], 'node_modules/.pnpm', () => {
    const flags = ['--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false'];
    run('npx', ['--yes', PNPM, 'install', ...flags], {
      BLACKBAR_INSTALLING: '1',
      // `npm pack --dry-run` would otherwise keep npx from fetching pnpm.
      npm_config_dry_run: 'false',
    });
  });
}

const compiler = 'scripts/compile-kernel.js';
const kernels = ['hmac', 'siphash', 'xxh3'].map((name) => {
  const kernel = `packages/hash/src/${name}/kernel.generated.ts`;
  whenStale(name, [compiler, ...sourcesIn('packages/hash/assembly')], kernel, () =>
    run(process.execPath, [compiler, name, kernel]),
  );
  return kernel;
});

const child = 'packages/node/src/isolation/child.generated.ts';
const childSources = ['classify', 'node'].flatMap((name) => sourcesIn(`packages/${name}`));
whenStale('child', childSources, child, () =>
  run(process.execPath, ['packages/node/scripts/bundle-child.js', child]),
);

const settings = ['package.json', 'pnpm-lock.yaml', 'tsconfig.base.json'];
const configs = ['rollup.config.js', 'tsup.config.ts'];
whenStale(
  'build',
  [...settings, ...configs, ...kernels, ...sourcesIn('packages')],
  'dist/index.d.ts',
  () => {
    console.error('Building blackbar…');
    rmSync('dist', { recursive: true, force: true });
    run(process.execPath, ['node_modules/rollup/dist/bin/rollup', '--config', '--silent']);
    run(process.execPath, ['node_modules/tsup/dist/cli-default.js']);
  },
);
