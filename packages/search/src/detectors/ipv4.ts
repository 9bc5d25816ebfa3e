import { codeAt, digitsEnd, holds, isAlphanumeric, isDigit } from './chars.js';
import type { Detector } from './detector.js';

const BEFORE_PORT = /:\d{2,5}\b/y;
const AFTER_VERSION_WORD =
  /(?<=(?:version|(?<![a-z])(?:v|ver|rev|release|build|firmware|fw|sdk|section|oid))(?: is| of| to)?\.?["']?\s?[=:]?\s?["'([]?)/iy;
/** As in a user agent. A name after another slash is part of a path. */
const AFTER_PRODUCT = /(?<=(?<![\w/.-])[A-Z][\w.-]{0,40}\/)/y;
/** These also touch addresses, so they only tell against small numbers. */
const AFTER_PACKAGE =
  /(?<=[\w)][@_~-]|[=~<>]=|[~^]|(?<![\w/.-])[a-z][\w.-]{0,40}\/|\b\d:|:(?:amd64|arm64|i386|all) )/y;
const BEFORE_TAG = /[+~_-](?!\d+\.\d+\.\d+\.\d)[a-z\d]|\.[a-z]| \((?:release|build)/iy;
const AFTER_NAME =
  /(?<=[a-z] \(?)(?<!(?:ips?|ipv4|addr|address|host|client|peer|remote|server|dns|user|\b(?:from|for|by|at|to|on|via|is|and|or)|ed|ing) \(?)/iy;
/** Public resolvers, and what people type for an example. */
const STOCK = /(?:(\d+)\.\1\.\d+\.\d+|1\.2\.3\.\d|5\.6\.7\.8|4\.3\.2\.1|1\.0\.0\.1)\b/y;
/** More parts than four, unless the last is a port as tcpdump writes it. */
const BEFORE_PART = /\.(?!(?:80|443|\d{4,5})(?!\.?\w))\d/y;

/** How a dual-stack socket and NAT64 write an IPv4 address. */
const IPV6_PREFIX = /(?<=((?:::|(?:0:){5})ffff:|64:ff9b::))/iy;

/** The value of the dotted address from `start` to `end`, or -1. */
export function ipv4Of(text: string, start: number, end: number): number {
  let address = 0;
  let at = start;
  for (let part = 0; part < 4; part++) {
    if (part > 0 && codeAt(text, at++) !== 46) return -1;
    const first = at;
    let value = 0;
    for (; at < end && isDigit(codeAt(text, at)); at++) value = value * 10 + codeAt(text, at) - 48;
    if (at === first || value > 255 || (at - first > 1 && codeAt(text, first) === 48)) return -1;
    address = address * 256 + value;
  }
  return at === end ? address : -1;
}

/** The ranges for documentation count, since tests and examples use them for people. */
function isPublic(address: number): boolean {
  const first = address >>> 24;
  const second = (address >>> 16) & 255;
  return !(
    first === 0 ||
    first === 10 ||
    first === 127 ||
    first >= 224 ||
    (first === 100 && second >= 64 && second < 128) ||
    (first === 169 && second === 254) ||
    (first === 172 && second >= 16 && second < 32) ||
    (first === 192 && second === 168) ||
    (first === 198 && (second === 18 || second === 19))
  );
}

function isVersion(text: string, start: number, end: number, address: number): boolean {
  if (holds(BEFORE_PORT, text, end)) return false;
  // A network, a netmask or a round version.
  if ((address & 0xffff) === 0) return true;
  if (holds(AFTER_VERSION_WORD, text, start) || holds(AFTER_PRODUCT, text, start)) return true;
  const isSmall = address >>> 24 < 32 && ((address >>> 16) & 255) < 40;
  if (!isSmall) return false;
  // Few people have an address this small, and most programs such a version: `Git 1.5.0.2`.
  const isTiny = address >>> 24 < 16 && ((address >>> 8) & 255) < 32;
  if (isTiny && holds(AFTER_NAME, text, start) && !holds(STOCK, text, start)) return true;
  return (address & 255) === 0 || holds(AFTER_PACKAGE, text, start) || holds(BEFORE_TAG, text, end);
}

export function ipv4(): Detector {
  const parts = ['0', '00', '000'];
  return {
    kind: 'IpAddress',
    cues: parts.flatMap((second) => parts.map((third) => `0.${second}.${third}.0`)),
    read(text, at, report) {
      let start = at;
      while (isDigit(codeAt(text, start - 1))) start--;
      // The cue has three dots, with digits between and after them.
      let end = at + 1;
      for (let part = 1; part < 4; part++) end = digitsEnd(text, end + 1);
      const before = codeAt(text, start - 1);
      if (isAlphanumeric(before) || isAlphanumeric(codeAt(text, end))) return end;
      if (before === 46 && isDigit(codeAt(text, start - 2))) return end;
      const address = ipv4Of(text, start, end);
      if (address < 0 || !isPublic(address) || holds(BEFORE_PART, text, end)) return end;
      if (isVersion(text, start, end, address)) return end;
      IPV6_PREFIX.lastIndex = start;
      const prefix = before === 58 ? IPV6_PREFIX.exec(text)?.[1] : undefined;
      report(start - (prefix?.length ?? 0), end);
      return end;
    },
  };
}
