import { isObject, isUint8Array, typeNameOf } from '@blackbar/classify';

export interface HashOptions {
  /** Runs before hashing, so that two spellings of one value get one token. */
  normalize?: (text: string) => string;
}

/** A misspelt option would silently weaken a rule, so it is refused. */
export function checkOptions(owner: string, options: unknown, known: readonly string[]): void {
  const isRecord = isObject(options) && !ArrayBuffer.isView(options);
  if (
    !isRecord ||
    Object.entries(options).some(([key, value]) => value !== undefined && !known.includes(key))
  ) {
    throw new TypeError(`${owner} takes only the options { ${known.join(', ')} }.`);
  }
}

export function checkCount(owner: string, name: string, value: unknown, least = 0): number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return value as number;
  throw new RangeError(`${owner} needs \`${name}\` to be a whole number, ${least} or more.`);
}

export function checkChar(owner: string, char: unknown): string {
  if (typeof char === 'string' && [...char].length === 1) return char;
  throw new TypeError(`${owner} needs \`char\` to be one character.`);
}

/** `needs` and `fix` are the two halves of the message, which never shows the key. */
export function checkKey(
  key: unknown,
  least: number,
  most: number,
  needs: string,
  fix: string,
): Uint8Array {
  if (!isUint8Array(key)) {
    const got = key === undefined ? 'none' : `${typeNameOf(key)} in place of a Uint8Array`;
    const decode =
      typeof key === 'string' ? " Decode it first, as with Buffer.from(text, 'base64')." : '';
    throw new TypeError(`${needs} and got ${got}.${decode} ${fix}`);
  }
  if (key.length < least || key.length > most)
    throw new RangeError(`${needs} and got ${key.length}. ${fix}`);
  return key;
}

export function prefixOf(owner: string, keyId: unknown): string {
  if (keyId === undefined) return '';
  // A token is searched for as it is written, so it has nothing that JSON would escape.
  const isText = typeof keyId === 'string' && /^[^\p{C}\s"\\]+$/u.test(keyId);
  if (isText || Number.isSafeInteger(keyId)) return `${keyId}:`;
  throw new TypeError(
    `${owner} needs \`keyId\` to be a whole number, or a name with no spaces, quotes or backslashes.`,
  );
}

export function withNormalize(
  owner: string,
  hash: (text: string) => string,
  { normalize }: HashOptions,
): (text: string) => string {
  if (normalize === undefined) return hash;
  if (typeof normalize !== 'function')
    throw new TypeError(`${owner} needs \`normalize\` to be a function from text to text.`);
  return (text) => {
    const normal: unknown = normalize(text);
    if (typeof normal !== 'string')
      throw new TypeError(`${owner}'s \`normalize\` must return a string.`);
    return hash(normal);
  };
}
