// `code` and `key` are too common to be key names, and are credentials in some queries.
import type { RuleTable } from '@blackbar/search';
import { all, fields, hasAny, isOpaque, keyIs, textOf } from '../keys/rules.js';
import type { ClassOf } from '../standard.js';

const PARAMETER = /(?:[?&#]|^(?=[^\s&]+&))(code|key)=([^\s&#"'<>\\]+)/g;
const OAUTH_PARAMETER = /(?:^|[?&#])(?:state|grant_type|redirect_uri)=/;

const isRandom = (text: string): boolean =>
  /^[\w.~%-]+$/.test(text) && /\d/.test(text) && isOpaque(text, 20);

export function oauthPlaces(classOf: ClassOf): RuleTable {
  const dataClass = classOf('Credential');
  return {
    keys: fields(
      'code',
      dataClass,
      all(
        keyIs(/^code$/),
        (value, holder) =>
          hasAny(holder, ['grant_type', 'redirect_uri']) ||
          (hasAny(holder, ['state']) && isOpaque(textOf(value), 16)),
      ),
      { beside: ['grant_type', 'redirect_uri', 'state'] },
    ),
    phrases: [
      {
        cues: ['code=', 'key='],
        find(text, found) {
          const isOauth = OAUTH_PARAMETER.test(text);
          for (const { 0: pair, 1: name, 2: value = '', index } of text.matchAll(PARAMETER)) {
            const isCredential =
              name === 'code'
                ? (isOauth && value.length >= 6) || isRandom(value)
                : isRandom(value) && !/[.%]/.test(value);
            const end = index + pair.length;
            if (isCredential) found.push({ start: end - value.length, end, dataClass });
          }
        },
      },
    ],
  };
}
