// Writes plain objects and arrays as JSON while the walk redacts them, with no copy in between.
// A copy for one `JSON.stringify` makes a pino line a third slower on Node 20. The
// writer holds no rule: it asks the walk about every value. A property test holds the two equal.
import { isObject } from '@blackbar/classify';
import type { Fields, Place, Walk } from '@blackbar/engine';
import { type Before, keyText } from './key-text.js';
import { escaped } from './quote.js';

const { hasOwnProperty } = Object.prototype;

function numberJson(value: number): string {
  return Number.isFinite(value) ? '' + value : 'null';
}

/** The JSON of a result of the walk. Throws for a bigint, where the form keeps one. */
function jsonOf(shown: unknown, key: string | number): string | undefined {
  if (typeof shown === 'string') return `"${escaped(shown)}"`;
  if (typeof shown === 'number') return numberJson(shown);
  if (typeof shown === 'boolean') return shown ? 'true' : 'false';
  if (typeof (shown as Fields | null | undefined)?.toJSON !== 'function')
    return JSON.stringify(shown);
  // In a holder, so that `toJSON` is told its key.
  const lead = `{${JSON.stringify(String(key))}:`;
  return JSON.stringify({ [key]: shown }).slice(lead.length, -1) || undefined;
}

export class JsonWriter {
  private before: Before = ',';

  /** `json` is the text to go on from. */
  constructor(
    private readonly walk: Walk,
    private json: string,
  ) {}

  /** All that has been written. */
  get text(): string {
    return this.before === '",' ? this.json + '"' : this.json;
  }

  /**
   * Adds `,"key":value` of a holder with no marks. At a cycle, a bigint or a failure it adds
   * nothing and returns false, as pino has its own way with those.
   */
  tryMember(holder: Fields, key: string, value: unknown, place: Place): boolean {
    const { walk, json, before } = this;
    const { values } = walk.budget;
    const depth = walk.ancestors.length;
    walk.hasCycle = false;
    walk.stopsAtCycle = true;
    try {
      this.member(holder, key, value, place);
      if (!walk.hasCycle) return true;
    } catch {
      walk.ancestors.length = depth;
    } finally {
      walk.stopsAtCycle = false;
    }
    walk.budget.values = values;
    this.json = json;
    this.before = before;
    return false;
  }

  /** Adds a member whose value is JSON already, unless there is none. */
  writtenMember(key: string, json: string | undefined): void {
    if (json === undefined) return;
    this.json = this.json + keyText(key).lead(this.before, false) + json;
    this.before = ',';
  }

  // Small, so that the compiler puts it into the loop.
  private member(holder: Fields, key: string, value: unknown, place: Place): void {
    if (typeof value === 'string') {
      if (this.walk.keepsField(key, value, place)) return this.stringMember(key, value);
    } else if (typeof value === 'number' && this.walk.keepsField(key, value, place)) {
      return this.writtenMember(key, numberJson(value));
    }
    this.otherMember(holder, key, value, place);
  }

  private otherMember(holder: Fields, key: string, value: unknown, place: Place): void {
    if (isObject(value)) {
      const inner = place.step(key, value, holder);
      if (this.walk.entersPlain(value, inner)) {
        this.json += keyText(this.walk.key(key, place)).lead(this.before, false);
        return this.entered(value, inner);
      }
    }
    const shown = this.walk.member(holder, key, value, place);
    if (typeof shown === 'string') this.stringMember(this.walk.key(key, place), shown);
    else if (shown !== undefined) this.writtenMember(this.walk.key(key, place), jsonOf(shown, key));
  }

  private stringMember(key: string, text: string): void {
    this.json = this.json + keyText(key).lead(this.before, true) + escaped(text);
    this.before = '",';
  }

  private entered(value: Fields, place: Place): void {
    if (Array.isArray(value)) this.items(value, place);
    else this.fields(value, place);
    this.walk.ancestors.pop();
    this.before = ',';
  }

  private items(list: unknown[], place: Place): void {
    const { length } = list;
    for (let at = 0; at < length; at++) {
      const isLast = this.walk.isSpent();
      this.json += at === 0 ? '[' : ',';
      const item = list[at];
      const inner = place.step(at, item, list);
      if (isObject(item) && this.walk.entersPlain(item, inner)) this.entered(item, inner);
      else this.json += jsonOf(this.walk.visit(item, inner, at), at) ?? 'null';
      if (isLast) break;
    }
    this.json += length === 0 ? '[]' : ']';
  }

  private fields(holder: Fields, place: Place): void {
    this.before = '{';
    for (const key in holder) {
      if (!hasOwnProperty.call(holder, key)) continue;
      const isLast = this.walk.isSpent(key);
      this.member(holder, key, holder[key], place);
      if (isLast) break;
    }
    this.json += closing(this.before);
  }
}

function closing(before: Before): string {
  return before === ',' ? '}' : before === '{' ? '{}' : '"}';
}
