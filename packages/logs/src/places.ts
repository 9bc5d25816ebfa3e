// A place is named by its keys, and a program may use data as keys. Any that could be is left out.
import { isObject } from '@blackbar/classify';
import { type Place, type Rules } from '@blackbar/engine';
import { isCommonField, ruledUnder, wordsOf } from './names.js';

/** A name that a programmer wrote, as against an id, an address or a random key. */
const NAME = /^(?!(?:.*\d){4})(?!.*(?=[A-Za-z]*\d)[A-Za-z\d]{16})[A-Za-z_$@][\w$@.-]{0,47}$/;

/** Most names, which this tells sooner. */
const LETTERS = /^[A-Za-z]{1,48}$/;

/** Whether an object's values are objects of one shape, as in a table by name. */
function isTable(holder: object | undefined): boolean {
  const values: object[] = [];
  for (const key in holder) {
    const value: unknown = holder[key as never];
    if (!isObject(value) || values.push(value) > 2) break;
  }
  return values.length > 1 && new Set(values.map((each) => Object.keys(each).join())).size === 1;
}

/** Two names, as in `Jane.Doe`. A header's are joined by a hyphen. */
const PERSON = /^[A-Z][a-z]+[._][A-Z][a-z]+$/;

/** A key whose own keys are likely to be data: `users`, `byName`, `sessionMap`. */
const COLLECTION = /(?:s|Map|Cache)$|(?:^b|B)y[A-Z_]/;
/** Words that end like a plural, and hold names that a programmer wrote. */
const FIELDS =
  /(?:header|attribute|param|parameter|option|propertie|detail|context|hit|arg|field|tag|label|binding|setting|cookie|statu|^re|s)s$/i;

/** The name of the pair that `holder` is, if that is one that a rule knows. */
function pairNameOf(holder: object | undefined, free: Place): string | undefined {
  const name = isObject(holder) ? (holder.name ?? holder.key) : undefined;
  return typeof name === 'string' && ruledUnder(name, free) ? name : undefined;
}

function isCollection(key: string | number, free: Place): boolean {
  if (typeof key === 'number') return false;
  const isClassified = free.step(key, {}).keyRule !== undefined && !/cookie/i.test(key);
  return isClassified || (COLLECTION.test(key) && !FIELDS.test(key));
}

/** Whether a name is nothing but a rule's words, as `First Name` is. */
function isRuleName(name: string, free: Place): boolean {
  const words = ruledUnder(name, free)?.keyRule?.words;
  return words !== undefined && /^[A-Za-z ._]+$/.test(name) && wordsOf(name).join(' ') === words;
}

/** A record has some key that logs or rules know. An object with none may be a table by name. */
function isRecord(keys: readonly string[], free: Place): boolean {
  return keys.some(isCommonField) || keys.some((key) => NAME.test(key) && ruledUnder(key, free));
}

/** `holders` are the objects that have the last keys of `path`. `rule` is the match's. */
export function placeOf(
  path: readonly (string | number)[],
  holders: readonly object[],
  { free }: Rules,
  rule: string,
  showsTopKeys = false,
): string {
  const names = path.map((key, at) => {
    const holder = holders[at - path.length + holders.length];
    const name = (key === 'value' && pairNameOf(holder, free)) || key;
    if (typeof name !== 'string') return '*';
    if (!LETTERS.test(name) && (!NAME.test(name) || PERSON.test(name)))
      return isRuleName(name, free) ? name : '*';
    if (at > 0) return isTable(holder) || isCollection(path[at - 1]!, free) ? '*' : name;
    if (showsTopKeys && !isTable(holder)) return name;
    const isNamed = rule.startsWith('path ') && `${rule}.`.startsWith(`path ${name}.`);
    return isNamed || isRecord(holder ? Object.keys(holder) : [name], free) ? name : '*';
  });
  return names.join('.');
}
