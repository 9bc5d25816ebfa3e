import { type DataClass, isContainer, isObject, open } from '@blackbar/classify';
import {
  isFlatList,
  isPairValue,
  type KeyMatcher,
  type KeyRule,
  PAIR_NAMES,
  type TextPlace,
  type TextKey,
} from '@blackbar/search';
import { isWhole } from '../walk/whole.js';
import { KeyStep, KeySteps } from './key-steps.js';
import type { PathPoint, PathStep } from './path-tree.js';

const MAX_PLACES_AT_POINT = 256;
/** V8 copies a piece of text up to this length. A longer piece keeps all of its text alive. */
const MAX_COPIED = 12;

/** What a place inherits from those above it, or is told by its key. */
interface Mode {
  readonly strict: boolean;
  readonly isExempt: boolean;
  readonly keyRule: KeyRule | undefined;
  readonly isBelowKey: boolean;
  readonly isPlain: boolean;
  /** Whether the key is that of an id which the program made up, or of a label such as a route. */
  readonly role: 'id' | 'label' | undefined;
  /** For an item that may be a pair: the point of its list, under which the pair's name is a key. */
  readonly list: PathPoint | undefined;
  /** Whether this is a list of names and values in turn. */
  readonly isFlat: boolean;
}

/** An engine's places. Each is made once, so that it can remember where its keys lead. */
export class Places {
  private readonly byPoint = new WeakMap<PathPoint, Place[]>();
  private readonly rules = new Map<DataClass, KeyRule>();
  /** The places that remember a step, once for each. */
  readonly remembering: KeySteps<Place>[] = [];

  constructor(
    readonly keys: KeyMatcher | undefined,
    readonly searchesText: boolean,
    readonly preset: { roleOf(key: string): Mode['role']; readonly reveals?: boolean } | undefined,
  ) {}

  root(point: PathPoint, strict: boolean): Place {
    const mode = { strict, isExempt: false, keyRule: undefined };
    return this.at(point, arriving(mode, point));
  }

  at(point: PathPoint, mode: Mode): Place {
    let places = this.byPoint.get(point);
    if (places === undefined) this.byPoint.set(point, (places = []));
    let place = places.find((known) => isSameMode(known, mode));
    if (place === undefined) {
      place = new Place(this, point, mode);
      if (places.length < MAX_PLACES_AT_POINT) places.push(place);
    }
    return place;
  }

  /** A key rule that gives this class to each leaf. */
  ruleOf(dataClass: DataClass): KeyRule {
    if (!this.rules.has(dataClass)) this.rules.set(dataClass, { words: '', dataClass });
    return this.rules.get(dataClass)!;
  }
}

function isSameMode(a: Mode, b: Mode): boolean {
  return (
    a.keyRule === b.keyRule &&
    a.isBelowKey === b.isBelowKey &&
    a.isPlain === b.isPlain &&
    a.role === b.role &&
    a.strict === b.strict &&
    a.isExempt === b.isExempt &&
    a.list === b.list &&
    a.isFlat === b.isFlat
  );
}

/** The mode after a step. An exemption beats a key rule, and an inner key's rule an outer one's. */
function arriving(
  from: Pick<Mode, 'strict' | 'isExempt' | 'keyRule'>,
  { allowed, exempt }: PathStep,
  keyRule?: KeyRule,
): Mode {
  const isExempt = from.isExempt || exempt;
  return {
    strict: from.strict && !allowed,
    isExempt,
    keyRule: isExempt ? undefined : keyRule?.dataClass ? keyRule : from.keyRule,
    isBelowKey: from.keyRule !== undefined && keyRule?.dataClass === undefined,
    isPlain: keyRule?.isPlain === true,
    role: undefined,
    list: undefined,
    isFlat: false,
  };
}

function hasNoFields(value: unknown): boolean {
  return !isObject(value) || (Array.isArray(value) ? !value.some(isObject) : isWhole(value));
}

/** Node keeps an outgoing header as a pair under its name: `authorization: ['Authorization', …]`. */
function repeatsKey(key: string, value: unknown): boolean {
  if (!Array.isArray(value) || value.length !== 2) return false;
  return typeof value[0] === 'string' && value[0].toLowerCase() === key;
}

/** In a command's arguments, a flag names the value after it. */
function isFlag(item: unknown): boolean {
  return typeof item === 'string' && /^--[\w-]+$/.test(item);
}

function ruleFor(
  rules: readonly KeyRule[],
  value: unknown,
  holder: Record<string, unknown> | undefined,
  key: string,
): KeyRule | undefined {
  for (const rule of rules)
    if (rule.when === undefined || rule.when(value, holder, key)) return rule;
  return undefined;
}

