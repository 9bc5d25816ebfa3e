// These start from the default lists of Sentry, Rails, Django and Elastic APM. Those match any part
// of a key, as in `*key` and `*session*`. Here such words count only in a phrase, or by their value.
import { isObject } from '@blackbar/classify';
import type { RuleTable } from '@blackbar/search';
import type { ClassOf } from '../standard.js';
import {
  all,
  inText,
  isNoHandle,
  isOpaque,
  isSet,
  keys,
  looksOpaque,
  matches,
  textOf,
  type When,
} from './rules.js';

/** A phrase also matches when it is run together, so `new password` is here for `newpassword`. */
const PASSWORDS = `password, passwords, passwd, pass phrase, pass code, new password, old password,
  current password, confirm password, user password, admin password, root password, db password,
  pg password, mysql pwd, password hash, password digest, password salt, password confirm,
  password confirmation, password repeat, password again, security answer, seed phrase,
  password new, password old, password current, password plain, password plain text,
  password text, password raw, password value, recovery phrase, recovery code, recovery codes, backup code, backup codes`;

const SECRETS = `secret, secrets, client secret, app secret, api secret, jwt secret, secret key base,
  secret string, secret value, authorization, jwt, csrf, xsrf, code verifier, client assertion,
  saml response, saml assertion, auth code, authorization code, verification code, reset code`;

const KEYS = `api key, api keys, access key, access key id, aws access key id, secret key,
  private key, signing key, encryption key, master key, license key, account key, app key,
  application key, auth key, session key, subscription key, functions key, shared key, hmac key,
  ssh key, api key value, service role key`;

const TOKENS = `access token, refresh token, id token, auth token, api token, bearer token,
  session token, security token, oauth token, reset token, csrf token, xsrf token,
  csrf middleware token, access tokens, refresh tokens`;

/** Cursors, handles, and the tokens of parsers and language models. */
const OTHER_TOKENS = `page token, next token, continuation token, pagination token, sync token,
  resume token, cancel token, cancellation token, idempotency token, client request token,
  unexpected token, first token, per token, max token, bos token, eos token, pad token, stop token`;

/** The shell's `PWD` is a folder. */
const isNoFolder: When = (value) => !/^(?:[/~]|[A-Za-z]:[\\/])/.test(textOf(value));

/** The option of `fetch`, and the header of CORS. */
const isNoMode: When = (value) => !/^(?:include|omit|same-origin|true)$/.test(textOf(value));

/** A kernel logs `SID=S-1-5-18` for an account. */
const isSessionId: When = (value) => isOpaque(textOf(value)) && !/^S-1-/.test(textOf(value));

/** A variable such as `LOG_KEY`. In any other spelling, most keys are a cache's or a file's. */
const isKeyVariable: When = (value, _holder, key) =>
  /^(?!.*(?:PUBLIC|PUBLISHABLE|CACHE|IDEMPOTENCY|PARTITION|OBJECT|GPG))[A-Z\d_]{1,64}_KEY$/.test(
    key,
  ) && isOpaque(textOf(value), 20);

const holdsOpaqueText: When = (value) =>
  isObject(value) && Object.values(value).some((item) => isOpaque(textOf(item), 16));

export function credentialKeys(classOf: ClassOf): RuleTable {
  const credential = classOf('Credential');
  const isText: When = (value) => typeof value === 'string';
  return {
    keys: [
      ...keys(`${PASSWORDS}, ${SECRETS}, ${KEYS}, ${TOKENS}`, credential, isSet),
      ...keys('token', credential, all(isSet, inText(isNoHandle))),
      ...keys(OTHER_TOKENS, undefined),
      ...keys('key', credential, isKeyVariable),
      ...keys('token value, token hash', credential, looksOpaque),
      ...keys('mnemonic', credential, matches(/^(?:\S+ ){11}/)),
      ...keys('tokens', credential, holdsOpaqueText),
      ...keys('credential, credentials', credential, all(isSet, isNoMode)),
      ...keys('pwd', credential, all(isSet, isNoFolder)),
      ...keys('pass, pw', credential, all(isText, isNoHandle, isNoFolder)),
      ...keys('session id, j session id, php sess id', credential, all(isSet, inText(isSessionId))),
      ...keys('session, sid', credential, isSessionId),
      ...keys('auth, bearer, signature, sig, salt', credential, looksOpaque),
      ...keys('otp, totp, otp code, mfa code, one time code', credential, matches(/^\S{4}/)),
      ...keys('pin', credential, matches(/^\d{4,8}$/)),
      ...keys('cvv, cvc, security code', credential, isSet),
    ],
  };
}
