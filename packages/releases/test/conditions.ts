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

export const hasMarkedToJson = ({ traits }) =>
  [...traits].some((trait) => trait.startsWith('marked toJSON'));

/** Whether the program redacts an object whole that may hold a value of another class. */
export const hasClassInsideClass = (d) =>
  d.has('class inside class') ||
  (d.has('classified object', 'paths', 'marked', 'fields of') &&
    d.has('container', 'marked', 'paths'));
