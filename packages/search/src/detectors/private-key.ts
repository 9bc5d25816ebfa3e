import { codeAt, endOf, holds, isAlphanumeric } from './chars.js';
import type { Detector } from './detector.js';

const BEGIN = /-{4,5} ?BEGIN [A-Z\d ]{0,30}PRIVATE KEY(?: BLOCK)? ?-{4,5}/y;
const END = /-{4,5} ?END [A-Z\d ]{0,30}PRIVATE KEY(?: BLOCK)? ?-{4,5}/y;
/** Between the two markers in a message about them. */
const PROSE = /["'`]?(?:[ ,.]+[a-z]{1,12}){0,12}[ ,.]*["'`]?-{4}/y;
/** A header or a line of base64, after a break that may be escaped, flattened or quoted. */
const LINE =
  /(?:\s|\\{1,4}[rn]|["'](?: \+|,)?){0,64}(?:(?:Proc-Type|DEK-Info|Version|Comment): [^\r\n\\]{0,80}|[A-Za-z\d+/]{16,}=*)/y;
const LAST_LINE = /(?:\r?\n|(?:\\{1,4}[rn]){1,2})[A-Za-z\d+/=]{1,15}(?! ?[\w:])/y;

/** The end of the lines that follow a first marker with no last one. */
function cutEnd(text: string, from: number): number {
  let end = from;
  for (let next = from; next >= 0; next = endOf(LINE, text, end)) end = next;
  return Math.max(end, endOf(LAST_LINE, text, end));
}

/** The start of the lines before a last marker with no first one. */
function cutStart(text: string, marker: number): number {
  let start = marker;
  for (let at = marker; ; at--) {
    const code = codeAt(text, at - 1);
    if (isAlphanumeric(code) || code === 43 || code === 47 || code === 61) start = at - 1;
    else if (code !== 10 && code !== 13) return start;
  }
}

/** A PEM, OpenSSH or PGP private key with its markers, or what is left of one that was cut. */
export function privateKey(): Detector {
  return {
    kind: 'Credential',
    cues: ['-----BEGIN', '---- BEGIN', '-----END'],
    read(text, at, report) {
      const body = endOf(BEGIN, text, at);
      if (body < 0) {
        const end = endOf(END, text, at);
        if (end < 0) return at;
        const start = cutStart(text, at);
        if (at - start >= 24) report(start, end);
        return end;
      }
      if (holds(PROSE, text, body)) return body;
      const marker = text.indexOf('----', body);
      let end = marker < 0 ? -1 : endOf(END, text, marker);
      if (end < 0) end = cutEnd(text, body);
      if (end > body) report(at, end);
      return end;
    },
  };
}
