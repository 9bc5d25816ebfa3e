// Whether an instance is copied depends on all that it leads to, through shared parts and cycles. So
// the data is first read once, as a graph, and only then copied. Neither step recurses, as a chain
// of linked entities can be longer than the stack is deep.
import { dataPlanOf, planOf } from '../marks/plan.js';
import { askOrms, columnsOf, getterResultsOf, isOperator, rowOf } from '../models/index.js';
import {
  builtinOf,
  defineHidden,
  isPlainObject,
  isUint8Array,
  setField,
} from '../values/objects.js';
import { orFailed } from '../values/placeholder.js';
import { type Fields, isObject } from '../values/protocol.js';
import { dataKeysOf, errorKeysOf } from '../values/record-keys.js';
import { opened, stepTo } from './opening.js';

const INDEX = /^(?:0|[1-9]\d*)$/;

class Node {
  /** Keys and values, with a node in place of each object. */
  readonly parts: [unknown, unknown][] = [];
  readonly holders: Node[] = [];
  holdsClassified = false;
  /** Whether it only wraps its one part, which is a related entity or a list of them. */
  isRelation = false;
  copy: unknown;

  constructor(
    readonly value: Fields,
    readonly path = '',
  ) {}

  /** Sets `holdsClassified` here and on every node that leads here. */
  markHoldsClassified(): void {
    const waiting: Node[] = [this];
    for (const node of waiting) {
      if (node.holdsClassified) continue;
      node.holdsClassified = true;
      for (const holder of node.holders) waiting.push(holder);
    }
  }
}

function readValue(given: unknown, path: string, holder: Node, nodes: Map<object, Node>): unknown {
  const value = opened(given, path);
  if (!Object.is(value, given)) holder.markHoldsClassified();
  if (!isObject(value)) return value;
  let node = nodes.get(value);
  if (node === undefined) {
    nodes.set(value, (node = new Node(value, path)));
    if (dataPlanOf(value)) node.markHoldsClassified();
  }
  node.holders.push(holder);
  if (node.holdsClassified) holder.markHoldsClassified();
  return node;
}

function readParts(node: Node, nodes: Map<object, Node>): void {
  const { value, parts, path } = node;
  const read = (part: unknown, step: string): unknown => readValue(part, path + step, node, nodes);
  const builtin = builtinOf(value);
  if (builtin === 'array') {
    const items = askOrms('itemsOf', value) ?? value;
    // The stored items are copied, but a container that a getter makes of one must be noticed.
    for (const key of items === value ? [] : Object.keys(value))
      read(
        orFailed(() => value[key]),
        `[${key}]`,
      );
    // Going by keys keeps a sparse array sparse.
    for (const key of Object.keys(items))
      if (INDEX.test(key)) parts.push([key, read(items[key], `[${key}]`)]);
  } else if (builtin === 'map' || builtin === 'set') {
    // Positions stand for the keys of a map, which are often data.
    for (const [key, item] of (value as unknown as Map<unknown, unknown>).entries()) {
      const step = `[${parts.length}]`;
      parts.push([builtin === 'map' ? read(key, step) : undefined, read(item, step)]);
    }
  } else if (builtin !== 'date' && builtin !== 'url' && builtin !== 'bytes') {
    const isPlain = isPlainObject(value);
    // A query may hold a container on purpose, for its column to convert.
    if (!isPlain && !planOf(value) && askOrms('isSql', value)) return;
    const relation = isPlain ? undefined : askOrms('relationOf', value);
    node.isRelation = relation !== undefined;
    if (relation) return void parts.push(['', read(relation.related, '')]);
    const row = isPlain ? undefined : rowOf(value);
    if (row && planOf(value)) node.markHoldsClassified();
    for (const [key, field] of row ? getterResultsOf(value) : []) read(field, stepTo(key));
    const fields = row ?? value;
    // A query's operators may be symbols. Without them a condition would match more rows.
    const operators = isPlain ? Object.getOwnPropertySymbols({ ...value }).filter(isOperator) : [];
    for (const key of [...dataKeysOf(fields), ...operators]) {
      const field = fields[key];
      if (typeof field !== 'function') parts.push([key, read(field, stepTo(String(key)))]);
    }
  }
}

/** Whether an instance is one value, such as a decimal or an error, which a copy of its fields would ruin. */
function isValueObject({ value, parts }: Node): boolean {
  if (isPlainObject(value)) return false;
  return (
    parts.length === 0 ||
    builtinOf(value) !== undefined ||
    'toJSON' in value ||
    Symbol.toPrimitive in value ||
    askOrms('isScalar', value) === true
  );
}

function copyOfBytes(bytes: object): unknown {
  // Buffer's own `slice` shares memory; this one copies, and keeps the type.
  return isUint8Array(bytes) ? Uint8Array.prototype.slice.call(bytes) : structuredClone(bytes);
}

/** The nodes whose copies are still empty, and whether each is a row or lies in one. */
type Unfilled = Map<Node, boolean>;

/** Inside a row, a related model is a row too. */
function copyOf(node: unknown, isInRow: boolean, unfilled: Unfilled): unknown {
  if (!(node instanceof Node)) return node;
  if (node.copy !== undefined) return node.copy;
  const { value } = node;
  if (node.isRelation)
    return node.holdsClassified ? copyOf(node.parts[0]![1], isInRow, unfilled) : value;
  const source: unknown = value;
  const builtin = builtinOf(value);
  const isModel = !isPlainObject(value) && columnsOf(value) !== undefined;
  switch (builtin) {
    case 'date':
      return new Date(source as Date);
    case 'url':
      return new URL((source as URL).href);
    case 'bytes':
      return askOrms('typedBytesOf', value) ?? copyOfBytes(value);
    case 'set':
      node.copy = new Set();
      break;
    case 'map':
      node.copy = new Map();
      break;
    case 'array':
      node.copy = new Array(value.length);
      break;
    default:
      if (!node.holdsClassified && !(isModel && isInRow) && isValueObject(node)) return value;
      node.copy = isPlainObject(value) ? {} : (askOrms('emptyCopyOf', value) ?? {});
  }
  unfilled.set(node, isInRow || isModel);
  return node.copy;
}

function fill({ value, parts, copy }: Node, isInRow: boolean, unfilled: Unfilled): void {
  for (const [key, part] of parts) {
    const item = copyOf(part, isInRow, unfilled);
    if (copy instanceof Set) copy.add(item);
    else if (copy instanceof Map) copy.set(copyOf(key, false, unfilled), item);
    else setField(copy as Fields, key as string, item);
  }
  for (const key of builtinOf(value) === 'error' ? errorKeysOf({}, []) : [])
    if (!Object.hasOwn(copy as Fields, key))
      defineHidden(copy as Fields, key, opened(value[key], `.${key}`));
}

export function plainCopy(record: unknown): unknown {
  const nodes = new Map<object, Node>();
  const root = readValue(record, '', new Node({}), nodes);
  for (const node of nodes.values()) readParts(node, nodes);
  const unfilled: Unfilled = new Map();
  const copy = copyOf(root, false, unfilled);
  for (const [node, isInRow] of unfilled) fill(node, isInRow, unfilled);
  return copy;
}
