// The error of a child process quotes its command, where a credential follows a flag and a space.
import type { Place } from '@blackbar/search';
import type { ClassOf } from '../standard.js';
import { rangesOf } from './ranges.js';

const VALUE = `(?:"([^"\\n]{1,512})"|'([^'\\n]{1,512})'|([^\\s"'\\\\<$-][^\\s"'\\\\]*))`;

const FLAG = new RegExp(
  `(?<= )--(?:[a-z]{1,16}-){0,3}(?:password|passwd|passphrase|secret|token|api-?key) ${VALUE}`,
  'dg',
);

/** A usage message names the flag too: `--token is required`, `--password PASSWORD`, `--token [id]`. */
const NO_VALUE =
  /^(?:is|was|must|cannot|requires|needs|not|flag|option|argument|string|or|and|to|with|for|in|instead|PASSWORD|TOKEN|SECRET|KEY|\[.*)[.,:]?$/;

/** `curl -u name:password`. Docker's `-u` takes a user and a group. */
const CURL_USER = / (?:-u ?|--(?:proxy-)?user )["']?[^\s:"']{1,128}:([^\s"'\\$][^\s"'\\]*)/dg;

/** How Go's MySQL driver names a database: `user:password@tcp(host)/name`. */
const GO_SOURCE = /(?<![\w.-])[\w.-]{1,64}:([^\s":][^\s"]{0,127}?)@(?:tcp|unix)\(/dg;

export function commandPlaces(classOf: ClassOf): Place {
  const dataClass = classOf('Credential');
  return {
    phrases: [
      {
        cues: ['@tcp(', '@unix('],
        find(text, found) {
          for (const range of rangesOf(text, GO_SOURCE)) found.push({ ...range, dataClass });
        },
      },
      {
        cues: [' --', 'curl '],
        find(text, found) {
          for (const pattern of text.includes('curl ') ? [FLAG, CURL_USER] : [FLAG]) {
            for (const { indices, index: cue } of text.matchAll(pattern)) {
              const [start, end] = indices!.slice(1).find(Boolean)!;
              if (!NO_VALUE.test(text.slice(start, end)))
                found.push({ start, end, cue, dataClass });
            }
          }
        },
      },
    ],
  };
}
