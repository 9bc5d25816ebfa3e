import { AREAS } from './areas/index.js';
import { Comparison, programOf } from './compare.js';

/** How many programs an area gets. One with a fixed list has no more than that list. */
export function countOf(area, { cases, times = 1 }) {
  const { cases: usual, isFixed } = AREAS[area];
  return isFixed ? Math.min(usual, cases ?? usual) : (cases ?? Math.ceil(usual * times));
}

/** Compares `count` programs, or stops after the first failure for which `isEnough` holds. */
export async function runArea(
  area,
  { build, releases, corrections, seed, count, against, isEnough },
) {
  const comparison = new Comparison(area, build, releases, corrections);
  const outcome = { area, programs: 0, results: 0, byRelease: {}, corrected: [], failed: [] };
  try {
    for (let index = 0; index < count; index++) {
      const program = programOf(area, seed, index);
      const { results, differences, failures: all } = await comparison.run(program);
      const failures = all.filter(({ release }) => release === (against ?? release));
      outcome.programs++;
      outcome.results += Object.keys(results[build.name]).length;
      for (const { name } of releases)
        outcome.byRelease[name] = (outcome.byRelease[name] ?? 0) + Number(name in results);
      outcome.corrected.push(...differences.flatMap(({ correction }) => correction ?? []));
      if (failures.length > 0) outcome.failed.push({ index, program, failures });
      if (isEnough && failures.some(isEnough)) break;
    }
  } finally {
    comparison.close();
  }
  return outcome;
}

/** Runs `job` on each item, `width` at a time. */
export async function inParallel(items, width, job) {
  const queue = [...items];
  const lane = async () => {
    while (queue.length > 0) await job(queue.shift());
  };
  await Promise.all(Array.from({ length: width }, lane));
}
