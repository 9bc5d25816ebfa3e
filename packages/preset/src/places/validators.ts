// The values that validators and parsers quote when they refuse them.
import type { Phrase, RuleTable } from '@blackbar/search';
import { all, fields, hasAny, keyIs, type When } from '../keys/rules.js';
import type { ClassOf } from '../standard.js';
import { after, type Reader, readScalars, upTo } from './ranges.js';

/** Each part of an object or a list, so that its copies are found, or else the one value. */
function partsOr(read: Reader): Reader {
  return (text, from, values) =>
    (text[from] === '{' || text[from] === '[' ? readScalars : read)(text, from, values);
}

/** Of zod or Valibot. */
const isIssue: When = (_, holder) => Array.isArray(holder!.path) && hasAny(holder, ['message']);
const isAjvError: When = (_, holder) => hasAny(holder, ['instancePath']);

export function validatorPlaces(classOf: ClassOf): RuleTable {
  const content = classOf('UserContent');
  const quoted = (cue: string, opening: RegExp, read: Reader): Phrase =>
    after(cue, opening, read, content);
  return {
    keys: [
      ...fields('input', content, all(keyIs(/^input$/), isIssue), { isFallback: true }),
      ...fields('data', content, all(keyIs(/^data$/), isAjvError), {
        isFallback: true,
        beside: ['instancePath'],
      }),
    ],
    phrases: [
      // Joi, Yup and zod 3.
      quoted('with value "', /" with value "/g, upTo(/" (?:fails to match|matches the)/g)),
      quoted('value was: `', /final value was: `"?/g, upTo(/"?`/g)),
      quoted(", received '", /enum value\. Expected '.{1,512}?, received '/g, upTo(/'(?!\w)|\n/g)),
      // Mongoose.
      quoted(
        'failed for value',
        /Cast to [\w[\] ]{1,32} failed for value "/g,
        partsOr(upTo(/" (?:\(type \w+\) )?at path |\n/g)),
      ),
      quoted(
        '` is not a valid',
        /(?:^|\W)`(?=[^`]{1,256}` is not a valid enum value)/g,
        upTo(/`/g),
      ),
      quoted('` (`', /Path `[^`]{1,128}` \(`/g, upTo(/`(?:, length \d+)?\)|\n/g)),
      quoted('` is invalid (', /Path `[^`]{1,128}` is invalid \(/g, upTo(/\)\.|\n/g)),
      quoted('with value `', /for path `[^`]{1,128}` with value `/g, upTo(/[`\n]/g)),
      // GraphQL.
      quoted(
        'got invalid value',
        /" got invalid value (?:"|(?=[{[]))/g,
        partsOr(upTo(/"(?:;| at ")|\n/g)),
      ),
      // `JSON.parse`.
      quoted(
        'is not valid JSON',
        /Unexpected token '.{1,2}', (?:\.\.\.)?"(?=[^]{1,40}"(?:\.\.\.)? is not valid JSON)/g,
        upTo(/"(?:\.\.\.)? is not valid JSON/g),
      ),
    ],
  };
}