function ruleInText(
  rules: readonly KeyRule[],
  { key, holder }: TextKey,
  value: () => string | undefined,
): KeyRule | undefined {
  const fields = holder?.();
  // Of a key that is there twice, the data has only the last value.
  const parsed = fields && typeof fields[key] !== 'string' ? fields[key] : undefined;
  return ruleFor(rules, parsed ?? value(), fields, key as string);
}

function pairNameIn(holder: Record<string, unknown>): string | undefined {
  // The descriptor, so that no getter runs for this.
  const names = PAIR_NAMES.map((key) => Object.getOwnPropertyDescriptor(holder, key)?.value);
  return names.find((name) => typeof name === 'string');
}

/** What an engine's paths, key rules and strict mode say about one place in a record. */
export class Place implements Mode, TextPlace {
  /** The class of the last added path that ends here. */
  readonly dataClass: DataClass | undefined;
  readonly pathName: string | undefined;
  /** Whether unclassified leaves here are redacted. */
  readonly strict: boolean;
  readonly isExempt: boolean;
  readonly keyRule: KeyRule | undefined;
  readonly isBelowKey: boolean;
  readonly isPlain: boolean;
  readonly role: Mode['role'];
  readonly list: PathPoint | undefined;
  readonly isFlat: boolean;
  /** Whether key rules or the search of text apply. Paths go on inside exempt text too. */
  readonly searches: boolean;
  /** Whether no rule applies, here or anywhere below. */
  readonly isFree: boolean;
  readonly paths: TextPlace['paths'];
  /** Whether the keys of an object here are searched, as a program may use data as keys. */
  readonly searchesKeys: boolean;
  private readonly steps: KeySteps<Place>;
  private namesIndex: boolean | undefined;
  private readonly ruled = new Map<KeyRule, Place>();
  /** That of an item with no fields and of one with some, where no path names an index. */
  private readonly items: (Place | undefined)[] = [undefined, undefined];

  constructor(
    private readonly places: Places,
    private readonly point: PathPoint,
    mode: Mode,
  ) {
    this.steps = new KeySteps(places.remembering, (key) => this.learn(key));
    this.dataClass = point.dataClass;
    this.pathName = point.pathName;
    this.strict = mode.strict;
    this.isExempt = mode.isExempt;
    this.keyRule = mode.keyRule;
    this.isBelowKey = mode.isBelowKey;
    this.isPlain = mode.isPlain;
    this.role = mode.role;
    this.list = mode.list;
    this.isFlat = mode.isFlat;
    const { keys, searchesText } = places;
    this.searches = mode.isExempt
      ? searchesText && point.leadsToClass
      : searchesText || keys !== undefined;
    this.searchesKeys = searchesText && !mode.isExempt;
    this.paths = !point.leadsToClass ? 'none' : point.takesAnyKey ? 'any key' : 'named key';
    this.isFree = !mode.strict && !point.leadsToClass && !this.searches;
  }

  /** The same place with strict mode off, here and below. */
  get trusted(): Place {
    return this.strict ? this.with({ strict: false }) : this;
  }

  /** The same place with only paths left, as for a value that is declared safe. */
  get declaredSafe(): Place {
    return this.searches
      ? this.with({ strict: false, isExempt: true, keyRule: undefined })
      : this.trusted;
  }

  /** A place below which each text and number has a class, for what is too large to be taken whole. */
  eachAs(dataClass: DataClass): Place {
    return this.places.at(
      this.point.nowhere,
      arriving(this, this.point.nowhere, this.places.ruleOf(dataClass)),
    );
  }

  get unruled(): Place {
    return this.keyRule === undefined ? this : this.with({ keyRule: undefined });
  }

  /** The place of `holder[key]`, which is `value`. A rule with a condition needs the last two. */
  step(key: string | number, value?: unknown, holder?: object): Place {
    if (this.isFree) return this;
    if (typeof key === 'number') return this.item(key, value, holder);
    const fields = holder as Record<string, unknown> | undefined;
    const name =
      isPairValue(key) && fields && this.places.searchesText ? pairNameIn(fields) : undefined;
    if (name !== undefined) return this.pair(this.list ?? this.point, name, key, value);

    const { place, undecided } = this.stepOf(key);
    if (undecided === undefined && place.keyRule === undefined && !place.point.allowedLeaf)
      return place;
    // Where containers show, a key rule must judge what is in one.
    const judged = this.places.preset?.reveals && isContainer(value) ? open(value) : value;
    const rule = undecided && ruleFor(undecided, judged, fields, key);
    const next = place.point.allowedLeaf && hasNoFields(value) ? place.trusted : place;
    if ((rule ?? next.keyRule) && this.places.searchesText && repeatsKey(key, value))
      return next.with({ keyRule: this.keyRule, list: this.point });
    return rule === undefined ? next : next.under(rule);
  }

