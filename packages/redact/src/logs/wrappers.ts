// What a collector puts around each line that a program wrote.
import { parsed } from './embedded.js';

export interface WrappedLine {
  readonly prefix: string;
  /** What the program wrote, with no line break. */
  readonly text: string;
  /** Whether the collector split the line, so that it goes on in the next one of its stream. */
  readonly isPart: boolean;
  readonly stream?: string;
  readonly suffix: string;
  /** Writes a text as `text` was written. */
  readonly encode?: (text: string) => string;
}

/** Compose, Kubernetes, `kubectl`, a time, and syslog. */
const PREFIX =
  // eslint-disable-next-line no-control-regex -- Compose colours its prefix
  /^(?:(?:\x1b\[[\d;]{1,12}m)?[\w.-]{1,64} {1,64}\| ?(?:\x1b\[0m ?)?|\[pod\/\S{1,512}\] |\d{4}-\d\d-\d\dT\S{8,32} (?:(std(?:out|err)) ([FP]) )?|[A-Z][a-z]{2} [ \d]\d [\d:]{8} \S{1,255} \S{1,255}: )/;

export function afterPrefix(line: string): WrappedLine {
  const [prefix = '', stream, tag] = PREFIX.exec(line) ?? [];
  // Kubernetes marks with a P each part of a long line but its last.
  return { prefix, text: line.slice(prefix.length), isPart: tag === 'P', stream, suffix: '' };
}

const DOCKER = '{"log":';
/** Docker splits a line after 16 KB, which is at least so many characters. */
const DOCKER_PART = 2 ** 12;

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
  return { prefix: DOCKER, text, isPart, stream, suffix, encode };
}
