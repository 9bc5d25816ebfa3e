import { type DataClass, isUint8Array, requireDataClass } from '@blackbar/classify';
import { checkOptions, decodeBase64, KeyProblem, keySizeProblem } from '@blackbar/engine';
import type { StandardKind } from './standard.js';
import { KINDS, type OwnClasses } from './treatments.js';

export interface RecommendedOptions {
  /** Random bytes or their base64: 32 or more, or 16 for SipHash. Leave the property out to have no tokens. */
  key?: string | Uint8Array | undefined;
  /** Goes before each token, with a colon. */
  keyId?: string | number;
  /** Which redactor makes the tokens. The default is `'hmac'`, and `'siphash'` is faster. */
  hash?: 'hmac' | 'siphash';
  /** The company's own class for what is found as each kind. */
  classes?: Partial<Record<StandardKind, DataClass>>;
  /** Normalises what is found as its kind before the hash, whichever of `classes` it gets. */
  normalizeByKind?: boolean;
  /** Redacts all that is unclassified, but for what operations need. */
  strict?: boolean;
  /** For a developer's machine: shows all but credentials. Throws where `NODE_ENV` is `production`. */
  reveal?: boolean;
}

type Hash = NonNullable<RecommendedOptions['hash']>;

export interface CheckedOptions {
  readonly key: Uint8Array | undefined;
  readonly hash: Hash;
  readonly own: OwnClasses;
  readonly normalizeByKind: boolean | undefined;
  readonly strict: boolean;
  readonly reveal: boolean;
}

const CALL = 'recommended()';

function bytesOf(key: unknown, hash: Hash): Uint8Array {
  const makeOne = `Make one with \`blackbar keygen ${hash}\`.`;
  if (key === undefined || key === null) {
    throw new KeyProblem(
      `is missing: check that its variable is set. ${makeOne} To have no tokens, leave \`key\` out.`,
    );
  }
  const bytes = typeof key === 'string' ? decodeBase64(key, makeOne) : key;
  if (!isUint8Array(bytes)) throw new KeyProblem('must be base64 text or a Uint8Array.');
  const problem = keySizeProblem(hash, bytes);
  if (problem === undefined) return bytes;
  throw new KeyProblem(`has ${problem}`);
}

function keyOf(options: RecommendedOptions, hash: Hash): Uint8Array | undefined {
  // An unset variable gives `undefined`, and must not turn the tokens off in silence.
  if (!('key' in options)) {
    const given = (['keyId', 'hash'] as const).find((name) => options[name] !== undefined);
    if (given === undefined) return undefined;
    throw new TypeError(`${CALL} got \`${given}\` and no \`key\`. Give it the key too.`);
  }
  try {
    return bytesOf(options.key, hash);
  } catch (error) {
    throw error instanceof KeyProblem
      ? new TypeError(`The key of ${CALL} ${error.message}`)
      : error;
  }
}

function ownClassesOf({ classes = {} }: RecommendedOptions): OwnClasses {
  checkOptions(`${CALL}, in \`classes\`,`, classes, KINDS);
  if (Symbol.iterator in classes)
    throw new TypeError(`${CALL} needs \`classes\` to be an object: { Email: yourClass }.`);
  const given = KINDS.filter((kind) => kind in classes);
  return Object.fromEntries(
    given.map((kind) => [kind, requireDataClass(classes[kind]!, `${CALL}, for classes.${kind},`)]),
  );
}

function flag(name: string, value: unknown = false): boolean {
  if (typeof value === 'boolean') return value;
  throw new TypeError(`${CALL} needs \`${name}\` to be true or false.`);
}

function isProduction(): boolean {
  try {
    // Written out, since a bundler replaces just this expression where there is no `process`.
    return process.env.NODE_ENV === 'production';
  } catch {
    return false;
  }
}

export function checked(options: RecommendedOptions): CheckedOptions {
  checkOptions(CALL, options, [
    'key',
    'keyId',
    'hash',
    'classes',
    'normalizeByKind',
    'strict',
    'reveal',
  ]);
  const reveal = flag('reveal', options.reveal);
  if (reveal && isProduction()) {
    throw new Error(
      `${CALL} refuses \`reveal\` where NODE_ENV is production, since it shows personal data. Turn it off.`,
    );
  }
  const strict = flag('strict', options.strict);
  const { hash = 'hmac' } = options;
  if (hash !== 'hmac' && hash !== 'siphash')
    throw new TypeError(`${CALL} needs \`hash\` to be 'hmac' or 'siphash'.`);
  const { normalizeByKind } = options;
  flag('normalizeByKind', normalizeByKind);
  return {
    key: keyOf(options, hash),
    hash,
    own: ownClassesOf(options),
    normalizeByKind,
    strict,
    reveal,
  };
}
