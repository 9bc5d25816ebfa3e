export const encoder: TextEncoder = /* @__PURE__ */ new TextEncoder();

/** Looked up once. On each text, V8 does so for each unit after it has met five kinds of string. */
const { charCodeAt } = String.prototype;

/** Below this length a loop beats the fixed cost of calling the encoder. */
const SHORT_TEXT = 28;

/**
 * Writes `text` as UTF-8 at the start of `target` and returns the number of bytes.
 * `target` must have three bytes for each UTF-16 unit. A lone surrogate becomes U+FFFD.
 */
export function writeUtf8(text: string, target: Uint8Array): number {
  const { length } = text;
  if (length > SHORT_TEXT) return encoder.encodeInto(text, target).written;
  // One check after the loop is faster than one for each unit.
  let seen = 0;
  for (let i = 0; i < length; i++) {
    const unit = charCodeAt.call(text, i);
    seen |= unit;
    target[i] = unit;
  }
  return seen < 0x80 ? length : encoder.encodeInto(text, target).written;
}
