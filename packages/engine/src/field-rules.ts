// Turns the marks of a class into key rules, for copies of its records that have lost the class.
import { marksOfClass, SECRET } from '@blackbar/classify';
import { keyProblem, type KeyRule } from '@blackbar/search';
import { isErrorLike } from './walk/errors.js';

const CALL = 'classifyFieldsOf()';

const lettersOf = (name: string): string => name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

/** Takes the whole name in any spelling, as in a row or `user[email]`, and not `fileName` for `name`. */
function isNamed(name: string): NonNullable<KeyRule['when']> {
  const letters = lettersOf(name);
  const describesErrors = /^(?:name|message|stack)$/.test(name);
  return (_value, holder, key) => {
    if (describesErrors && holder !== undefined && isErrorLike(holder)) return false;
    if (key === name) return true;
    const last = key.split(/[.[\]]/).findLast((part) => /\D/.test(part));
    return lettersOf(last ?? '') === letters;
  };
}

function rulesOfClass(type: unknown): KeyRule[] {
  const rules = [...marksOfClass(type, CALL)].flatMap(([words, mark]): KeyRule | [] => {
    if (mark === 'shown' || keyProblem(words) !== undefined) return [];
    const when = isNamed(words);
    return mark === 'hidden'
      ? { words, when, field: 'hidden', dataClass: SECRET }
      : { words, when, field: 'whole', dataClass: mark };
  });
  if (rules.length > 0) return rules;
  throw new TypeError(
    `${CALL} found no marked field in ${(type as { name: string }).name || 'a class'}. Mark its fields with @loggedAs or @notLogged before this call.`,
  );
}

export function fieldRulesOf(types: readonly unknown[]): KeyRule[] {
  return (types.length > 0 ? types : [undefined]).flatMap(rulesOfClass);
}

/** The last of two rules for a name wins, so those that hide come last. */
export function inOrder(rules: readonly KeyRule[]): KeyRule[] {
  return [...rules].sort((a, b) => Number(a.field === 'hidden') - Number(b.field === 'hidden'));
}
