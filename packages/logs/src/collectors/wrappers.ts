// What a collector puts around each line that a program wrote.
import { endOfMatch } from '@blackbar/search';
import { parsed } from '../json/parse.js';

export interface WrappedLine {
  /** The line as the log has it. */
  readonly whole: string;
  readonly prefix: string;
  /** What the program wrote, with no line break. */
  readonly text: string;
  /** Whether the collector split the line, so that it goes on in the next one of its stream. */
  readonly isPart: boolean;
  /** Tells apart the programs and streams whose lines are mixed. Empty where that is not known. */
  readonly source: string;
  readonly suffix: string;
  /** Writes a text as `text` was written. */
  readonly encode?: (text: string) => string;
}

const TIME = String.raw`\d{4}-\d\d-\d\dT[\d:.,+Z-]{8,32}`;
const OLD_TIME = String.raw`[A-Z][a-z]{2} [ \d]\d [\d:.]{8,18}`;

/** What may follow a time. Each captures its source. */
const AFTER_TIME = [
  // Kubernetes, which marks with a P each part of a long line but its last.
  String.raw`(std(?:out|err)) [FP] `,
  // journalctl, rsyslog and Heroku. The look ahead spares most other lines a slow failure.
  String.raw`(?=[^[]*\[)((?:\S{1,255} )?[\w./-]{1,64}\[[\w.-]{1,64}\]): `,
  // A Lambda's stream in `aws logs tail`.
  String.raw`(\d{4}/\d\d/\d\d/\S{1,512}) `,
];

/** The same for a line that starts with no time. The first that fits is taken. */
const PREFIXES = [
  // Compose and pm2, which may colour theirs.
  String.raw`(?:\x1b\[[\d;]{1,12}m)?((?:\d{1,4}\|)?[\w.-]{1,64}) {1,64}\| ?(?:\x1b\[(?:0|39)m ?)?(?:${TIME} )?`,
  // kubectl.
  String.raw`\[(pod/\S{1,512})\] (?:${TIME} )?`,
  // rsyslog's older format.
  String.raw`(?:<\d{1,3}>)?${OLD_TIME} (\S{1,255} \S{1,255}): `,
  // RFC 5424, with no structured data.
  String.raw`<\d{1,3}>1 ${TIME} ((?:\S{1,255} ){3})\S{1,32} - `,
  // `gh run view --log`.
  String.raw`([\w (),./-]{1,128})\t[\w (),./@-]{1,128}\t${TIME} `,
];
const STARTING_TIME = new RegExp(`${TIME} `, 'y');
const REST_OF_PREFIX = new RegExp(AFTER_TIME.join('|'), 'y');
const PREFIX = new RegExp(PREFIXES.join('|'), 'y');
const PROCESS_ID = /\[\d+\]$| \d+ $/;

export function noPrefix(text: string): WrappedLine {
  return { whole: text, prefix: '', text, isPart: false, source: '', suffix: '' };
}

export function afterPrefix(line: string): WrappedLine {
  const start = Math.max(endOfMatch(STARTING_TIME, line, 0), 0);
  const pattern = start > 0 ? REST_OF_PREFIX : PREFIX;
  pattern.lastIndex = start;
  const found = pattern.exec(line);
  const prefix = line.slice(0, found ? pattern.lastIndex : start);
  let source = '';
  for (let at = 1; found && !source && at < found.length; at++) source = found[at] ?? '';
  // A script may start a process for each line that it logs.
  source &&= source.replace(PROCESS_ID, '');
  const isPart = source.startsWith('std') && prefix.endsWith(' P ');
  return { whole: line, prefix, text: line.slice(prefix.length), isPart, source, suffix: '' };
}

const DOCKER = '{"log":';
/** Docker splits a line after 16 KB, which is at least so many characters. */
const DOCKER_PART = 2 ** 12;

/** Whether a line starts as JSON, and is not Docker's. No collector's prefix starts so. */
export const isOwnRecord = (line: string): boolean => line[0] === '{' && !line.startsWith(DOCKER);

/** A line of Docker's JSON file. */
export function inDockerRecord(line: string): WrappedLine | undefined {
  const end = line.startsWith(DOCKER) ? line.lastIndexOf(',"stream":"std') : -1;
  if (end < 0) return undefined;
  const [literal, suffix] = [line.slice(DOCKER.length, end), line.slice(end)];
  const log = parsed(`[${literal}]`)?.[0];
  const stream = parsed(`{${suffix.slice(1)}`)?.stream;
  if (typeof log !== 'string' || typeof stream !== 'string' || !parsed(`{"":${literal}}`))
    return undefined;
  const text = log.replace(/\n$/, '');
  if (text.includes('\n')) return undefined;
  const encode = (shown: string): string =>
    shown === text ? literal : JSON.stringify(shown + log.slice(text.length));
  const isPart = text === log && text.length >= DOCKER_PART;
  return { whole: line, prefix: DOCKER, text, isPart, source: stream, suffix, encode };
}
