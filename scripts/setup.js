// Installs and builds whatever is missing or stale, so each npm script works on a fresh clone.
// With --code it builds no types, and installs only what the code's build and the demo need.
// All output goes to stderr: stdout belongs to the script that follows.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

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

/** Runs `step` unless its last run saw the same `inputs` and its `outputs` are still there. */
function whenStale(name, inputs, outputs, step) {
  const hash = createHash('sha256');
  for (const file of inputs) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  const stamp = `node_modules/.blackbar-${name}`;
  if ([...outputs, stamp].every(existsSync) && readFileSync(stamp, 'utf8') === digest) return;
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

const isCodeOnly = process.argv.includes('--code');

function install(name, selection) {
  whenStale(name, ['pnpm-lock.yaml'], ['node_modules/.pnpm'], () => {
    const flags = ['--frozen-lockfile', '--config.confirmModulesPurge=false', ...selection];
    run('npx', ['--yes', PNPM, 'install', ...flags], {
      BLACKBAR_INSTALLING: '1',
      // `npm pack --dry-run` would otherwise keep npx from fetching pnpm.
      npm_config_dry_run: 'false',
    });
  });
}

const hasAllTools = existsSync('node_modules/tsup');
// For an install from a git URL, npm has already fetched all that the build needs.
const isInstalled = hasAllTools && process.argv.includes('--prepare');
// After a full install, the small one would remove the tests' libraries.
if (isCodeOnly && !hasAllTools) {
  install('small-install', [
    '--prod',
    '--filter=@blackbar/build',
    '--filter=example-quickstart...',
  ]);
} else if (!isInstalled) {
  install('install', ['--prod=false']);
}

const tools = sourcesIn('scripts/build');

const hashes = ['hmac', 'siphash', 'xxh3'];
const kernels = hashes.map((name) => `packages/hash/src/${name}/kernel.generated.ts`);
whenStale('kernels', [...tools, ...sourcesIn('packages/hash/assembly')], kernels, () =>
  run(process.execPath, ['scripts/build/compile-kernels.js', ...hashes]),
);

const child = 'packages/node/src/isolation/child.generated.ts';
const childSources = ['classify', 'node'].flatMap((name) => sourcesIn(`packages/${name}`));
whenStale('child', [...tools, ...childSources], [child], () =>
  run(process.execPath, ['scripts/build/bundle-child.js', child]),
);

const settings = ['package.json', 'pnpm-lock.yaml', 'tsconfig.base.json'];
const sources = [...settings, ...tools, ...kernels, ...sourcesIn('packages')];
whenStale('code', sources, ['dist/index.js'], () => {
  console.error('Building blackbar…');
  rmSync('dist', { recursive: true, force: true });
  const rollup = createRequire(resolve('scripts/build/package.json')).resolve(
    'rollup/dist/bin/rollup',
  );
  run(process.execPath, [rollup, '--config', 'scripts/build/rollup.config.js', '--silent']);
});

if (!isCodeOnly) {
  whenStale('types', [...sources, 'tsup.config.ts'], ['dist/index.d.ts'], () => {
    console.error('Building its types…');
    run(process.execPath, ['node_modules/tsup/dist/cli-default.js']);
    run(process.execPath, ['scripts/build/share-types.js']);
  });
}
