// Runs the case named by the argument and prints its rows as JSON.
import type { Row } from './measure.js';

const [suite, name] = process.argv[2]!.split('.') as [string, string];
const cases = (await import(`./suites/${suite}.js`)) as Record<
  string,
  () => Row[] | Promise<Row[]>
>;
console.log(JSON.stringify(await cases[name]!()));
