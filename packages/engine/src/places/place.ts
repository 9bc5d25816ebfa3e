import { type DataClass, isContainer, isObject, open } from '@blackbar/classify';
import {
  fitsKey,
  isFlag,
  isFlatList,
  isPairValue,
  isWrapped,
  isWrappedPair,
  isWrapping,
  type KeyMatcher,
  type KeyRule,
  pairNameIn,
  repeatsKey,
  siblingsIn,
  type TextKey,
  type TextPlace,
  unwrapped,
} from '@blackbar/search';
import { isWhole } from '../walk/whole.js';
import { ruleFor, ruleInText } from './conditions.js';
import { KeyStep, KeySteps } from './key-steps.js';
import { arriving, isSameMode, type Mode, MODE_KEYS, ruledBy } from './mode.js';
import type { PathPoint, PathStep } from './path-tree.js';

const MAX_PLACES_AT_POINT = 256;
/** V8 copies a piece of text up to this length. A longer piece keeps all of its text alive. */
const MAX_COPIED = 12;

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
    const mode = { strict, isExempt: false, keyRule: undefined, ownRule: undefined };
    return this.at(point, arriving(mode, point));
  }

  at(point: PathPoint, mode: Mode<Place>): Place {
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

function hasNoFields(value: unknown): boolean {
  return !isObject(value) || (Array.isArray(value) ? !value.some(isObject) : isWhole(value));
}

/** What an engine's paths, key rules and strict mode say about one place in a record. */
export class Place implements Mode<Place>, TextPlace {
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
  readonly context: string | undefined;
  readonly ownRule: KeyRule | undefined;
  readonly valuePlace: Place | undefined;
  readonly isWrapped: boolean;
  /** Whether key rules or the search of text apply. Paths go on inside exempt text too. */
  readonly searches: boolean;
  /** Whether no rule applies, here or anywhere below. */
  readonly isFree: boolean;
  readonly paths: TextPlace['paths'];
  /** Whether the keys of an object here are searched, as a program may use data as keys. */
  readonly searchesKeys: boolean;
  readonly steps: KeySteps<Place>;
  private withoutRule: Place | undefined;
  /** Most keys in a text have no rule and no path, and so lead to one place. */
  private lastInText: { readonly step: PathStep; readonly place: Place } | undefined;
  private namesIndex: boolean | undefined;
  private readonly ruled = new Map<KeyRule, Place>();
  /** That of an item with no fields and of one with some, where no path names an index. */
  private readonly items: (Place | undefined)[] = [undefined, undefined];

  constructor(
    private readonly places: Places,
    private readonly point: PathPoint,
    mode: Mode<Place>,
  ) {
    this.steps = new KeySteps<Place>(this, places.remembering, (key) => this.learn(key));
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
    this.context = mode.context;
    this.ownRule = mode.ownRule;
    this.valuePlace = mode.valuePlace;
    this.isWrapped = mode.isWrapped;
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
      ? this.with({ strict: false, isExempt: true, keyRule: undefined, ownRule: undefined })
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
    return this.keyRule === undefined
      ? this
      : (this.withoutRule ??= this.with({ keyRule: undefined, ownRule: undefined }));
  }

  /** The place of `holder[key]`, which is `value`. A rule with a condition needs the last two. */
  step(key: string | number, value?: unknown, holder?: object): Place {
    if (this.isFree) return this;
    if (typeof key === 'number') return this.item(key, value, holder);
    if (this.valuePlace !== undefined && key === 'value') return this.valuePlace;
    const fields = holder as Record<string, unknown> | undefined;
    const name =
      isPairValue(key) && fields && this.places.searchesText ? pairNameIn(fields) : undefined;
    const named =
      name === undefined ? undefined : this.pair(this.list ?? this.point, name, key, value);
    if (named && !this.isUntaken(named)) return named;

    const { place, undecided } = this.stepOf(key);
    if (undecided === undefined && place.keyRule === undefined && !place.point.allowedLeaf)
      return named ?? place;
    // Where containers show, a key rule must judge what is in one.
    const judged = this.places.preset?.reveals && isContainer(value) ? open(value) : value;
    const rule = undecided && ruleFor(undecided, judged, fields, key, this.context);
    const next = place.point.allowedLeaf && hasNoFields(value) ? place.trusted : place;
    if ((rule ?? next.keyRule) && this.places.searchesText && repeatsKey(key, value))
      return next.with({ keyRule: this.keyRule, list: this.point });
    return rule === undefined ? (named ?? next) : next.under(rule);
  }

  /** Whether a pair's name has given its value no class, so that the other fields beside it may. */
  private isUntaken(named: Place): boolean {
    return (
      (named.dataClass ?? named.keyRule) === undefined &&
      !named.isExempt &&
      named.strict === this.strict
    );
  }

  /** Those of a key's rules that can hold here. `phrase` is the key with the words before it. */
  private rulesFor(key: string, phrase = key): readonly KeyRule[] {
    const rules = this.places.keys?.rulesFor(phrase) ?? [];
    if (rules.length === 0) return rules;
    const isHere = (context: string): boolean =>
      context === this.context || context === this.keyRule?.opens;
    return rules.filter((rule) => fitsKey(rule, key, isHere));
  }

  /** What follows from a key alone, whatever its value. */
  stepOf(key: string): KeyStep<Place> {
    return this.steps.of(key);
  }

  /** The same place, once `rule` has been found to hold for its key. */
  private under(rule: KeyRule): Place {
    let place = this.ruled.get(rule);
    if (place === undefined) {
      place = this.with(ruledBy(this, rule));
      this.ruled.set(rule, place);
    }
    return place;
  }

  /** As `step`, for a key inside a text. */
  inText(found: TextKey, value: () => string | undefined): Place {
    const { key, phrase } = found;
    const fields = isPairValue(key) ? found.holder?.() : undefined;
    if (fields !== undefined) return this.step(key, fields[key], fields);
    if (found.pairName !== undefined)
      return this.pair(this.list ?? this.point, found.pairName, key, value());
    if (typeof key === 'string' && phrase === undefined && key.length <= MAX_COPIED) {
      const { place, undecided } = this.stepOf(key);
      const rule = undecided && ruleInText(undecided, found, value, this.context);
      return rule === undefined ? place : place.under(rule);
    }
    const rules = typeof key === 'string' ? this.rulesFor(key, phrase) : undefined;
    const rule = rules?.length ? ruleInText(rules, found, value, this.context) : undefined;
    if (typeof key === 'number') return this.itemAt(key, 1);
    const step = this.point.step(key);
    if (rule !== undefined) return this.places.at(step.point, arriving(this, step, rule));
    if (
      step === this.point &&
      (this.keyRule ?? this.list ?? this.context) === undefined &&
      !this.isPlain
    )
      return this;
    if (this.lastInText?.step !== step)
      this.lastInText = { step, place: this.places.at(step.point, arriving(this, step)) };
    return this.lastInText.place;
  }

  private with(changes: Partial<Mode<Place>>): Place {
    const mode = Object.fromEntries(MODE_KEYS.map((key) => [key, this[key]]));
    return this.places.at(this.point, Object.assign(mode, changes) as unknown as Mode<Place>);
  }

  private learn(key: string): KeyStep<Place> {
    const { places } = this;
    if (this.isWrapped && isWrapping(key))
      return new KeyStep<Place>(
        this,
        key,
        this,
        !this.strict && this.keyRule === undefined,
        undefined,
      );
    const step = this.point.step(key);
    const rules = this.isExempt || step.exempt ? [] : this.rulesFor(key);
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
    const place = this.itemAt(index, searchesText && isObject(value) ? 1 : 0);
    if (!searchesText || !isWrappedPair(value) || !Array.isArray(holder)) return place;
    // A path may name the pair's own fields, as `attributes.*.value` does.
    const named = this.unwrapping.step(
      value.key,
      unwrapped(value.value),
      siblingsIn(holder, index),
    );
    const own = place.point.step('value').point;
    if (own.dataClass || (own.leadsToClass && !named.point.leadsToClass)) return place;
    const strict = place.strict && !own.allowed && named.strict;
    const valuePlace = (named.dataClass ? named.eachAs(named.dataClass) : named).with({
      isWrapped: true,
      strict,
    });
    return place.with({ keyRule: undefined, isWrapped: false, valuePlace });
  }

  private get unwrapping(): Place {
    return this.isWrapped ? this.with({ isWrapped: false }) : this;
  }

  /** `kind` is 1 for an item that may have fields, and so be a pair. */
  private itemAt(index: number, kind: 0 | 1): Place {
    const known = this.items[kind];
    if (known !== undefined) return known;
    const step = this.point.step(index);
    const { isBelowKey, context, isWrapped } = this;
    const list = kind === 1 ? this.point : undefined;
    const place = this.places.at(step.point, {
      ...arriving(this, step),
      isBelowKey,
      context,
      isWrapped,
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
    const hasWrapping = isWrapped(value);
    const inner = hasWrapping ? unwrapped(value) : value;
    const { dataClass, leadsToClass } = named.point;
    const rule =
      hasWrapping && dataClass
        ? this.places.ruleOf(dataClass)
        : ruleFor(
            this.rulesFor(name).filter(({ describes }) => !describes),
            inner,
            undefined,
            name,
          );
    const isNamed =
      !own.point.dataClass && (dataClass ? !hasWrapping : leadsToClass && !own.point.leadsToClass);
    return this.places.at(
      (isNamed ? named : own).point,
      arriving(arriving(this, own), named, rule),
    );
  }
}
