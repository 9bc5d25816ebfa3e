import { codeAt, endOf, holds, isAlphanumeric, isDigit, isHex } from './chars.js';
import type { Detector } from './detector.js';
import { ipv4Of } from './ipv4.js';

const DOTTED_REST = /(?:\.\d{1,3}){3}/y;
/** A fingerprint or a dump. */
const MORE_GROUPS = /:(?:[\da-f]{1,4}:[\da-f]|\d*[a-f][\da-f]*\b)/iy;
/** Below 100: loopback and IPv4 in disguise. From fc00 up: private, link-local and multicast. */
const PUBLIC = /(?!00|f[c-f])/iy;
const AFTER_GROUP = /(?<=(?<![\w-])[\da-f]{1,4}::?|::)/iy;

/** Where the address that starts at `start` ends, or -1. A ninth group may be a port, as Java writes it. */
function addressEnd(text: string, start: number): number {
  let at = start;
  let groups = 0;
  let isShortened = false;
  let hasDigit = false;
  while (isHex(codeAt(text, at))) {
    const first = at;
    for (; at - first < 5 && isHex(codeAt(text, at)); at++) hasDigit ||= isDigit(codeAt(text, at));
    if (at - first > 4) {
      at = first - 1;
      break;
    }
    groups++;
    const dotted = codeAt(text, at) === 46 ? endOf(DOTTED_REST, text, at) : -1;
    if (dotted >= 0) {
      if (ipv4Of(text, first, dotted) < 0) return -1;
      at = dotted;
      groups++;
      break;
    }
    if (groups === 8 || codeAt(text, at) !== 58) break;
    if (codeAt(text, at + 1) === 58) {
      if (isShortened) return -1;
      isShortened = true;
      at += 2;
    } else if (isHex(codeAt(text, at + 1))) at++;
  }
  if (isAlphanumeric(codeAt(text, at)) || codeAt(text, at) === 95 || !hasDigit) return -1;
  if (!isShortened) return groups === 8 && !holds(MORE_GROUPS, text, at) ? at : -1;
  // With few groups it could be a name in C++ or a Redis key, unless it is in the range now in use.
  const isInUse = codeAt(text, start) === 50 && groups > 1;
  return groups < 8 && (groups > 3 || isInUse) ? at : -1;
}

export function ipv6(): Detector {
  return {
    kind: 'IpAddress',
    cues: [...'0abcdef:'].map((char) => `:${char}`),
    read(text, at, report) {
      // The first group of a public address has all four digits.
      const start = at - 4;
      let isGroup = true;
      for (let back = at - 1; isGroup && back >= start; back--) isGroup = isHex(codeAt(text, back));
      if (!isGroup) return at;
      const before = codeAt(text, start - 1);
      if (isAlphanumeric(before)) return at;
      if (before === 58 && holds(AFTER_GROUP, text, start)) return at;
      const end = addressEnd(text, start);
      if (end < 0 || !holds(PUBLIC, text, start)) return at;
      report(start, end);
      return end;
    },
  };
}
