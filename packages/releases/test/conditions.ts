// Parts of the conditions in the lists of differences. Each takes one difference.

const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const squeezed = (text) => text.replace(/\n */g, ' ');

/** Whether the results agree, line breaks aside, except where the release has `old` and today `fresh`. */
export function differsOnlyIn({ was, now }, old, fresh) {
  const parts = squeezed(was).split(old).map(escaped);
  const either = `(?:${old.source}|${fresh.source})`;
  return parts.length > 1 && new RegExp(`^${parts.join(either)}$`).test(squeezed(now));
}

/** How many more times today's result holds `part` than the release's does. */
export const gained = ({ was, now }, part) => now.split(part).length - was.split(part).length;

export const isReordered = ({ was, now }) => [...was].sort().join('') === [...now].sort().join('');

/** The most runs that any getter, `toJSON` or serializer has gained, or the one that is named `only`. */
export function extraRuns({ kind, was, now }, only?) {
  if (kind !== 'runs') return NaN;
  const [before, after] = [was, now].map((text) => JSON.parse(text || '{}'));
  const names = only ? [only] : Object.keys(after);
  return Math.max(0, ...names.map((name) => (after[name] ?? 0) - (before[name] ?? 0)));
}

/** The names of the getters, `toJSON` methods and serializers that have gained runs. */
export const runMoreOften = (d) =>
  d.kind === 'runs'
    ? Object.keys(JSON.parse(d.now || '{}')).filter((name) => extraRuns(d, name) > 0)
    : [];

/** Whether today's result is that release's. A program that it cannot run does not count against this. */
export const agreesWith = (d, release) => (d.on(release) ?? d.now) === d.now;

export const hasMarkedToJson = ({ traits }) =>
  [...traits].some((trait) => trait.startsWith('marked toJSON'));

/** Whether the program redacts an object whole that may hold a value of another class. */
export const hasClassInsideClass = (d) =>
  d.has('class inside class') ||
  (d.has('classified object', 'paths', 'marked', 'fields of') &&
    d.has('container', 'marked', 'paths'));

const wordsOf = (text) => text.match(/\[[a-z_]+\]|[\w*+/=.%-]+|\S/g) ?? [];

/** The stretches in which two lines differ, each as the release's words and today's. */
function editsOfLine(was, now) {
  const [a, b] = [was, now].map(wordsOf);
  // The length of the longest common subsequence of `a.slice(i)` and `b.slice(j)`.
  const common = Array.from({ length: a.length + 1 }, () => new Uint16Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--)
    for (let j = b.length - 1; j >= 0; j--)
      common[i][j] =
        a[i] === b[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
  const edits = [['', '']];
  for (let [i, j] = [0, 0]; i < a.length || j < b.length;) {
    if (i < a.length && a[i] === b[j]) [i, j] = [i + 1, j + 1, edits.push(['', ''])];
    else if (j === b.length || (i < a.length && common[i + 1][j] >= common[i][j + 1]))
      edits.at(-1)[0] += a[i++];
    else edits.at(-1)[1] += b[j++];
  }
  return edits.filter(([old, fresh]) => old + fresh !== '');
}

export function editsOf({ was, now }) {
  const [a, b] = [was, now].map((text) => text.split('\n'));
  if (a.length !== b.length) return editsOfLine(was, now);
  return a.flatMap((line, at) => (line === b[at] ? [] : editsOfLine(line, b[at])));
}
