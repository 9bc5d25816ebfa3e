// pino writes a field with `JSON.stringify`. Where that meets a cycle, it writes only the first few
// levels. A redacted copy has its cycles cut, so it would be written to any depth: an HTTP client's
// error would then show every request of its agent. Such a copy must get pino's limit too.
import { isObject } from '@blackbar/classify';
import type { Walk } from '@blackbar/engine';
import type { Logger, Symbols } from './internals.js';

/** The text of a field that has a cycle. */
export class Shallow {
  constructor(readonly json: string | undefined) {}
}

/** A `toJSON` on the way is a level to the walk, and none in the text. */
const SPARE_LEVELS = 3;

export class Printer {
  /** For pino to call, in place of its own. It redacts nothing. */
  readonly stringify: (value: unknown, fallback?: unknown) => string | undefined;
  /** The text of each result of `data`, since parsing moves keys and rounds a bigint. */
  private readonly texts = new WeakMap<object, string>();
  private readonly limited: (value: unknown) => string | undefined;
  private readonly depth: number;
  /** The last table of pino's own `redact` paths that was found empty. A table never changes. */
  private emptyPaths: object | undefined;

  constructor(
    root: Logger,
    private readonly symbols: Symbols,
  ) {
    const own = root[symbols.stringify];
    this.limited = root[symbols.stringifySafe];
    this.stringify = (value, fallback = this.limited) => this.textOf(value) ?? own(value, fallback);
    // pino keeps the option `depthLimit` to itself.
    const deep = Array.from({ length: 64 }).reduce<unknown[]>((inner) => [inner], [0]);
    this.depth = /^\[*/.exec(this.limited(deep) ?? '')![0].length;
  }

  /** Whether pino's own `redact` is on. Its paths lead through an object's fields, and not its JSON. */
  hasPaths(logger: Logger): boolean {
    const paths: object = logger[this.symbols.stringifiers];
    if (paths === this.emptyPaths) return false;
    if (Reflect.ownKeys(paths).length > 0) return true;
    this.emptyPaths = paths;
    return false;
  }

  /** What `redact`, a part of the walk, gives for one field. */
  field(walk: Walk, redact: () => unknown): unknown {
    const { result, hasCycle } = walk.trail.shallowAtCycle(this.depth + SPARE_LEVELS, redact);
    return hasCycle ? new Shallow(this.limited(result)) : result;
  }

  /** The JSON of a result of `field`. */
  text(shown: unknown): string | undefined {
    if (typeof shown === 'function') return undefined;
    return shown instanceof Shallow ? shown.json : this.stringify(shown);
  }

  /** A result of `field`, for pino to write. */
  data(shown: unknown): unknown {
    if (!(shown instanceof Shallow)) return shown;
    const data: unknown = JSON.parse(shown.json ?? 'null');
    if (isObject(data)) this.texts.set(data, shown.json!);
    return data;
  }

  /** The text of a result of `data` that had a cycle. */
  textOf(value: unknown): string | undefined {
    return isObject(value) ? this.texts.get(value) : undefined;
  }
}