  /** What follows from a key alone, whatever its value. */
  stepOf(key: string): KeyStep<Place> {
    return this.steps.of(key);
  }

  /** The same place, once `rule` has been found to hold for its key. */
  private under(rule: KeyRule): Place {
    let place = this.ruled.get(rule);
    if (place === undefined) {
      place = this.with(
        rule.dataClass ? { keyRule: rule, isBelowKey: false } : { isPlain: rule.isPlain === true },
      );
      this.ruled.set(rule, place);
    }
    return place;
  }

  /** As `step`, for a key inside a text. */
  inText(found: TextKey, value: () => string | undefined): Place {
    const { key, phrase, pairName } = found;
    if (pairName !== undefined) return this.pair(this.list ?? this.point, pairName, key, value());
    if (typeof key === 'string' && phrase === undefined && key.length <= MAX_COPIED) {
      const { place, undecided } = this.stepOf(key);
      const rule = undecided && ruleInText(undecided, found, value);
      return rule === undefined ? place : place.under(rule);
    }
    const rules = typeof key === 'string' ? this.places.keys?.rulesFor(phrase ?? key) : undefined;
    const rule = rules?.length ? ruleInText(rules, found, value) : undefined;
    const step = this.point.step(key);
    if (typeof key === 'number')
      return this.places.at(step.point, {
        ...arriving(this, step),
        isBelowKey: this.isBelowKey,
        list: this.point,
      });
    return step === this.point && (rule ?? this.keyRule ?? this.list) === undefined && !this.isPlain
      ? this
      : this.places.at(step.point, arriving(this, step, rule));
  }

  private with(changes: Partial<Mode>): Place {
    const { strict, isExempt, keyRule, isBelowKey, isPlain, role, list, isFlat } = this;
    const mode = { strict, isExempt, keyRule, isBelowKey, isPlain, role, list, isFlat };
    return this.places.at(this.point, Object.assign(mode, changes));
  }

  private learn(key: string): KeyStep<Place> {
    const { places } = this;
    const step = this.point.step(key);
    const rules = this.isExempt || step.exempt ? [] : (places.keys?.rulesFor(key) ?? []);
    const isDecided = rules[0]?.when === undefined;
    const mode = arriving(this, step, isDecided ? rules[0] : undefined);
    const place = places.at(step.point, {
      ...mode,
      role: places.preset?.roleOf(key),
      isFlat: places.searchesText && isFlatList(key),
    });
    // An error's stack is made again, and a pair's value has the rules of its name.
    const isSpecial =
      key === 'stack' || isPairValue(key) || (!isDecided && rules.some((rule) => !rule.isPlain));
    const hasRule = isSpecial || place.strict || (place.dataClass ?? place.keyRule) !== undefined;
    const isQuiet = this.isFree || !hasRule;
    return new KeyStep<Place>(this, key, place, isQuiet, isDecided ? undefined : rules);
  }

  private item(index: number, value: unknown, holder: object | undefined): Place {
    const { searchesText } = this.places;
    const name: unknown = searchesText && index > 0 && Array.isArray(holder) && holder[index - 1];
    if (typeof name === 'string') {
      if (this.isFlat ? index % 2 === 1 : isFlag(name) && !isFlag(value))
        return this.pair(this.point, name, index, value);
      if (this.list && !this.isFlat && (holder as unknown[]).length === 2)
        return this.pair(this.list, name, index, value);
    }
    const kind = searchesText && isObject(value) ? 1 : 0;
    const known = this.items[kind];
    if (known !== undefined) return known;
    const step = this.point.step(index);
    const list = kind === 1 ? this.point : undefined;
    const place = this.places.at(step.point, {
      ...arriving(this, step),
      isBelowKey: this.isBelowKey,
      list,
    });
    if (!(this.namesIndex ??= this.point.namesIndex)) this.items[kind] = place;
    return place;
  }

  /** The value of a pair stands both under its own `key` here, and under its `name` in `list`. */
  private pair(list: PathPoint, name: string, key: string | number, value: unknown): Place {
    const own = this.point.step(key);
    const named = list.step(name);
    // OpenTelemetry wraps each value in an object that says its type, which must keep its shape.
    const isWrapped = isObject(value) && /^[a-z]+Value$/.test(Object.keys(value)[0] ?? '');
    const inner = isWrapped ? Object.values(value)[0] : value;
    const { dataClass, leadsToClass } = named.point;
    const rule =
      isWrapped && dataClass
        ? this.places.ruleOf(dataClass)
        : ruleFor(this.places.keys?.rulesFor(name) ?? [], inner, undefined, name);
    const isNamed =
      !own.point.dataClass && (dataClass ? !isWrapped : leadsToClass && !own.point.leadsToClass);
    return this.places.at(
      (isNamed ? named : own).point,
      arriving(arriving(this, own), named, rule),
    );
  }
}
