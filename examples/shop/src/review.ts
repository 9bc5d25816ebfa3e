// What the privacy team runs, with the company's policy.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const manifest = createRequire(import.meta.url).resolve('blackbar/package.json');

function blackbar(args: string[], input = '', env = {}): string {
  const command = [join(manifest, '../bin/blackbar.js'), ...args, '--policy=privacy/policy.json'];
  const cwd = join(import.meta.dirname, '..');
  return execFileSync(process.execPath, command, { cwd, input, env, encoding: 'utf8' });
}

/** One customer's lines, found by the token of their address. */
export function linesOf(email: string, lines: string[], key: string): string[] {
  const token = blackbar(['token', '--class=email'], email, { LOG_KEY: key }).trim();
  return lines.filter((line) => line.includes(token));
}

/** The inventory of both services. It throws if a class has no rule. */
export function audit(format = 'table'): string {
  return blackbar(['audit', `--format=${format}`]);
}
