import { AREAS } from './areas/index.js';
import { Program, seeded } from './generate/program.js';
import { Side } from './sides/side.js';

/** The program with this number in an area. It depends on nothing but the arguments. */
export function programOf(area, seed, index) {
  const program = new Program(seeded(`${area}:${seed}:${index}`));
  AREAS[area].write(program, index);
  return program;
}

/** Runs one area's programs on a build and on the releases, and judges the differences. */
export class Comparison {
  constructor(area, build, releases, corrections) {
    this.area = area;
    this.corrections = corrections;
    this.sides = [build, ...releases].map((each) => new Side(each));
  }

  /**
   * Gives each side's results by its name, and each difference from a release. A difference has a
   * `correction` if one names it.
   */
  async run(program) {
    const { code, needs, only } = program;
    const canRun = ({ name, lacks }) => (only ?? name) === name && !lacks.some((f) => needs.has(f));
    const sides = this.sides.filter(({ build }, at) => at === 0 || canRun(build));
    const all = await Promise.all(sides.map((side) => side.run(code)));
    const results = Object.fromEntries(sides.map(({ build }, at) => [build.name, all[at]]));
    const [[, now], ...releases] = sides.map(({ build }, at) => [build.name, all[at]]);

    // Otherwise a mistake in a generator would pass as agreement.
    if (all.length > 1 && all.every((seen) => seen.stopped !== undefined))
      throw new Error(`This program stops on every side (${now.stopped}):\n${program.source}`);

    const differences = [];
    for (const [release, was] of releases) {
      for (const label of new Set([...Object.keys(was), ...Object.keys(now)])) {
        if (was[label] === now[label]) continue;
        const traits = program.traitsByLabel.get(label.replace(/ runs$/, '')) ?? new Set();
        const difference = {
          area: this.area,
          release,
          label,
          kind: label.endsWith(' runs') ? 'runs' : label.replace(/ #.*/, ''),
          was: was[label] ?? '',
          now: now[label] ?? '',
          traits,
          has: (...names) => names.some((name) => traits.has(name)),
          /** The two results of the program's first call of another kind. */
          beside(kind) {
            const other = Object.keys(now).find((each) => each.startsWith(`${kind} #`));
            return { was: was[other], now: now[other] };
          },
          on: (name) => results[name] && (results[name][label] ?? ''),
        };
        const correction = this.corrections.find(
          (each) => each.release === release && each.when(difference),
        );
        differences.push({ ...difference, correction });
      }
    }
    return { results, differences, failures: differences.filter((each) => !each.correction) };
  }

  close() {
    for (const side of this.sides) side.close();
  }
}
