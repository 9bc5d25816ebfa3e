// The values that validators quote when they refuse them.
import type { Place } from '@blackbar/search';
import { all, fields, hasAny, keyIs } from '../keys/rules.js';
import type { ClassOf } from '../standard.js';
import { after, upTo } from './ranges.js';

export function validatorPlaces(classOf: ClassOf): Place {
  const content = classOf('UserContent');
  return {
    // An issue of zod or Valibot.
    keys: fields(
      'input',
      content,
      all(
        keyIs(/^input$/),
        (_, holder) => Array.isArray(holder!.path) && hasAny(holder, ['message']),
      ),
      { isFallback: true },
    ),
    // Joi, and then Yup.
    phrases: [
      after('with value "', /" with value "/g, upTo(/" (?:fails to match|matches the)/g), content),
      after('value was: `', /final value was: `"?/g, upTo(/"?`/g), content),
    ],
  };
}
