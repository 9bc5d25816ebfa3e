// What is special about errors: their chief parts are not enumerable, their name may come from
// code, and their stack repeats their message.
import {
  builtinOf,
  type DataClass,
  formatStack,
  isObject,
  orFailed,
  planOf,
  quotesIn,
  type RecordPlan,
  RedactedError,
  shownKeysOf,
  stackFrames,
  stored,
  thrownNameOf,
  trackedValuesOf,
  TRUNCATED,
} from '@blackbar/classify';
import type { Place } from '../places/place.js';
import type { Fields, Visitor } from '../sinks/sink.js';

/** The name of an error's type. Unlike its `name`, it comes from code and so is no data. */
export function errorNameOf(value: object): string | undefined {
  if (value instanceof RedactedError) return 'RedactedError';
  return builtinOf(value) === 'error' ? thrownNameOf(value) : undefined;
}

/**
 * A stack repeats its error's message. So where that is not shown as it is, this gives a new stack: the
 * shown message and the true frames. It goes by the keys of `holder`, to cover serialised errors too.
 */
export function stackFor(
  walk: Visitor,
  holder: Fields,
  stack: string,
  place: Place,
  plan: RecordPlan | undefined,
): string | undefined {
  const message = walk.read(holder, 'message');
  if (typeof message !== 'string') return undefined;
  const isHidden = plan !== undefined && shownKeysOf(holder, plan, ['message']).length === 0;
  // A message that is only searched needs no care: the same search finds the same in the stack.
  const inner = place.step('message');
  const isRuled = plan?.marks.has('message') || inner.dataClass !== undefined || inner.strict;
  let shown: unknown = message;
  if (isHidden) shown = '';
  else if (isRuled) shown = walk.member(holder, 'message', message, place, plan);
  if (shown === message && !place.strict) return undefined;
  if (!walk.budget.spendText(stack.length)) return walk.replace(TRUNCATED);
  walk.ledger.keepResults();
  const header = `${errorNameOf(holder) ?? 'Error'}: ${shown}`;
  return walk.replace(formatStack(header, stackFrames(stack, message)));
}

/** Where a mark or a path takes an error's message, or the error whole, the message's copies must follow. */
export function noteError(
  walk: Visitor,
  error: Fields,
  place: Place,
  dataClass: DataClass | undefined = place.dataClass,
): void {
  const { ledger, rules } = walk;
  ledger.addScope(trackedValuesOf(error));
  const plan = planOf(error);
  if ((plan === undefined && place.isFree) || builtinOf(error) !== 'error') return;
  const { message } = error;
  const mark = plan?.marks.get('message');
  const ruling = typeof mark === 'object' ? mark : (dataClass ?? place.step('message').dataClass);
  const isHidden = plan !== undefined && shownKeysOf(error, plan, ['message']).length === 0;
  const isTaken = isHidden || (ruling && !rules.passes(ruling));
  if (typeof message === 'string' && isTaken && !(ruling && walk.isToken(message, ruling)))
    ledger.addErrorMessage(message, () => (isHidden ? '' : walk.token(message, ruling!)));
  for (const [text, shown] of plan ? quotesIn(error, plan) : [])
    ledger.addErrorMessage(text, () => shown);
}

/** The fields by which an error leads to others. The last two are a `SuppressedError`'s. */
const LINKS = ['cause', 'errors', 'error', 'suppressed'];
const MAX_LINKED = 1000;

/** What was thrown, and all that it links to. Never throws. */
export function linkedTo(thrown: unknown): Set<Fields> {
  const all = new Set(isObject(thrown) ? [thrown] : []);
  for (const error of all) {
    const links = LINKS.flatMap((key) => orFailed(() => [stored(error, key)].flat()));
    for (const link of links) if (isObject(link) && all.size < MAX_LINKED) all.add(link);
  }
  return all;
}

/** An error, or what a serializer made of one. */
export function isErrorLike(value: object): boolean {
  return 'message' in value && 'stack' in value;
}
