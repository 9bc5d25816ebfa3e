// Shows that the comparison can fail: on the breaks between two releases, and on deliberate changes.
import fs from 'node:fs';
import { join } from 'node:path';
import { CORRECTIONS } from './corrections.js';
import { DELIBERATE_CHANGES } from './deliberate-changes.js';
import { DERIVED_PASSWORD } from './generate/records.js';
import { countOf, inParallel, runArea } from './run-area.js';
import { scratchFolder, SetupError, TODAY } from './sides/builds.js';

const isEquals = (trait) => (d) => d.has(trait) && d.was === 'true' && d.now === 'false';

/** What 95b716b broke. The generators must come upon each, and no correction may let it pass. */
const KNOWN_BREAKS = [
  {
    name: 'a toJSON shows what it derives from a marked field',
    area: 'marks',
    shows: (d) => d.now.includes(DERIVED_PASSWORD),
  },
  {
    name: "a user's own hash changes its token",
    area: 'tokens',
    shows: (d) => d.has('own hash') && d.has('class inside class') && d.kind === 'token',
  },
  {
    name: 'a private field makes equal values differ',
    area: 'equality',
    shows: isEquals('private field and toJSON'),
  },
  {
    name: 'an undefined field makes equal values differ',
    area: 'equality',
    shows: isEquals('undefined field'),
  },
  {
    name: 'a comment makes equal values differ',
    area: 'equality',
    shows: isEquals('comment about this'),
  },
  { name: "zod's safeParse throws", area: 'zod', shows: (d) => d.now.startsWith('throws') },
  { name: 'a live redact is silent', area: 'live', shows: (d) => d.kind === 'warns at once' },
];

/** A copy of today's build with one change. */
function changedBuild({ name, pattern, replacement }) {
  const root = scratchFolder();
  for (const path of ['package.json', 'bin', 'dist'])
    fs.cpSync(join(TODAY.root, path), join(root, path), { recursive: true });
  const files = fs.readdirSync(root, { recursive: true }).filter((file) => file.endsWith('.js'));
  let matches = 0;
  for (const file of files) {
    const parts = fs.readFileSync(join(root, file), 'utf8').split(pattern);
    matches += parts.length - 1;
    if (parts.length > 1) fs.writeFileSync(join(root, file), parts.join(replacement));
  }
  if (matches === 1) return { ...TODAY, root };
  fs.rmSync(root, { recursive: true });
  throw new SetupError(
    `The pattern of "${name}" is in dist/ ${matches} times, and must be there once. Bring deliberate-changes.ts up to date with the source.`,
  );
}

export async function selfTest({ seed }, releases) {
  let passes = true;
  async function expectFailure(name, area, run) {
    const { failed } = await runArea(area, { seed, count: countOf(area, {}), ...run });
    const found = failed.find(({ failures }) => failures.some(run.isEnough));
    console.log(found ? `found   ${name} (${area}, program ${found.index})` : `MISSED  ${name}`);
    passes &&= found !== undefined;
  }

  const [first, second] = releases;
  await inParallel(KNOWN_BREAKS, 2, ({ name, area, shows }) =>
    expectFailure(name, area, {
      build: second,
      releases: [first],
      corrections: CORRECTIONS,
      isEnough: shows,
    }),
  );

  for (const change of DELIBERATE_CHANGES) {
    const { name, area } = change;
    const build = changedBuild(change);
    try {
      await expectFailure(name, area, {
        build,
        releases,
        corrections: CORRECTIONS,
        isEnough: () => true,
      });
    } finally {
      fs.rmSync(build.root, { recursive: true });
    }
  }
  return passes;
}
