// What a function's source does, less what it only says: comments, and the text of its literals.

/** A slash starts a pattern after an operator or a keyword, and is a division after a value. */
const PATTERN = /(?<=(?:[=(,:;!&|?{[>]|\breturn)\s*)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//;
const STRING = /'(?:\\[^]|[^'\\])*'|"(?:\\[^]|[^"\\])*"/;
const TOKEN = new RegExp(`(${COMMENT.source})|${STRING.source}|${PATTERN.source}|[\`{}]`, 'g');
/** A template's text, up to its end or its next value. */
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^`\\$])*(`|\$\{)?/y;

/** The only place that reads a function's source. It is for what no object or library can be asked. */
export function sourceOf(fn: unknown): string {
  return typeof fn === 'function' ? Function.prototype.toString.call(fn) : '';
}

/** Only the source tells: a frozen function has the same properties as a class. */
export function isClass(fn: unknown): boolean {
  return /^class\b/.test(sourceOf(fn));
}

/** The source of `fn`, with `''` for each string or pattern, and only the values of each template. */
export function codeOf(fn: unknown): string {
  const source = sourceOf(fn);
  /** For each open brace: whether it is that of a template's value. */
  const braces: boolean[] = [];
  let code = '';
  let done = (TOKEN.lastIndex = 0);
  for (let match; (match = TOKEN.exec(source)); TOKEN.lastIndex = done) {
    const [token, comment] = match;
    code += source.slice(done, match.index);
    done = TOKEN.lastIndex;
    if (token === '`' || (token === '}' && braces.pop())) {
      TEMPLATE_TEXT.lastIndex = done;
      const end = TEMPLATE_TEXT.exec(source)![1] ?? '';
      if (end === '${') braces.push(true);
      code += token + end;
      done = TEMPLATE_TEXT.lastIndex;
    } else {
      if (token === '{') braces.push(false);
      code += comment ? ' ' : token.length > 1 ? "''" : token;
    }
  }
  return code + source.slice(done);
}
