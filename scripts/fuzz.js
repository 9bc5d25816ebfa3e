// Runs every property test and the comparison with the releases with new seeds, round after round,
// until the time or the count is reached.
import { execFileSync, spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';

const USAGE = `Usage: npm run fuzz -- [--minutes N | --cases N] [--seed N] [PART-OF-PATH…]
The default is --minutes 1. --cases counts for each property.
Each round also compares with the releases. The path "releases" runs that alone.`;

/** Cases for each property in one round. Small enough to stop soon after the time is up. */
const ROUND = { minutes: 5000, cases: 100_000 };

function settings() {
  try {
    const options = {
      minutes: { type: 'string' },
      cases: { type: 'string' },
      seed: { type: 'string' },
    };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const numbers = Object.entries(values).map(([name, text]) => [name, Number(text)]);
    if (numbers.every(([, number]) => number > 0))
      return { ...Object.fromEntries(numbers), positionals };
  } catch {
    // The usage below says more than the parser's error.
  }
  console.error(USAGE);
  process.exit(2);
}

const {
  cases = Infinity,
  minutes = cases === Infinity ? 1 : Infinity,
  seed = randomInt(2 ** 30),
  positionals,
} = settings();
const files = execFileSync('git', ['grep', '-l', '--untracked', '/properties.js', 'packages'], {
  encoding: 'utf8',
})
  .split('\n')
  .filter(
    (file) =>
      file.endsWith('.test.ts') &&
      (positionals.length === 0 || positionals.some((part) => file.includes(part))),
  );
const comparesReleases =
  positionals.length === 0 || positionals.some((part) => 'packages/releases/'.includes(part));
if (files.length === 0 && !comparesReleases) {
  console.error('No file of property tests has such a path.');
  process.exit(2);
}

function runProperties(roundSeed, count) {
  const vitest = [
    'node_modules/vitest/vitest.mjs',
    'run',
    '--typecheck.enabled=false',
    '--reporter=dot',
    '--maxWorkers=100%',
    '-t',
    'property: ',
  ];
  const { status } = spawnSync(process.execPath, [...vitest, ...files], {
    stdio: 'inherit',
    env: { ...process.env, FUZZ_SEED: roundSeed, FUZZ_CASES: count },
  });
  if (status === 0) return;
  console.error(`To repeat this failure: npm run fuzz -- --seed ${roundSeed} --cases ${count}`);
  process.exit(1);
}

/** It prints how to repeat each of its failures. */
function compareReleases(roundSeed) {
  const args = ['--import', 'tsx', 'packages/releases/test/main.ts', '--seed', roundSeed];
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

const end = Date.now() + minutes * 60_000;
for (let done = 0, round = 0; done < cases && (round === 0 || Date.now() < end); round++) {
  const count = Math.min(cases - done, cases === Infinity ? ROUND.minutes : ROUND.cases);
  done += count;
  if (files.length > 0) {
    runProperties(seed + round, count);
    console.log(
      `${done.toLocaleString('en')} cases of each property have passed, from seed ${seed}.`,
    );
  }
  if (comparesReleases) compareReleases(seed + round);
}
