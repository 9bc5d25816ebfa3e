// What decorators declare is kept in reflect-metadata, for each prototype. The walk never reads it
// there: it reads a plan, compiled once for each class.
import { DATA_CLASS_KEY, metadata } from '../metadata.js';
import { chainOf, defineHidden, stored } from '../values/objects.js';
import { type Fields, RECORD } from '../values/protocol.js';
import { ownMethodOf } from './own-methods.js';
import { type Mark, type RecordPlan, SHARE_MARKS } from './plan.js';
import { installPrinting, jsonKeysOf } from './printing.js';
import { standInOf } from './stand-in.js';

const DECLARATION_KEY = 'blackbar:record';

export interface Marking {
  readonly mark: Mark;
  /** Whether it leaves the class's JSON alone. */
  readonly isLogOnly?: boolean;
}

export interface FieldMark extends Marking {
  readonly key: string;
  /** When it was written. A subclass's marks are written after its parent's. */
  readonly order: number;
}

interface Declaration {
  readonly fields: FieldMark[];
  hidesUnmarked: boolean;
  isRedacted: boolean;
}

/** Whether any class of errors has marks. A record with such an error may need a patch under any engine. */
export let hasMarkedErrors = false;

let marksWritten = 0;
let plans = new WeakMap<object, RecordPlan>();

export function fieldMark(key: string, mark: Mark, isLogOnly = false): FieldMark {
  return { key, mark, isLogOnly, order: marksWritten++ };
}

function declarationOf(prototype: object): Declaration | undefined {
  return metadata.getOwnMetadata(DECLARATION_KEY, prototype) as Declaration | undefined;
}

/** Where two marks meet, the one that shows less wins, and then the later one. */
function byPrecedence(a: FieldMark, b: FieldMark): number {
  const rank = ({ mark }: FieldMark): number => (mark === 'shown' ? 0 : mark === 'hidden' ? 2 : 1);
  return rank(a) - rank(b) || a.order - b.order;
}

function declarationsOf(prototype: object): Declaration[] {
  return chainOf(prototype).flatMap((link) => declarationOf(link) ?? []);
}

function sortedFields(declarations: Declaration[]): FieldMark[] {
  return declarations.flatMap(({ fields }) => fields).sort(byPrecedence);
}

function changesJson(declarations: Declaration[]): boolean {
  return declarations.some(
    ({ fields, isRedacted }) => isRedacted || fields.some(({ isLogOnly }) => !isLogOnly),
  );
}

function planWith(fields: FieldMark[], prototype: object, declarations: Declaration[]): RecordPlan {
  const chain = chainOf(prototype);
  const marks = new Map(fields.map(({ key, mark }) => [key, mark]));
  const hasReplacedToJson = changesJson(declarations) && ownMethodOf(prototype, 'toJSON');
  const plan: RecordPlan = {
    marks,
    hidesUnmarked: declarations.some((declaration) => declaration.hidesUnmarked),
    isRedacted: declarations.some((declaration) => declaration.isRedacted),
    accessors: [...marks.keys()].filter((key) =>
      chain.some((link) => Object.getOwnPropertyDescriptor(link, key)?.get),
    ),
    jsonKeys: hasReplacedToJson ? jsonKeysOf : undefined,
    standIn: (record, route, key) => standInOf(record as Fields, plan, route, [key]),
  };
  return plan;
}

function compile(prototype: object): RecordPlan {
  const declarations = declarationsOf(prototype);
  // A subclass with no marks of its own may still have a `toJSON` that hides ours.
  installPrinting(prototype, changesJson(declarations));
  const fields = sortedFields(declarations);
  const plan = planWith(fields, prototype, declarations);
  const others = fields.filter(({ isLogOnly }) => !isLogOnly);
  if (others.length === fields.length) return plan;
  const dataPlan = changesJson(declarations) ? planWith(others, prototype, declarations) : null;
  return Object.assign(plan, { dataPlan });
}

function planOfThis(this: object): RecordPlan {
  const parent = Object.getPrototypeOf(this) as object;
  // `this` is usually an instance, but is the marked prototype itself when that is printed.
  const prototype = RECORD in parent ? parent : this;
  let plan = plans.get(prototype);
  if (plan === undefined) plans.set(prototype, (plan = compile(prototype)));
  return plan;
}

function shareMarks(prototype: object, heir: object): true {
  for (const { fields, isRedacted, hidesUnmarked } of heir === prototype
    ? []
    : declarationsOf(prototype))
    declare(heir, fields, isRedacted ? hidesUnmarked : undefined);
  return true;
}

/** Adds marks to a class. `hidesUnmarked` is given where they come from `@redacted`. */
export function declare(
  prototype: object,
  fields: readonly FieldMark[],
  hidesUnmarked?: boolean,
): void {
  const copied = stored(prototype, SHARE_MARKS) as ((heir: object) => true) | undefined;
  defineHidden(prototype, SHARE_MARKS, (heir: object) => shareMarks(prototype, heir));
  copied?.(prototype);

  const declaration = declarationOf(prototype) ?? {
    fields: [],
    hidesUnmarked: false,
    isRedacted: false,
  };
  hasMarkedErrors ||= prototype instanceof Error;
  declaration.fields.push(...fields);
  declaration.hidesUnmarked ||= hidesUnmarked === true;
  declaration.isRedacted ||= hidesUnmarked !== undefined;
  metadata.defineMetadata(DECLARATION_KEY, declaration, prototype);
  const declarations = declarationsOf(prototype);
  for (const { key, mark } of sortedFields(declarations)) {
    if (typeof mark !== 'string') metadata.defineMetadata(DATA_CLASS_KEY, mark, prototype, key);
  }

  Object.defineProperty(prototype, RECORD, { get: planOfThis, configurable: true });
  installPrinting(prototype, changesJson(declarations));
  // Subclasses may have plans already.
  plans = new WeakMap();
}
