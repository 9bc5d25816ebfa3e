// The paths form a tree of keys, and a state is the set of its nodes that a record's keys have led
// to. A step looks only at those nodes, so its cost does not grow with the number of paths.
import type { DataClass } from '@blackbar/classify';

/** Wildcards can combine into very many states. Past this many more than there are nodes, none is kept. */
const SPARE_STEPS = 4096;

/** The bounds of each cache of a record's keys. */
export const MAX_KEYS = 2048;
export const MAX_KEY_LENGTH = 64;

export interface PathRule {
  /** In lower case. */
  readonly segments: readonly string[];
  /** None where the path is allowed in strict mode. */
  readonly dataClass?: DataClass;
}

/** A path, with what its class's redactor does to text. */
export interface RatedPath extends PathRule {
  readonly effect: 'hides' | 'shows some' | 'passes';
}

interface PathNode {
  readonly id: number;
  readonly children: Map<string, PathNode>;
  /** Whether the node is a `**`, which stays live whatever the key. */
  readonly repeats: boolean;
  /** The last path with a class that ends here, and its position among all paths. */
  match?: { readonly path: RatedPath; readonly order: number };
  isAllowed?: boolean;
  leadsToClass?: boolean;
}

class PathTree {
  /** Every key that a path names. */
  readonly keys = new Set<string>();
  hasIndexes = false;
  readonly root: PathNode;
  private readonly states = new Map<string, PathState>();
  private readonly recent: Map<string, PathState>[] = [];
  private nodes = 0;
  private keptSteps = 0;

  constructor(paths: readonly RatedPath[]) {
    this.root = this.newNode('');
    paths.forEach((path, order) => {
      let node = this.root;
      for (const segment of path.segments) {
        node.leadsToClass ||= path.dataClass !== undefined;
        if (!node.children.has(segment)) node.children.set(segment, this.newNode(segment));
        node = node.children.get(segment)!;
      }
      node.leadsToClass ||= path.dataClass !== undefined;
      if (path.dataClass) node.match = { path, order };
      else node.isAllowed = true;
    });
  }

  /** Whether one more state or step may be remembered. */
  hasRoom(): boolean {
    return this.keptSteps++ < 4 * this.nodes + SPARE_STEPS;
  }

  /** Records can use data as keys, so few are kept, and all are dropped when there are too many. */
  remember(recent: Map<string, PathState>, key: string, state: PathState): void {
    if (key.length > MAX_KEY_LENGTH) return;
    if (this.recent.length >= MAX_KEYS) for (const each of this.recent.splice(0)) each.clear();
    this.recent.push(recent.set(key, state));
  }

  stateOf(reached: readonly PathNode[], strict: boolean): PathState {
    const live = new Set(reached);
    // `**` also matches no key. A set's iterator visits what is added on the way.
    for (const { children } of live) if (children.has('**')) live.add(children.get('**')!);
    const id = `${strict}:${Array.from(live, (node) => node.id).sort()}`;
    let state = this.states.get(id);
    if (state === undefined) {
      state = new PathState(this, [...live], strict);
      if (this.hasRoom()) this.states.set(id, state);
    }
    return state;
  }

  private newNode(segment: string): PathNode {
    if (!segment.startsWith('*')) this.keys.add(segment);
    this.hasIndexes ||= /^\d+$/.test(segment);
    return { id: this.nodes++, children: new Map(), repeats: segment === '**' };
  }
}

/** A key as paths compare it. The lower case of Σ depends on its neighbours, so ς counts as σ. */
export function foldCase(key: string): string {
  const lower = key.toLowerCase();
  return lower.includes('ς') ? lower.replaceAll('ς', 'σ') : lower;
}

/** What the paths and strict mode say about one place in a record. */
export class PathState {
  /** The class of the last added path that ends here. */
  readonly dataClass: DataClass | undefined;
  /** Whether unclassified leaves here are redacted. */
  readonly strict: boolean;
  /** Whether no path and no strict mode applies, here or anywhere below. */
  readonly isFree: boolean;
  private readonly effect: RatedPath['effect'] | undefined;
  private readonly next = new Map<string, PathState>();
  /** By a record's own keys, as they are spelt. */
  private readonly recent = new Map<string, PathState>();
  private lenient: PathState | undefined;

  constructor(
    private readonly tree: PathTree,
    private readonly live: readonly PathNode[],
    strict: boolean,
  ) {
    const matches = live.flatMap((node) => node.match ?? []);
    const path = matches.sort((a, b) => b.order - a.order)[0]?.path;
    this.dataClass = path?.dataClass;
    this.effect = path?.effect;
    this.strict = strict && !live.some((node) => node.isAllowed);
    this.isFree = !this.strict && !live.some((node) => node.leadsToClass);
  }

  static root(paths: readonly RatedPath[], strict: boolean): PathState {
    const tree = new PathTree(paths);
    return tree.stateOf([tree.root], strict);
  }

  /** The same place with strict mode off, here and below. Paths still apply. */
  get trusted(): PathState {
    return this.strict ? (this.lenient ??= this.tree.stateOf(this.live, false)) : this;
  }

  /** The state of the value under `key`. A key with dots counts as nested keys. */
  step(key: string | number): PathState {
    if (this.isFree || this.live.length === 0) return this;
    if (typeof key === 'number') return this.advance(this.tree.hasIndexes ? String(key) : '*');
    let state = this.recent.get(key);
    if (state === undefined) {
      const folded = foldCase(key);
      state = folded.includes('.') ? this.throughDots(folded) : this.advance(folded);
      this.tree.remember(this.recent, key, state);
    }
    return state;
  }

  /** One value gets one rule. A deeper path takes over from an outer one only if it is safer. */
  private throughDots(key: string): PathState {
    let state: PathState | undefined;
    let match: PathState | undefined;
    for (const segment of key.split('.')) {
      state = (state ?? this).advance(segment);
      if (state.effect === 'hides') return state;
      if (state.effect !== undefined && match?.effect !== 'shows some') match = state;
    }
    return match ?? state!;
  }

  private advance(key: string): PathState {
    // All the keys that no path names lead to one state.
    const name = this.tree.keys.has(key) ? key : '*';
    let state = this.next.get(name);
    if (state !== undefined) return state;
    const reached = this.live.flatMap((node) =>
      [node.repeats && node, node.children.get(name), node.children.get('*')].filter(
        (each) => !!each,
      ),
    );
    state = this.tree.stateOf(reached, this.strict);
    if (this.tree.hasRoom()) this.next.set(name, state);
    return state;
  }
}
