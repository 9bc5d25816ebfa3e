// Tells the names that a programmer wrote from data that stands where a name could.
import type { Place } from '@blackbar/engine';

/** Few logs have no field with one of these words in its name. */
const OF_LOGS = /^(?:time|timestamp|ts|date|datetime|level|severity|msg|message|id|raw)$/;
const COMMON =
  /^(?:(?:log|event|record|result|hit|stream|value|row|attribute|user|header|error)s?|entries|req|request|res|response|err|body|data|payload|context|source|host|service|name|status|type|url|path|text|note)$/;

/** A value that meets the conditions of most rules. */
const ANY_VALUE = 'a1b2c3d4e5';

export function wordsOf(name: string): string[] {
  return name.split(/[^\p{L}]+|(?<=[a-z])(?=[A-Z])/u).flatMap((word) => word.toLowerCase() || []);
}

/** The place of a value under `name`, if a rule or a path takes that value. */
export function ruledUnder(name: string, place: Place): Place | undefined {
  const inner = place.step(name, ANY_VALUE);
  return (inner.dataClass ?? inner.keyRule) && inner;
}

export const isLogField = (name: string): boolean =>
  wordsOf(name).some((word) => OF_LOGS.test(word));

const isCommon = (word: string): boolean => COMMON.test(word) || OF_LOGS.test(word);

export const isCommonField = (name: string): boolean =>
  isCommon(name) || wordsOf(name).some(isCommon);
