// Literal text with holes, such as `/user/{}` or `logged in as {}`: for a value that has no key.
import type { DataClass } from '@blackbar/classify';
import { codeAt, isWordPart } from './characters.js';
import type { Finder, Range } from './rules.js';
import { decode, DOUBLE_QUOTED, FORM, PERCENT } from './text/encodings.js';

const HOLE = '{}';

/** A literal after which a hole is in a URL: in its path, or in its query. */
const IN_URL = /\/[^\s"']*$/;
const IN_QUERY = /[?&][^\s=]*=[^\s&]*$/;

/** What no hole goes past, by where it stands. An apostrophe between letters is part of a name. */
const ENDS = {
  path: /[\s/?#"<>`\\]|'(?!\w)/g,
  query: /[\s&#"<>`\\]|'(?!\w)/g,
  word: /[\s"<>`]|\\["nrt]|'(?!\w)|[(,;]/g,
  /** With a literal after it, a hole may have several words. */
  words: /[\r\n]/g,
};
type Setting = keyof typeof ENDS;

/** The sentence's own punctuation, after its last word. */
const TRAILING = '.,:;!?)]}';

/** What is wrong with a template, if anything. It does not quote it. */
export function templateProblem(template: unknown): string | undefined {
  if (typeof template !== 'string' || !template.includes(HOLE))
    return "A template is text with {} where the value stands, such as 'logged in as {}'.";
  if (template.includes(HOLE + HOLE)) return 'Two holes need some text between them.';
  if (!/[\p{L}\p{N}]/u.test(template))
    return 'A template needs a word of its own, or it would take every text.';
  return undefined;
}

/** A search forwards that remembers its last answer, so that asking at each position stays linear. */
function seeker(find: (from: number) => number): (from: number) => number {
  let [asked, found] = [Infinity, -1];
  return (from) => {
    if (from < asked || (found >= 0 && from > found)) [asked, found] = [from, find(from)];
    return found;
  };
}

function settingOf(before: string, after: string): Setting {
  if (IN_QUERY.test(before)) return 'query';
  if (IN_URL.test(before) || (before === '' && after.startsWith('/'))) return 'path';
  return after === '' ? 'word' : 'words';
}

function valueOf(raw: string, setting: Setting): string {
  if (setting === 'query') return decode(raw, raw.includes('@') ? PERCENT : FORM);
  return decode(raw, setting === 'path' ? PERCENT : DOUBLE_QUOTED);
}

/** Finds what fills each hole of a template. */
export function templateFinder(template: string, dataClass: DataClass): Finder {
  const literals = template.split(HOLE);
  // A hole at the start is the word before the first literal.
  const startsWithHole = literals[0] === '';
  if (startsWithHole) literals.shift();
  const [anchor, ...rest] = literals as [string, ...string[]];
  const settings = rest.map((after, at) => settingOf(literals.slice(0, at + 1).join('x'), after));

  // A line break at either end of a template also stands for that end of the text.
  const [head, tail] = [template.startsWith('\n') ? '\n' : '', template.endsWith('\n') ? '\n' : ''];
  const sure = literals
    .map((literal) => literal.trim())
    .reduce((a, b) => (b.length > a.length ? b : a));

  function* matchesIn(text: string): Generator<Range & { cue: number; setting: Setting }> {
    const seekers = rest.map((literal, at) => ({
      literal: seeker((from) => {
        let found = text.indexOf(literal, from);
        if (literal === '\n' && found > from && text[found - 1] === '\r') found--;
        // An apostrophe inside a name closes nothing.
        while (literal === "'" && found >= 0 && isWordPart(codeAt(text, found + 1)))
          found = text.indexOf(literal, found + 1);
        return found;
      }),
      end: seeker((from) => {
        const pattern = ENDS[settings[at]!];
        pattern.lastIndex = from;
        return pattern.exec(text)?.index ?? text.length;
      }),
    }));
    let done = 0;
    next: for (let cue = -1; (cue = text.indexOf(anchor, Math.max(cue + 1, done))) >= 0;) {
      const isInWord = isWordPart(codeAt(text, cue - 1)) && isWordPart(codeAt(text, cue));
      if (isInWord && !startsWithHole) continue;
      const holes: (Range & { setting: Setting })[] = [];
      let at = cue + anchor.length;
      for (const [index, literal] of rest.entries()) {
        const limit = seekers[index]!.end(at);
        let end = literal === '' ? limit : seekers[index]!.literal(at + 1);
        if (literal === '' && (limit < text.length || settings[index] === 'word'))
          while (end > at && TRAILING.includes(text[end - 1]!) && text[at] !== '[') end--;
        if (end <= at || end > limit) continue next;
        holes.push({ start: at, end, setting: settings[index]! });
        at = end + literal.length;
      }
      if (startsWithHole) {
        let start = cue;
        while (start > done && !/[\s"'`<>([/=]/.test(text[start - 1]!)) start--;
        if (start === cue) continue;
        holes.unshift({ start, end: cue, setting: settingOf('', anchor) });
      }
      for (const hole of holes) yield { ...hole, cue: Math.min(cue, holes[0]!.start) };
      // The break that ends one line also starts the next.
      done = at - tail.length;
    }
  }

  return (text, found, limit) => {
    if (!text.includes(head || tail ? sure : anchor)) return false;
    for (const hole of matchesIn(head + text + tail)) {
      const [start, end] = [hole.start - head.length, hole.end - head.length];
      const value = valueOf(text.slice(start, end), hole.setting);
      found.push({ start, end, cue: Math.max(hole.cue - head.length, 0), dataClass, value });
      if (found.length > limit) break;
    }
    return true;
  };
}
