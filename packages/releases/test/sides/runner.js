// The process of one side. Its working folder has that side's build as `node_modules/blackbar`.
// It is JavaScript so that no loader stands between Node and the build.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { runInThisContext } from 'node:vm';
import * as kit from './kit.js';

writeFileSync('load.mjs', 'export const load = (name) => import(name);');
const { load } = await import(pathToFileURL(resolve('load.mjs')));
const bb = await load('blackbar');

const WHOLE = { depth: 80, maxArrayLength: null, maxStringLength: null, breakLength: Infinity };

/** A frame outside the program names a build's own files, which differ between sides. */
const FOREIGN_FRAME = /\bat (?:(?!\bat |\\n)[^\n"])*?(?:file:\/\/|node:)[^\s"\\]*:\d+:\d+\)?/g;

const textOf = (value) =>
  (typeof value === 'string' ? `text: ${value}` : inspect(value, WHOLE)).replace(
    FOREIGN_FRAME,
    'at (library)',
  );

/** A message may be reworded, but programs depend on an error's type. */
const failureOf = (error) => `throws ${error?.name ?? typeof error}`;

async function run(code) {
  const seen = {};
  let runs = {};
  const scope = {
    ...kit,
    bb,
    load,
    /** Counts one run of a getter, a `toJSON` or a serializer, and passes `value` on. */
    ran(name, value) {
      runs[name] = (runs[name] ?? 0) + 1;
      return value;
    },
    /** Records what `action` gives or throws, and the runs that it caused. */
    async see(label, action) {
      runs = {};
      try {
        const result = action();
        seen[label] = textOf(result instanceof Promise ? await result : result);
      } catch (error) {
        seen[label] = failureOf(error);
      }
      const counts = Object.entries(runs).sort();
      if (counts.length > 0) seen[`${label} runs`] = JSON.stringify(Object.fromEntries(counts));
    },
  };
  Error.stackTraceLimit = 1;
  try {
    const wrapped = `({ ${Object.keys(scope).join(', ')} }) =>\n${code}`;
    await runInThisContext(wrapped, { filename: 'program.js' })(scope)();
  } catch (error) {
    seen.stopped = `${failureOf(error)}: ${error?.message}`;
  }
  return seen;
}

process.on('message', async (code) => process.send(await run(code)));
process.on('disconnect', () => process.exit());
