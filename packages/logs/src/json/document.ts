// A JSON document of any size, indented or not. What is small enough is redacted as one record. A
// larger object or list is entered, and each of its members is a record, so little is ever held.
import { TRUNCATED } from '@blackbar/classify';
import type { Fields, Ledger, Place } from '@blackbar/engine';
import { CUT, hasBadBytes } from '../account.js';
import type { Records } from '../records.js';
import { COLUMNS, columnsOf } from '../tables/columns.js';
import { JsonEditor } from './editor.js';
import { parseRecord } from './parse.js';
import { Skim } from './skim.js';

/** In characters. */
export const MAX_RECORD = 2 ** 18;
export const MAX_TEXT = 2 ** 24;

/** Each text is searched for the values of at most so many earlier members. */
const MAX_EARLIER = 16;

const HEAD = /^\s*(?:("(?:[^"\\]|\\.){0,1024}")\s*:\s*)?/;
/** A log as one list. Its records are kept apart, however few they are. */
const RECORDS = /^\s*\[\s*\{/;

/** An object or a list that has been entered. */
interface Level {
  readonly isList: boolean;
  /** Whether its items are the log's records, at which paths start. */
  readonly isRecords: boolean;
  readonly place: Place;
  readonly path: readonly (string | number)[];
  index: number;
  /** The short members so far, which a rule may need beside a later one. */
  readonly fields: Fields;
  /** The names of its rows' cells, if it is a query's result. */
  readonly columns: readonly string[] | undefined;
  /** The values redacted in earlier members, here and further out, whose copies are still looked for. */
  earlier: Earlier | undefined;
}

interface Earlier {
  readonly ledger: Ledger;
  readonly count: number;
}

/** What is left once a document has ended, or has turned out not to be JSON. */
export interface Rest {
  readonly text: string;
  /** The number of its first line. */
  readonly line: number;
  readonly isBroken: boolean;
}

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

export class JsonDocument {
  /** Whether any member has been written. */
  hasBegun = false;
  private readonly levels: Level[] = [];
  private skim = new Skim(true);
  /** The member so far. */
  private held = '';
  /** Whether the rest of a string that is too long is being passed over. */
  private isDropping = false;
  /** Whether the member has turned out to be neither an object nor a list. */
  private isLeaf = false;

  constructor(
    private readonly records: Records,
    private readonly write: (text: string) => void,
    /** The number of the line on which `held` starts. */
    private line: number,
  ) {}

  /** Whether a line that was cut short has taken a record or a line of text in. */
  get holdsOtherLine(): boolean {
    return this.skim.hasStrayWord || (!this.hasBegun && this.held.includes('\n{"'));
  }

  /** Takes the next piece, with its line break if it has one. */
  push(piece: string): Rest | undefined {
    let text = piece;
    for (let at = 0; ;) {
      const end = this.skim.endIn(text, at);
      if (this.skim.isBroken) return this.rest(text.slice(at), true);
      const part = text.slice(at, end < 0 ? undefined : end);
      if (!this.isDropping) this.held += part;
      else this.line += countLines(part);

      const isList =
        this.levels.length === 0 && this.held.length - part.length < 64 && RECORDS.test(this.held);
      if (isList || (this.held.length > MAX_RECORD && this.hasLevel())) {
        if (this.levels.length >= this.records.rules.limits.depth)
          return this.rest(text.slice(at + part.length), true);
        text = this.enter(isList) + text.slice(at + part.length);
        at = 0;
      } else if (end < 0) {
        if (this.held.length > MAX_TEXT) return this.drop();
        return undefined;
      } else {
        if (!this.member()) return this.rest(text.slice(end), true);
        if (this.levels.length === 0) return this.rest(text.slice(end), false);
        this.write(text[end]!);
        at = end + 1;
        if (text[end] !== ',') this.leave();
        if (this.levels.length === 0) return this.rest(text.slice(at), false);
        this.skim = new Skim(false);
      }
    }
  }

  /** What is held when the input ends early, or has a line that cannot be read. */
  end(): Rest {
    return this.rest('', true);
  }

  private rest(text: string, isBroken: boolean): Rest {
    return { text: this.held + text, line: this.line, isBroken };
  }

  /** Whether the member at hand is an object or a list. */
  private hasLevel(): boolean {
    // Reading the start of `held` copies it all, so that is done once.
    if (this.isLeaf) return false;
    const head = this.held.slice(0, 4096);
    this.isLeaf = !/[{[]/.test(head[HEAD.exec(head)![0].length] ?? '');
    return !this.isLeaf;
  }

  /** Writes the member up to its first bracket, and returns the rest of what is held. */
  private enter(isRecords: boolean): string {
    const { held, records } = this;
    const [head, literal] = HEAD.exec(held)!;
    const outer = this.levels.at(-1);
    const isList = held[head.length] === '[';
    const key = literal === undefined ? (outer?.index ?? 0) : keyOf(literal);
    const record = records.jsonWalk(head);
    let shown = key;
    if (outer && typeof key === 'string')
      shown =
        record.damage && hasBadBytes(key) ? record.cutDamaged() : record.walk.key(key, outer.place);
    record.report(this.line);

    const isInner = outer !== undefined && !outer.isRecords;
    const place = isInner ? outer.place.step(key, undefined, outer.fields) : records.rules.root;
    const path = isInner ? [...outer.path, shown === key ? key : 0] : [];
    if (outer) outer.index++;
    this.levels.push({
      isList,
      isRecords,
      place: perLeaf(place),
      path,
      index: 0,
      fields: {},
      columns: isInner && isList ? columnsOf(outer.fields, key) : undefined,
      earlier: isInner ? outer.earlier : undefined,
    });
    this.write(
      (shown === key ? head : head.replace(literal!, () => JSON.stringify(shown))) +
        held[head.length],
    );
    this.line += countLines(head);
    this.held = '';
    this.skim = new Skim(false);
    return held.slice(head.length + 1);
  }

  private leave(): void {
    const { earlier } = this.levels.pop()!;
    const outer = this.levels.at(-1);
    if (outer?.isList === false) outer.earlier = earlier;
  }

  /** Replaces a string that is too long with a marker, and keeps its key. */
  private drop(): Rest | undefined {
    if (!this.skim.unclosed) return this.end();
    this.records.account.problem(CUT, this.line);
    this.held = `${HEAD.exec(this.held)![0]}"${TRUNCATED}"`;
    this.isDropping = true;
    return undefined;
  }

  /** Redacts and writes the member that is held, unless it is not JSON. */
  private member(): boolean {
    const { held, records } = this;
    const outer = this.levels.at(-1);
    const level = outer?.isRecords && /^\s*\{/.test(held) ? undefined : outer;
    const text = level === undefined ? held : level.isList ? `[${held}]` : `{${held}}`;
    let data: Fields;
    try {
      data = parseRecord(text) as Fields;
    } catch {
      return false;
    }
    const record = records.jsonWalk(text, level?.earlier?.ledger);
    record.path.push(...(level?.path ?? []));
    const holder = level?.isList === false ? withFields(data, level.fields, held) : data;
    const shown = record.run(() =>
      new JsonEditor(record, text).redact(
        holder,
        level?.place ?? records.rules.root,
        level?.index,
        level?.columns,
      ),
    );
    record.report(this.line);
    this.write(level === undefined ? shown : shown.slice(1, -1));
    if (level !== undefined) level.index++;
    const count = (level?.earlier?.count ?? 0) + 1;
    const { ledger } = record.walk;
    // The items of a list are records of their own.
    if (level?.isList === false && count <= MAX_EARLIER && ledger.asParent() === ledger)
      level.earlier = { ledger, count };
    this.line += countLines(held);
    this.held = '';
    this.isDropping = this.isLeaf = false;
    this.hasBegun = true;
    return true;
  }
}

function keyOf(literal: string): string {
  try {
    return JSON.parse(literal) as string;
  } catch {
    return literal.slice(1, -1);
  }
}

/** What is too large to be hashed whole has each of its values redacted instead. */
function perLeaf(place: Place): Place {
  return place.dataClass === undefined ? place : place.eachAs(place.dataClass);
}

/** Gives `member` with the `earlier` fields beside it, and adds it to those if it is short or names columns. */
function withFields(member: Fields, earlier: Fields, text: string): Fields {
  const all = { ...earlier, ...member };
  const isShort = text.length < 256 && Object.keys(all).length <= 16;
  if (isShort || COLUMNS.some((key) => Array.isArray(member[key])))
    Object.defineProperties(earlier, Object.getOwnPropertyDescriptors(member));
  return all;
}
