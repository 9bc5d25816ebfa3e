import { existsSync, lstatSync, writeFileSync } from 'node:fs';
import { DEV_KEY_FILE, readPolicyFile } from '@blackbar/node/policy';
import type { Command } from 'commander';
import { DEFAULT_POLICY } from '../default-policy.js';
import { ignoreIn, isOpenToGit } from '../init/ignore-file.js';
import { readManifest, setUpLines } from '../init/set-up-lines.js';
import { print, writeError } from '../io/standard-streams.js';
import { freshKey, writeKeyFile } from './keygen.js';

const POLICY = `{
  "$schema": "./node_modules/blackbar/policy.schema.json",
  "version": 1,
  "keys": { "logs": [{ "env": "LOG_KEY", "devFile": "${DEV_KEY_FILE}" }] },
  "recommended": { "key": "logs" }
}
`;

const PRODUCTION = `In production, set LOG_KEY to a key from \`npx blackbar keygen hmac\`, and keep it with your other secrets.
Services that share that key give one customer the same token.
Where NODE_ENV is production, the key for development is never used.`;

/** Also true of a link to nothing. */
const isThere = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** The key is kept out of git before it exists. */
function makeKey(): string[] {
  const files = [
    '.gitignore',
    ...['.dockerignore', '.npmignore'].filter((file) => existsSync(file)),
  ];
  const added = files.filter((file) => ignoreIn(file, DEV_KEY_FILE));
  const isNew = !isThere(DEV_KEY_FILE);
  if (isNew) writeKeyFile(DEV_KEY_FILE, freshKey('hmac'));
  return [
    `${isNew ? 'Wrote' : 'Kept'} ${DEV_KEY_FILE}, a key for development.`,
    ...added.map((file) => `Added it to ${file}.`),
    ...(isOpenToGit(DEV_KEY_FILE)
      ? [
          `Warning: git does not ignore ${DEV_KEY_FILE}. If it is tracked, run \`git rm --cached ${DEV_KEY_FILE}\` and make a new key. If .gitignore is a link, add the name to .git/info/exclude.`,
        ]
      : []),
  ];
}

function makePolicy(): string {
  try {
    writeFileSync(DEFAULT_POLICY, POLICY, { flag: 'wx' });
    return `Wrote ${DEFAULT_POLICY}, on the ready set-up. Commit it.`;
  } catch (error) {
    throw writeError(DEFAULT_POLICY, error);
  }
}

async function init(): Promise<void> {
  const existing = isThere(DEFAULT_POLICY) ? readPolicyFile(DEFAULT_POLICY) : undefined;
  // A colleague's fresh clone has the policy, and no key.
  const needsKey =
    !existing ||
    Object.values(existing.keys ?? {})
      .flat()
      .some(({ devFile }) => devFile === DEV_KEY_FILE);
  const key = needsKey ? makeKey() : [];
  const manifest = readManifest();
  const done = [
    existing ? `Kept ${DEFAULT_POLICY}.` : makePolicy(),
    ...key,
    ...(manifest
      ? []
      : ['There is no package.json here that can be read, so no logger was looked for.']),
  ];
  const parts = [
    done.join('\n'),
    ...setUpLines(manifest ?? { type: 'module' }, DEFAULT_POLICY),
    ...(needsKey ? [PRODUCTION] : []),
  ];
  await print(`${parts.join('\n\n')}\n`);
}

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .summary('set a project up')
    .description(
      `Write ${DEFAULT_POLICY} and a key for development, keep the key out of git, and print the lines that protect the project's loggers. It overwrites nothing.`,
    )
    .action(init);
}
