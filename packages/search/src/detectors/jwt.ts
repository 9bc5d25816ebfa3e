import { codeAt, endOf, isAlphanumeric } from './chars.js';
import type { Detector } from './detector.js';

/** Base64 of `{"`, or of a brace and white space. */
const HEADER = /e(?:y[JA]|w[ok0])[\w-]*={0,2}/y;
/** Claims and a signature, which may be empty or cut off. */
const SIGNED = /\.e(?:y[JAI]|w[ok0]|30)[\w-]*={0,2}(?:\.(?:[\w-]+={0,2})?)?/y;
/** The four other parts of an encrypted token, or a payload that is not JSON and its signature. */
const OPAQUE = /\.[\w-]*\.[\w-]{16,}(?:\.[\w-]+\.[\w-]{16,})?/y;

export function jwt(): Detector {
  return {
    kind: 'Credential',
    cues: ['eyJ', 'eyA', 'ewo', 'ewk', 'ew0'],
    read(text, at, report) {
      const isInWord = isAlphanumeric(codeAt(text, at - 1));
      if (isInWord && !text.startsWith('eyJhbGci', at) && !text.startsWith('eyJ0eXAi', at))
        return at;
      const header = endOf(HEADER, text, at);
      if (header - at < 12) return header;
      let end = endOf(SIGNED, text, header);
      if (end < 0) end = endOf(OPAQUE, text, header);
      if (end < 0) return header;
      report(at, end);
      return end;
    },
  };
}
