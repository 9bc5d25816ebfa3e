/** A cue that ends at the character just read. */
export interface Hit {
  /** The index of its list. */
  readonly owner: number;
  readonly length: number;
}

/**
 * An Aho-Corasick automaton, so a character costs two table reads however many cues there are:
 * `state = moves[state + columns[code]]`, from state 0.
 */
export interface CueTable {
  readonly columns: Uint8Array;
  readonly moves: Int32Array;
  /** Some cue ends at each state from here up. */
  readonly firstHit: number;
  /** By `(state - firstHit) / WIDTH`. */
  readonly hits: readonly (readonly Hit[])[];
}

/** The moves of one state. */
export const WIDTH = 56;
/** Letters outside ASCII share the last columns, at the price of a rare false cue. */
const SHARED = 8;

function columnsOf(cues: readonly string[]): Uint8Array {
  const columns = new Uint8Array(0x10000).fill(1, 48, 58);
  let used = 2;
  for (const char of new Set(cues.join('').toLowerCase())) {
    const code = char.charCodeAt(0);
    if (columns[code]) continue;
    columns[code] = code < 128 ? used++ : WIDTH - 1 - (code % SHARED);
    const upper = char.toUpperCase();
    if (upper.length === 1) columns[upper.charCodeAt(0)] = columns[code];
  }
  if (used > WIDTH - SHARED)
    throw new RangeError('The cues have too many characters. Raise WIDTH.');
  return columns;
}

interface Node {
  readonly next: (Node | undefined)[];
  readonly hits: Hit[];
  /** The node of the longest proper suffix of this one's text. */
  suffix?: Node;
  state: number;
}

/** The trie's nodes, the shallowest first. Each also has the hits of its suffixes. */
function nodesOf(lists: readonly (readonly string[])[], columns: Uint8Array): Node[] {
  const root: Node = { next: [], hits: [], state: 0 };
  lists.forEach((cues, owner) => {
    for (const cue of cues) {
      let node = root;
      for (let at = 0; at < cue.length; at++) {
        node = node.next[columns[cue.charCodeAt(at)]!] ??= { next: [], hits: [], state: 0 };
      }
      if (!node.hits.some((hit) => hit.owner === owner))
        node.hits.push({ owner, length: cue.length });
    }
  });
  const nodes = [root];
  for (const node of nodes) {
    node.next.forEach((child, column) => {
      let { suffix } = node;
      while (suffix && !suffix.next[column]) suffix = suffix.suffix;
      child!.suffix = suffix?.next[column] ?? root;
      child!.hits.push(...child!.suffix.hits);
      nodes.push(child!);
    });
  }
  return nodes;
}

export function compileCues(lists: readonly (readonly string[])[]): CueTable {
  const columns = columnsOf(lists.flat());
  const nodes = nodesOf(lists, columns);
  const quiet = nodes.filter(({ hits }) => hits.length === 0);
  const hitting = nodes.filter(({ hits }) => hits.length > 0);
  [...quiet, ...hitting].forEach((node, at) => (node.state = at * WIDTH));
  const moves = new Int32Array(nodes.length * WIDTH);
  for (const { state, suffix, next } of nodes) {
    if (suffix) moves.copyWithin(state, suffix.state, suffix.state + WIDTH);
    next.forEach((child, column) => (moves[state + column] = child!.state));
  }
  return { columns, moves, firstHit: quiet.length * WIDTH, hits: hitting.map(({ hits }) => hits) };
}
