// The paths form a tree of keys, and a point is the set of its nodes that a record's keys have led
// to. A step looks only at those nodes, so its cost does not grow with the number of paths.
import type { DataClass } from '@blackbar/classify';

/** Wildcards can combine into very many points. Past this many more than there are nodes, none is kept. */
const SPARE_STEPS = 4096;

export interface PathRule {
  /** In lower case. */
  readonly segments: readonly string[];
  /** The path as it was written, where that is not its segments. */
  readonly name?: string;
  /** The class of what is there, or that strict mode, or key rules and the search of text, leave it. */
  readonly verdict: DataClass | 'allowed' | 'allowedLeaf' | 'exempt';
}

/** What a class's redactor does to text. */
export type Effect = 'hides' | 'shows some' | 'passes';

interface PathNode {
  readonly id: number;
  readonly children: Map<string, PathNode>;
  /** Whether the node is a `**`, which stays live whatever the key. */
  readonly repeats: boolean;
  /** The last path with a class that ends here, and its position among all paths. */
  match?: {
    readonly dataClass: DataClass;
    readonly effect: Effect;
    readonly order: number;
    readonly name: string;
  };
  allowed?: boolean;
  allowedLeaf?: boolean;
  exempt?: boolean;
  leadsToClass?: boolean;
}

class PathTree {
  /** Every key that a path names. */
  readonly keys = new Set<string>();
  readonly root: PathNode;
  private readonly points = new Map<string, PathPoint>();
  private nodes = 0;
  private keptSteps = 0;

  constructor(paths: readonly PathRule[], effectOf: (dataClass: DataClass) => Effect) {
    this.root = this.newNode('');
    paths.forEach(({ segments, verdict, name = segments.join('.') }, order) => {
      const hasClass = typeof verdict === 'object';
      let node = this.root;
      for (const segment of segments) {
        node.leadsToClass ||= hasClass;
        if (!node.children.has(segment)) node.children.set(segment, this.newNode(segment));
        node = node.children.get(segment)!;
      }
      node.leadsToClass ||= hasClass;
      if (hasClass) node.match = { dataClass: verdict, effect: effectOf(verdict), order, name };
      else node[verdict] = true;
    });
  }

  /** Whether one more point or step may be remembered. */
  hasRoom(): boolean {
    return this.keptSteps++ < 4 * this.nodes + SPARE_STEPS;
  }

  pointOf(reached: readonly PathNode[]): PathPoint {
    const live = new Set(reached);
    // `**` also matches no key. A set's iterator visits what is added on the way.
    for (const { children } of live) if (children.has('**')) live.add(children.get('**')!);
    const id = String(Array.from(live, (node) => node.id).sort());
    let point = this.points.get(id);
    if (point === undefined) {
      point = new PathPoint(this, [...live]);
      if (this.hasRoom()) this.points.set(id, point);
    }
    return point;
  }

  private newNode(segment: string): PathNode {
    if (!segment.startsWith('*')) this.keys.add(segment);
    return { id: this.nodes++, children: new Map(), repeats: segment === '**' };
  }
}

/** A key as paths compare it. The lower case of Σ depends on its neighbours, so ς counts as σ. */
export function foldCase(key: string): string {
  const lower = key.toLowerCase();
  return lower.includes('ς') ? lower.replaceAll('ς', 'σ') : lower;
}

/** Where a key leads, and whether an allowed or exempt path ended on the way. */
export interface PathStep {
  readonly point: PathPoint;
  readonly allowed: boolean;
  readonly exempt: boolean;
}

/** What the paths say about one place in a record. */
export class PathPoint implements PathStep {
  /** The class of the last added path that ends here. */
  readonly dataClass: DataClass | undefined;
  readonly pathName: string | undefined;
  readonly allowed: boolean;
  /** Whether strict mode leaves a value here that has no fields. */
  readonly allowedLeaf: boolean;
  readonly exempt: boolean;
  /** Whether a path with a class ends here or may end below. */
  readonly leadsToClass: boolean;
  readonly point: PathPoint = this;
  private readonly effect: Effect | undefined;
  private readonly next = new Map<string, PathPoint>();

  constructor(
    private readonly tree: PathTree,
    private readonly live: readonly PathNode[],
  ) {
    const [match] = live.flatMap((node) => node.match ?? []).sort((a, b) => b.order - a.order);
    this.dataClass = match?.dataClass;
    this.pathName = match?.name;
    this.effect = match?.effect;
    this.allowed = live.some((node) => node.allowed);
    this.allowedLeaf = live.some((node) => node.allowedLeaf);
    this.exempt = live.some((node) => node.exempt);
    this.leadsToClass = live.some((node) => node.leadsToClass);
  }

  static root(paths: readonly PathRule[], effectOf: (dataClass: DataClass) => Effect): PathPoint {
    const tree = new PathTree(paths, effectOf);
    return tree.pointOf(paths.length > 0 ? [tree.root] : []);
  }

  /** The point that no path reaches. */
  get nowhere(): PathPoint {
    return this.tree.pointOf([]);
  }

  /** Whether the items of a list here may differ in their paths. */
  get namesIndex(): boolean {
    return this.live.some(({ children }) => [...children.keys()].some((key) => /^\d+$/.test(key)));
  }

  /** Whether keys that no path names can lead from here to a class. */
  get takesAnyKey(): boolean {
    const nodes = new Set(this.live);
    for (const { children } of nodes)
      for (const wildcard of ['*', '**'])
        if (children.has(wildcard)) nodes.add(children.get(wildcard)!);
    return [...nodes].some(({ match }) => match !== undefined);
  }

  /** A key with dots counts as nested keys. */
  step(key: string | number): PathStep {
    if (this.live.length === 0) return this;
    const folded = typeof key === 'number' ? String(key) : foldCase(key);
    return folded.includes('.') ? this.throughDots(folded) : this.advance(folded);
  }

  /** One value gets one rule. A deeper path takes over from an outer one only if it is safer. */
  private throughDots(key: string): PathStep {
    let point: PathPoint | undefined;
    let match: PathPoint | undefined;
    let allowed = false;
    let exempt = false;
    for (const segment of key.split('.')) {
      point = (point ?? this).advance(segment);
      allowed ||= point.allowed;
      exempt ||= point.exempt;
      if (point.effect === 'hides' || (point.effect && match?.effect !== 'shows some'))
        match = point;
      if (point.effect === 'hides') break;
    }
    return { point: match ?? point!, allowed, exempt };
  }

  private advance(key: string): PathPoint {
    // All the keys that no path names lead to one point.
    const name = this.tree.keys.has(key) ? key : '*';
    let point = this.next.get(name);
    if (point !== undefined) return point;
    const reached = this.live.flatMap((node) =>
      [node.repeats && node, node.children.get(name), node.children.get('*')].filter(
        (each) => !!each,
      ),
    );
    point = this.tree.pointOf(reached);
    if (this.tree.hasRoom()) this.next.set(name, point);
    return point;
  }
}
