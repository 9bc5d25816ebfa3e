import { isTooShort, ValueSearch, valuesIn } from '@blackbar/logs';
import { readTextFile } from '@blackbar/node/policy';
import { CommandError } from '../command-error.js';
import { say } from '../io/standard-streams.js';

const MAX_NAMED = 10;

/** Reads the file of `--values`. No message names it, since a value may have been given in its place. */
export async function searchForValuesIn(path: string): Promise<ValueSearch> {
  const fail = (problem: string): Error => new CommandError(`The file of --values ${problem}`);
  const values = valuesIn(readTextFile(path, fail));
  if (values.length === 0)
    throw fail('lists nothing, so any log would pass. Write one value on each line.');

  const short = values.filter(isTooShort).map(({ line }) => line);
  const more = short.length > MAX_NAMED ? ` and ${short.length - MAX_NAMED} more` : '';
  const subject =
    short.length === 1
      ? `The value on line ${short[0]} is`
      : `The values on lines ${short.slice(0, MAX_NAMED).join(', ')}${more} are`;
  if (short.length > 0)
    await say(`${subject} too short to mean much, and may be found by chance. Plant longer ones.`);
  return new ValueSearch(values);
}
