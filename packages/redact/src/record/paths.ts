// Paths are matched by an automaton that is built as records need it, so a step costs one lookup
// however many paths there are. Its states come from the paths alone, never from a record's keys.
import type { DataClass } from '@blackbar/classify';

/** Paths with many wildcards can combine into very many states. Further ones are not kept. */
const MAX_PLACES = 4096;

export interface PathRule {
  readonly segments: readonly string[];
  /** None where the path is allowed in strict mode. */
  readonly dataClass?: DataClass;
  /** Whether the class's redactor shows some of the text. */
  readonly showsText?: boolean;
  readonly passes?: boolean;
}

/** What is wrong with a path, if anything. It does not quote the path. */
export function pathProblem(path: unknown): string | undefined {
  if (typeof path !== 'string' || path === '')
    return 'A path is keys joined by dots, such as user.email.';
  if (/[[\]]/.test(path))
    return 'A path has no brackets. Write items.0.name, items.*.name or headers.x-api-key.';
  for (const segment of path.split('.')) {
    if (segment === '') return 'A path cannot have an empty key. Remove the extra dot.';
    if (segment !== segment.trim())
      return 'A key in a path cannot start or end with a space. Remove it.';
    if (segment.includes('*') && segment !== '*' && segment !== '**') {
      return 'A wildcard stands for whole keys. Put * or ** alone between dots.';
    }
  }
  return undefined;
}

export function parsePath(path: string, call: string): string[] {
  const problem = pathProblem(path);
  if (problem === undefined) return path.toLowerCase().split('.');
  throw new TypeError(
    `${call} got a bad path${typeof path === 'string' ? `, ${JSON.stringify(path)}` : ''}. ${problem}`,
  );
}

/** A point in one path: the segment that comes next, or the path's end. */
interface Position {
  readonly rule: PathRule;
  readonly segment: string | undefined;
}

class Automaton {
  readonly positions: Position[];
  private readonly places = new Map<string, Place>();

  constructor(rules: readonly PathRule[]) {
    this.positions = rules.flatMap((rule) =>
      [...rule.segments, undefined].map((segment) => ({ rule, segment })),
    );
  }

  get isFull(): boolean {
    return this.places.size >= MAX_PLACES;
  }

  place(reached: readonly number[], strict: boolean): Place {
    const live = new Set(reached);
    // `**` also matches no key. A set's iterator visits what is added on the way.
    for (const at of live) if (this.positions[at]!.segment === '**') live.add(at + 1);
    const sorted = [...live].sort((a, b) => a - b);
    const id = `${strict}:${sorted}`;
    const place = this.places.get(id) ?? new Place(this, sorted, strict);
    if (!this.isFull) this.places.set(id, place);
    return place;
  }
}

/** What the paths and strict mode say about one place in a record. */
export class Place {
  /** The class of the last added path that ends here. */
  readonly dataClass: DataClass | undefined;
  /** Whether unclassified leaves here are redacted. */
  readonly strict: boolean;
  /** Whether no rule applies here or anywhere below. */
  readonly isFree: boolean;
  /** Whether an unclassified leaf here stays as it is. */
  readonly showsLeaves: boolean;
  private readonly showsText: boolean;
  private readonly passes: boolean;
  private readonly next = new Map<string, Place | null>();
  private other: Place | undefined;
  private lenient: Place | undefined;

  constructor(
    private readonly automaton: Automaton,
    private readonly live: readonly number[],
    strict: boolean,
  ) {
    const positions = live.map((at) => automaton.positions[at]!);
    const ended = positions.filter(({ segment }) => segment === undefined).map(({ rule }) => rule);
    const match = ended.findLast((rule) => rule.dataClass);
    this.dataClass = match?.dataClass;
    this.showsText = match?.showsText === true;
    this.passes = match?.passes === true;
    this.strict = strict && ended.every((rule) => rule.dataClass);
    this.showsLeaves = !this.strict && match === undefined;
    this.isFree = !this.strict && positions.every(({ rule }) => !rule.dataClass);
    for (const { segment } of positions)
      if (segment && segment[0] !== '*') this.next.set(segment, null);
  }

  static root(rules: readonly PathRule[], strict: boolean): Place {
    const automaton = new Automaton(rules);
    const starts = automaton.positions.flatMap((_, at, all) =>
      all[at - 1]?.segment === undefined ? at : [],
    );
    return automaton.place(starts, strict);
  }

  /** The same place with strict mode off, here and below. Paths still apply. */
  get trusted(): Place {
    return this.strict ? (this.lenient ??= this.automaton.place(this.live, false)) : this;
  }

  /** The place of the value under `key`. A key with dots counts as nested keys. */
  step(key: string | number): Place {
    if (this.isFree || this.live.length === 0) return this;
    if (typeof key === 'number') return this.advance(String(key));
    const lower = key.toLowerCase();
    if (!lower.includes('.')) return this.advance(lower);

    let place: Place | undefined;
    let match: Place | undefined;
    for (const segment of lower.split('.')) {
      place = (place ?? this).advance(segment);
      if (place.dataClass === undefined) continue;
      // As in a nested record, a rule that shows text leaves deeper rules their say.
      if (!place.showsText) return place;
      if (match === undefined || match.passes) match = place;
    }
    return match ?? place!;
  }

  private advance(key: string): Place {
    const known = this.next.get(key);
    if (known) return known;
    if (known === undefined && this.other) return this.other;

    const reached = this.live.flatMap((at) => {
      const { segment } = this.automaton.positions[at]!;
      return segment === '**' ? at : segment === '*' || segment === key ? at + 1 : [];
    });
    const place = this.automaton.place(reached, this.strict);
    if (this.automaton.isFull) return place;
    if (known === null) this.next.set(key, place);
    else this.other = place;
    return place;
  }
}
