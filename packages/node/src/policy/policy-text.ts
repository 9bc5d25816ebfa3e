import { type Location, PolicyError } from '@blackbar/policy';
import {
  findNodeAtLocation,
  getNodePath,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';

const SYNTAX_PROBLEMS: Record<string, string> = {
  InvalidSymbol: 'This is no value, or it lacks straight double quotes.',
  PropertyNameExpected: 'A name in double quotes must come here.',
  ValueExpected: 'A value must come here.',
  ColonExpected: 'A colon is missing.',
  CommaExpected: 'A comma is missing before this.',
  CloseBraceExpected: 'A closing } is missing.',
  CloseBracketExpected: 'A closing ] is missing.',
  EndOfFileExpected: 'Nothing may follow the closing }.',
  InvalidCommentToken: 'JSON has no comments. Remove this one.',
  UnexpectedEndOfString: 'A closing quote is missing.',
  InvalidEscapeCharacter: 'A backslash is written twice. In a path, / works on Windows too.',
  InvalidUnicode: 'A backslash is written twice. In a path, / works on Windows too.',
  InvalidCharacter: 'Text cannot hold a tab or other control character. Escape it.',
};

function repeatedName(node: Node): Node | undefined {
  const names = new Set<unknown>();
  for (const child of node.children ?? []) {
    if (node.type === 'object') {
      const name = child.children![0]!;
      if (names.has(name.value)) return name;
      names.add(name.value);
    }
    const inner = repeatedName(child);
    if (inner) return inner;
  }
  return undefined;
}

/** A policy's JSON with the line and column of each part. `JSON.parse` would quote it in errors. */
export class PolicyText {
  readonly #name: string;
  readonly #text: string;
  readonly #root: Node;

  /** `name` is the file's, as messages may show it. */
  constructor(name: string, text: string) {
    this.#name = name;
    this.#text = text;
    this.#root = this.#parse();
    const repeated = repeatedName(this.#root);
    if (repeated) {
      const problem = 'This name is given twice, and one would be ignored. Remove or rename one.';
      throw this.#error(repeated.offset, problem, getNodePath(repeated));
    }
  }

  value(): unknown {
    return getNodeValue(this.#root);
  }

  /** Runs `step`, and adds the line and column to a mistake that it finds. */
  locating<T>(step: () => T): T {
    try {
      return step();
    } catch (error) {
      throw error instanceof PolicyError ? this.located(error) : error;
    }
  }

  /** The same mistake, with its line and column in this file. */
  located(error: PolicyError): PolicyError {
    const { location, problem, inName } = error.mistake();
    const node = this.#nearest(location);
    return this.#error((inName ? node.parent! : node).offset, problem, location);
  }

  has(location: Location): boolean {
    return findNodeAtLocation(this.#root, [...location]) !== undefined;
  }

  #parse(): Node {
    const text = this.#text;
    if (text.trim() === '') throw this.#error(0, 'The file is empty. Start with { "version": 1 }.');
    if (/^[\w+/=\s-]{32,}$/.test(text))
      throw this.#error(0, 'This looks like a key file. Name the policy, which is JSON.');

    const errors: ParseError[] = [];
    let root: Node | undefined;
    try {
      root = parseTree(text, errors, { disallowComments: true });
    } catch {
      throw this.#error(
        0,
        'This nests too deeply to be a policy. Check that it is the right file.',
      );
    }
    if (errors[0] === undefined) return root!;

    const { error, offset } = errors[0];
    const before = text.slice(0, offset).trimEnd();
    if (before.endsWith(',') && /[\]}]/.test(text.charAt(offset)))
      throw this.#error(
        before.length - 1,
        'Not valid JSON. Remove this comma: no item follows it.',
      );
    const problem = SYNTAX_PROBLEMS[printParseErrorCode(error)] ?? 'Correct this value.';
    throw this.#error(offset, `Not valid JSON. ${problem}`);
  }

  /** A field that is missing is reported at the object that lacks it. */
  #nearest(location: Location): Node {
    return findNodeAtLocation(this.#root, [...location]) ?? this.#nearest(location.slice(0, -1));
  }

  #error(offset: number, problem: string, location: Location = []): PolicyError {
    const lines = this.#text.slice(0, offset).split(/\r\n?|\n/);
    const source = `${this.#name}:${lines.length}:${lines.at(-1)!.length + 1}`;
    return new PolicyError(location, problem, { source });
  }
}
