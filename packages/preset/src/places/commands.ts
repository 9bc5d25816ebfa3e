// Errors and logs quote commands, statements and addresses, in which a credential has no key.
import type { Phrase, RuleTable } from '@blackbar/search';
import type { ClassOf } from '../standard.js';

const VALUE = `(?:"([^"\\n]{1,512})"|'([^'\\n]{1,512})'|([^\\s"'\\\\<$-][^\\s"'\\\\]*))`;

const FLAG = new RegExp(
  `(?<= )--(?:[a-z]{1,16}-){0,3}(?:password|passwd|passphrase|secret|token|api-?key) ${VALUE}`,
  'dg',
);

/** A usage message names the flag too: `--token is required`, `--password PASSWORD`, `--token [id]`. */
const NO_VALUE =
  /^(?:is|was|must|cannot|requires|required|needs|not|flag|option|argument|string|or|and|to|with|for|in|instead|PASSWORD|TOKEN|SECRET|KEY|\[.*)[.,:]?$/;

/** `curl -u name:password`. Docker's `-u` takes a user and a group. */
const CURL_USER = / (?:-u ?|--(?:proxy-)?user )["']?[^\s:"']{1,128}:([^\s"'\\$][^\s"'\\]*)/dg;

/** How Go's MySQL driver names a database: `user:password@tcp(host)/name`. */
const GO_SOURCE = /(?<![\w.-])[\w.-]{1,64}:([^\s":][^\s"]{0,127}?)@(?:tcp|unix)\(/dg;

/** `jdbc:oracle:thin:user/password@host` */
const ORACLE_SOURCE = /jdbc:oracle:\w{1,8}:[\w$#]{1,64}\/([^\s@]{1,128})@/dg;

/** A few more words of the same command. */
const WORDS = '(?: [^\\s;&|]{1,128}){0,12}?';

/** The programs in which a short flag takes a password. MySQL's has no space after it. */
const SHORT_FLAG = new RegExp(
  `(?<=^|[\\n"'\`]|[:;&|$] |bin/|sudo |-c )(?:(?:mysql|mariadb)[a-z-]{0,8}${WORDS} -p|sshpass -p |docker login${WORDS} -p |redis-cli${WORDS} -a )${VALUE}`,
  'dg',
);

/** SQL that makes a user, and a sentence that quotes a password. */
const QUOTED =
  /\b(?:password|identified(?<=\b(?:user|role|grant) .{1,160}) (?:with \w{1,32} )?by) (?:'((?:[^'\n]|''){1,256})'|"([^"\n]{1,256})")(?![\w=:])/dgi;

export function commandPlaces(classOf: ClassOf): RuleTable {
  const dataClass = classOf('Credential');
  const phrase = (cues: string[], pattern: RegExp): Phrase => ({
    cues,
    find(text, found) {
      for (const { indices, index: cue } of text.matchAll(pattern)) {
        const [start, end] = indices!.slice(1).find(Boolean)!;
        if (!NO_VALUE.test(text.slice(start, end))) found.push({ start, end, cue, dataClass });
      }
    },
  });
  return {
    phrases: [
      phrase(['@tcp(', '@unix('], GO_SOURCE),
      phrase(['jdbc:oracle'], ORACLE_SOURCE),
      phrase([' --'], FLAG),
      phrase(['curl '], CURL_USER),
      phrase([' -p', ' -a '], SHORT_FLAG),
      phrase(["password '", 'password "', 'identified '], QUOTED),
    ],
  };
}
