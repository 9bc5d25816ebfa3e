// A text's gist is its letters and digits, unescaped and in upper case. All the ways to write a value
// in one encoding have one gist, so a look at a log's gist tells which searches are worth running.

const ESCAPE = /\\(?:u[\da-fA-F]{4}|[bfnrt])|(?:%(?:25){0,8}[\da-fA-F]{2}){1,4096}/g;
const SIGNS = /[^A-Za-z\d\u0080-\uffff]+/g;
/** What an escape may swallow of a value that stands after a stray `\` or `%`, as in `CORP\nancy`. */
const ESCAPE_TAIL = /^(?:(?:25)*u?[\da-fA-F]{1,4}|[bfnrt])/;
/** Longer cues would tell no more, and cost more to compare. */
const MAX_CUE = 32;

function unescaped(escape: string): string {
  if (escape[0] === '\\')
    return escape.length > 2 ? String.fromCharCode(parseInt(escape.slice(2), 16)) : '';
  const byteOf = (digits: string): number => parseInt(digits.slice(-2), 16);
  if (escape.length === 3) return String.fromCharCode(byteOf(escape));
  return new TextDecoder().decode(Uint8Array.from(escape.slice(1).split('%'), byteOf));
}

export function gistOf(text: string): string {
  return text.replace(ESCAPE, unescaped).replace(SIGNS, '').toUpperCase();
}

/** What the gist of any text holds if `form` stands in that text, however it is escaped. It may be empty. */
export function cueOf(form: string): string {
  const parts = form.split(/[%\\]/).map((part) => gistOf(part.replace(ESCAPE_TAIL, '')));
  return parts.reduce((best, part) => (part.length > best.length ? part : best)).slice(-MAX_CUE);
}
