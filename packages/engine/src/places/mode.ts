import type { KeyRule } from '@blackbar/search';
import type { PathPoint, PathStep } from './path-tree.js';

/** What a place inherits from those above it, or is told by its key. */
export interface Mode<Place = unknown> {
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
  /** What its key makes of an object here, such as a person. A list hands it on to its items. */
  readonly context: string | undefined;
  /** The nearest of the user's own key rules, which goes on where a preset's class stops. */
  readonly ownRule: KeyRule | undefined;
  /** For a pair of OTLP: the place of its value. */
  readonly valuePlace: Place | undefined;
  /** Whether this is inside the wrapping of such a value. */
  readonly isWrapped: boolean;
}

export const MODE_KEYS = [
  'keyRule',
  'isBelowKey',
  'isPlain',
  'role',
  'strict',
  'isExempt',
  'list',
  'isFlat',
  'context',
  'ownRule',
  'valuePlace',
  'isWrapped',
] as const;

export const isSameMode = (a: Mode, b: Mode): boolean =>
  MODE_KEYS.every((key) => a[key] === b[key]);

type Outer = Pick<Mode, 'strict' | 'isExempt' | 'keyRule' | 'ownRule'>;

/** What a key's `rule` changes. An inner key's rule beats an outer one's. */
export function ruledBy(
  from: Outer,
  rule: KeyRule | undefined,
): Pick<Mode, 'keyRule' | 'ownRule' | 'isBelowKey' | 'isPlain' | 'context'> {
  const own = rule?.dataClass ? rule : undefined;
  const keyRule = own ?? (rule?.describes ? from.ownRule : from.keyRule);
  return {
    keyRule,
    ownRule: own && own.rank === undefined ? own : from.ownRule,
    isBelowKey: keyRule !== undefined && own === undefined,
    isPlain: rule?.isPlain === true,
    context: own ? undefined : rule?.opens,
  };
}

/** The mode after a step. An exemption beats a key rule. */
export function arriving(from: Outer, { allowed, exempt }: PathStep, rule?: KeyRule): Mode<never> {
  const isExempt = from.isExempt || exempt;
  const ruled = ruledBy(from, rule);
  return {
    strict: from.strict && !allowed,
    isExempt,
    keyRule: isExempt ? undefined : ruled.keyRule,
    ownRule: isExempt ? undefined : ruled.ownRule,
    isBelowKey: ruled.isBelowKey,
    isPlain: ruled.isPlain,
    context: ruled.context,
    role: undefined,
    list: undefined,
    isFlat: false,
    valuePlace: undefined,
    isWrapped: false,
  };
}
