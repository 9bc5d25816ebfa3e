import { randomBytes } from 'node:crypto';
import { join, resolve } from 'node:path';
import type { RedactionEngine } from 'blackbar';
import { InputError, parseEvent } from './events.js';
import { linesOf } from './lines.js';
import { loggedLines } from './logger.js';
import { buildEngine } from './privacy.js';

const UNREADABLE: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'you may not read it',
};

function complain(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

function startEngine(): RedactionEngine | undefined {
  const secret = process.env.BLACKBAR_SECRET;
  if (secret === undefined) {
    console.error(
      'BLACKBAR_SECRET is not set, so this run made a secret of its own. Its tokens match no other run.\n',
    );
  }
  try {
    return buildEngine(secret === undefined ? randomBytes(192) : Buffer.from(secret, 'base64'));
  } catch (error) {
    complain(`BLACKBAR_SECRET is not usable. ${(error as Error).message}`);
    return undefined;
  }
}

function showBoth(raw: string, redacted: string): void {
  console.log(`  raw       ${raw}\n  redacted  ${redacted}\n`);
}

/** Only the sample is shown raw. Your own file is not. */
async function logEvents(path: string, engine: RedactionEngine, isSample: boolean): Promise<void> {
  let token: string | undefined;
  const history: string[] = [];
  let number = 0;
  for await (const text of linesOf(path)) {
    number++;
    if (text.trim() === '') continue;
    try {
      const event = parseEvent(text);
      const line = engine.stringify(event);
      if (isSample) showBoth(text, line);
      else console.log(line);
      // Support does the same: from an address to its token, then a search of the logs.
      token ??= engine.redact(event.email);
      if (line.includes(token)) history.push(line);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      complain(`Line ${number} was skipped: ${error.message}`);
    }
  }
  if (token === undefined)
    return complain('The file has no events. See examples/quickstart/events.jsonl.');
  if (!isSample) console.log();
  console.log(`The first customer's lines, found by the token ${token}:`);
  for (const line of history) console.log(line);
}

async function main([file, ...extra]: string[]): Promise<void> {
  if (extra.length > 0 || file?.startsWith('-'))
    return complain('Usage: npm start -- [FILE.jsonl]');
  const engine = startEngine();
  if (engine === undefined) return;
  // npm runs a script in the package's folder, and says here where the user was.
  const path =
    file === undefined
      ? join(import.meta.dirname, '../events.jsonl')
      : resolve(process.env.INIT_CWD ?? '', file);
  if (file === undefined) {
    console.log('1. A logger that you have, protected with recommended():\n');
    const redacted = loggedLines(engine);
    loggedLines().forEach((raw, at) => showBoth(raw, redacted[at]!));
    console.log('2. A taxonomy and types of your own:\n');
  }
  try {
    await logEvents(path, engine, file === undefined);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    complain(
      `Cannot read ${file}: ${UNREADABLE[code!] ?? code}. Give the path of a JSON Lines file, or none for the sample.`,
    );
  }
}

await main(process.argv.slice(2));
