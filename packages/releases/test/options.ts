import { parseArgs } from 'node:util';
import { AREAS } from './areas/index.js';
import { RELEASES } from './releases.js';
import { SetupError } from './sides/builds.js';

const USAGE = `Usage: npm run test:releases -- [AREA…] [--seed N] [--cases N | --times N]
       npm run test:releases -- AREA [--seed N] --show N [--shrink]
       npm run test:releases -- --self-test

  --cases N    Programs for each area.
  --times N    A multiple of each area's usual number, such as 0.2 or 10.
  --against R  Fails only on differences from that release.
  --show N     Prints that program in full, with both results of each difference.
  --shrink     First cuts it down to a short program that still fails.
  --self-test  Checks that the comparison finds known breaks and deliberate changes.

Areas: ${Object.keys(AREAS).join(', ')}`;

const NUMBERS = ['seed', 'cases', 'times', 'show'];

export function readOptions() {
  const options = {
    ...Object.fromEntries(NUMBERS.map((name) => [name, { type: 'string' }])),
    against: { type: 'string' },
    shrink: { type: 'boolean' },
    'self-test': { type: 'boolean' },
  };
  let values, areas;
  try {
    ({ values, positionals: areas } = parseArgs({ options, allowPositionals: true }));
  } catch {
    throw new SetupError(USAGE);
  }
  for (const name of NUMBERS) if (name in values) values[name] = Number(values[name]);
  const { seed = 1, cases = 1, times = 1, show = 0 } = values;
  const isValid =
    [seed, cases - 1, show].every((number) => Number.isInteger(number) && number >= 0) &&
    times > 0 &&
    (values.against === undefined || RELEASES.some(({ name }) => name === values.against)) &&
    areas.every((area) => Object.hasOwn(AREAS, area)) &&
    ('show' in values ? areas.length === 1 : !values.shrink);
  if (!isValid) throw new SetupError(USAGE);
  return {
    ...values,
    seed,
    areas: areas.length > 0 ? areas : Object.keys(AREAS),
    isUsualRun: process.argv.length === 2,
  };
}
