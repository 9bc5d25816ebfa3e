// The first way in: a logger that exists already, and data that nobody has classified.
import type { RedactionEngine } from 'blackbar';
import { withRedaction } from 'blackbar/pino';
import pino, { type Logger } from 'pino';

function work(log: Logger): void {
  log.info({ url: '/invite?page=2&email=jane%40example.com&token=k3v9-x7q2' }, 'request');
  log.warn({ body: { password: 'opensesame' }, reason: '"opensesame" is too common' }, 'refused');
  log.error('Key (email)=(jane@example.com) already exists.');
}

/** The lines of a pino logger, which is protected if there is an engine. */
export function loggedLines(engine?: RedactionEngine): string[] {
  const lines: string[] = [];
  const log = pino({ base: null, timestamp: false }, { write: (line) => lines.push(line.trim()) });
  work(engine ? withRedaction(log, engine) : log);
  return lines;
}
