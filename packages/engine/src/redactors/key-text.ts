/** What is wrong with a key, in words that follow `The file keys/log-2`. */
export class KeyProblem extends Error {}

/**
 * Takes both alphabets, with or without padding, wrapped or not. `\s` covers a byte-order mark.
 * `makeOne` is the sentence that says how to make a key.
 */
export function decodeBase64(text: string, makeOne: string): Uint8Array {
  const compact = text.replace(/\s/g, '');
  if (compact === '') throw new KeyProblem(`is empty. ${makeOne}`);
  // Hex is valid base64 too, and would silently give another key than other services use.
  if (/^[\da-f]{32,}$/i.test(compact) && /\d/.test(compact) && /\D/.test(compact))
    throw new KeyProblem('holds hex, not base64. Convert it with `xxd -r -p | base64`.');
  try {
    const binary = atob(compact.replaceAll('-', '+').replaceAll('_', '/'));
    return Uint8Array.from(binary, (char) => char.charCodeAt(0));
  } catch {
    throw new KeyProblem(`must hold one key in base64, with no quotes or name. ${makeOne}`);
  }
}
