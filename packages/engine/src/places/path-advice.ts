// A path in another tool's syntax is a valid path, of keys that no record has, so its data stays raw.
// It cannot be refused, since working programs may hold one, and a key may really be spelt that way.
import { shownName } from '../shown-name.js';
import { pathProblem } from './paths.js';

/** Bounds the work on a long path, and on choices that multiply. */
const MAX_LENGTH = 500;
const MAX_SPELLINGS = 8;

const CHOICE = /\{([^{}]*[,|][^{}]*|(?<=\.\{)\w+)\}|\(([^()]*\|[^()]*|(?<=\.\()\w+)\)/;
/** A separator between quotes belongs to its key. */
const LIST_ITEM = /(?:"[^"]*"|'[^']*'|[^,;|])+/g;
const LEFT_OVER = /[\\^(){}]|\$\./;
const MEDIA_TYPE = /^(?:application|audio|font|image|message|model|multipart|text|video)\//i;

/** A JSON pointer or an XPath. Elsewhere a slash belongs to a key, such as a URL or a label. */
function withoutSlashes(path: string): string {
  const isRooted = /^#?\/./.test(path);
  if (!isRooted && (!/^[\w-]+(?:\/[\w-]+)+$/.test(path) || MEDIA_TYPE.test(path))) return path;
  return path
    .replaceAll('//', '/**/')
    .replace(/\/-(?=\/|$)/g, '/*')
    .replace(/^#?\/|\/$/g, '')
    .replaceAll('/', '.')
    .replaceAll('~1', '/')
    .replaceAll('~0', '~');
}

function respell(path: string): string {
  return withoutSlashes(path.trim())
    .replace(/^(?:[$%]\{(.+)\}|\{\{ *(.+?) *\}\}|\^(.+)\$)$/, '$1$2$3') // A template, or a pattern
    .replace(/^[$@]\./, '') // The root, in JSONPath
    .replace(/(?<=[\w'"])(?:->>?|\?\.|\\\.)(?=[\w'"*])/g, '.') // SQL, JavaScript, an escaped dot
    .replace(/^(\w+) ?\{ ?(\w+) ?\}$/, '$1.$2') // A selection, in GraphQL
    .replace(/\.#(?=\.)/g, '.*') // Each item, in GJSON
    .replace(/(?<=^|\.)(["'`“‘])(.+?)(?:\1|[”’])(?=\.|$)/g, '$2');
}

/** One path for each choice in `a.{b,c}` or `a.(b|c)`, and for each item of `a.b, a.c`. */
function expand(path: string): string[] {
  const choice = CHOICE.exec(path);
  if (choice === null) return path.match(LIST_ITEM) ?? [];
  const paths: string[] = [];
  for (const option of (choice[1] ?? choice[2]!).split(/[,|]/)) {
    if (paths.length <= MAX_SPELLINGS)
      paths.push(...expand(path.replace(CHOICE, () => option.trim())));
  }
  return paths;
}

/** A warning, with the right spelling, for a valid path that is in another tool's syntax. */
export function pathAdvice(path: string): string | undefined {
  if (path.length > MAX_LENGTH) return undefined;
  const spellings = [...new Set(expand(path).map(respell))].filter(Boolean);
  if (spellings.length === 0 || spellings[0] === path) return undefined;

  const isQuotable = [path, ...spellings].every((each) => shownName(each) === each);
  const fix =
    isQuotable &&
    spellings.length <= MAX_SPELLINGS &&
    !spellings.some((each) => pathProblem(each) ?? LEFT_OVER.test(each)) &&
    !/[@+?!]\(/.test(path)
      ? spellings.map((each) => `\`${each}\``).join(' and ')
      : 'each path on its own, as bare keys joined by dots';
  const subject = isQuotable ? `The path \`${path}\`` : 'A path that may hold a key';
  return `${subject} is in another tool's syntax, and matches only keys that are spelt just so. Write ${fix}.`;
}
