// Whether an instance is copied depends on all that it leads to, through shared parts and cycles. So
// the data is first read once, as a graph, and only then copied. Neither step recurses, as entities
// that link to each other make a long way through it.
import {
  builtinOf,
  defineHidden,
  isPlainObject,
  isUint8Array,
  setField,
} from '../values/objects.js';
import { isObject } from '../values/protocol.js';
import { dataKeysOf, errorKeysOf } from '../values/record-keys.js';
import { opened, stepTo } from './opening.js';
import { columnsOf, gottenFrom, isSql, relatedBy, rowOf } from './orm-rows.js';
import { dataPlanOf, type Fields, planOf } from './plan.js';

const INDEX = /^(?:0|[1-9]\d*)$/;

/** The methods by which a class turns its instances into a text, a number or a database's value. */
const CONVERSIONS = ['toJSON', 'toPostgres', 'toBSON', '_bsontype', Symbol.toPrimitive];

class Node {
  /** Keys and values. One that is an object is its node. */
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

  /** Says so of this node, and of all that lead to it. */
  classify(): void {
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
  if (!Object.is(value, given)) holder.classify();
  if (!isObject(value)) return value;
  let node = nodes.get(value);
  if (node === undefined) {
    nodes.set(value, (node = new Node(value, path)));
    if (dataPlanOf(value)) node.classify();
  }
  node.holders.push(holder);
  if (node.holdsClassified) holder.classify();
  return node;
}

function readParts(node: Node, nodes: Map<object, Node>): void {
  const { value, parts, path } = node;
  const read = (part: unknown, step: string): unknown => readValue(part, path + step, node, nodes);
  const builtin = builtinOf(value);
  if (builtin === 'array') {
    const items = (value.isMongooseArrayProxy ? value.__array : value) as Fields;
    for (const [key, item] of items === value ? [] : gottenFrom(value)) read(item, `[${key}]`);
    // By its keys, so that a hole stays one and costs nothing.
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
    if (!isPlain && !planOf(value) && isSql(value)) return;
    const relation = isPlain ? undefined : relatedBy(value);
    node.isRelation = relation !== undefined;
    if (relation) return void parts.push(['', read(relation.related, '')]);
    const row = isPlain ? undefined : rowOf(value);
    if (row && planOf(value)) node.classify();
    for (const [key, field] of row ? gottenFrom(value) : []) read(field, stepTo(key));
    const fields = row ?? value;
    // Sequelize's operators are registered symbols. Without them a condition would match more rows.
    const operators = isPlain
      ? Object.getOwnPropertySymbols({ ...value }).filter(Symbol.keyFor)
      : [];
    for (const key of [...dataKeysOf(fields), ...operators]) {
      const field = fields[key];
      if (typeof field !== 'function') parts.push([key, read(field, stepTo(String(key)))]);
    }
  }
}

/** A copy of its fields would ruin a decimal, an object id or an error. */
function isValueObject({ value, parts }: Node): boolean {
  if (isPlainObject(value)) return false;
  return (
    parts.length === 0 ||
    builtinOf(value) !== undefined ||
    CONVERSIONS.some((method) => method in value)
  );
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
      // Mongoose keeps a UUID as bytes, which BSON would store as another type.
      if (value._subtype && typeof value.toBSON === 'function') return value.toBSON();
      // Buffer's own `slice` shares memory; this one copies, and keeps the type.
      return isUint8Array(value) ? Uint8Array.prototype.slice.call(value) : structuredClone(value);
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
      node.copy = {};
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
