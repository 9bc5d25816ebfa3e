// Runs generated programs on today's build and on each release, and fails on any difference that no
// correction names.
import { availableParallelism } from 'node:os';
import { docs } from './areas/docs.js';
import { Comparison, programOf } from './compare.js';
import { CORRECTIONS } from './corrections.js';
import { readOptions } from './options.js';
import { RELEASES } from './releases.js';
import { describeDifference, describeProgram } from './report.js';
import { countOf, inParallel, runArea } from './run-area.js';
import { selfTest } from './self-test.js';
import { shrink } from './shrink.js';
import { buildOf, SetupError, TODAY } from './sides/builds.js';

const SHRINK_SECONDS = 5;
const FAILURES_SHOWN = 3;

async function showOne({ areas: [area], seed, show, shrink: shrinks }, releases) {
  const comparison = new Comparison(area, TODAY, releases, CORRECTIONS);
  try {
    let program = programOf(area, seed, show);
    const [first] = (await comparison.run(program)).failures;
    if (shrinks && first) {
      const isAlike = ({ release, kind }) => release === first.release && kind === first.kind;
      const stillFails = async (each) => (await comparison.run(each)).failures.some(isAlike);
      program = await shrink(area, show, program, stillFails, SHRINK_SECONDS);
    }
    const { differences } = await comparison.run(program);
    console.log(describeProgram(program, differences));
    if (differences.length === 0) console.log('\nEvery side gives the same results.');
    return first === undefined;
  } finally {
    comparison.close();
  }
}

function printOutcome({ area, programs, results, byRelease, failed }, seed) {
  const sides = Object.entries(byRelease).map(([name, count]) => `${count} on ${name}`);
  const verdict = failed.length > 0 ? `${failed.length} FAIL` : 'ok';
  console.log(
    `${area.padEnd(14)}${verdict}: ${programs} programs (${sides.join(', ')}), ${results} results`,
  );
  const shortest = failed.toSorted((a, b) => a.program.source.length - b.program.source.length);
  for (const { index, failures } of shortest.slice(0, FAILURES_SHOWN)) {
    console.log(`\n${describeDifference(failures[0], false)}`);
    console.log(`  npm run test:releases -- ${area} --seed ${seed} --show ${index} --shrink\n`);
  }
}

async function compareAll(options, releases) {
  const { areas, seed, against, isUsualRun } = options;
  const uses = new Map(CORRECTIONS.map((correction) => [correction, 0]));
  let passes = true;
  await inParallel(areas, Math.min(availableParallelism(), 4), async (area) => {
    const count = countOf(area, options);
    const outcome = await runArea(area, {
      build: TODAY,
      releases,
      corrections: CORRECTIONS,
      seed,
      count,
      against,
    });
    printOutcome(outcome, seed);
    for (const correction of outcome.corrected) uses.set(correction, uses.get(correction) + 1);
    passes &&= outcome.failed.length === 0;
  });

  console.log('\nDifferences that passed:');
  for (const [correction, count] of uses) {
    const { release, name } = correction;
    if (count > 0) console.log(`${String(count).padStart(6)} from ${release}: ${name}`);
    else if (isUsualRun)
      console.log(`     0 from ${release}: ${name}. No program of this run needed it.`);
  }
  return passes;
}

try {
  const options = readOptions();
  const releases = await Promise.all(RELEASES.map(buildOf));
  docs.load(releases);
  const start = Date.now();
  const job = options['self-test'] ? selfTest : 'show' in options ? showOne : compareAll;
  const passes = await job(options, releases);
  console.log(`\n${passes ? 'Passed' : 'Failed'} in ${Math.round((Date.now() - start) / 1000)} s.`);
  process.exitCode = passes ? 0 : 1;
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
