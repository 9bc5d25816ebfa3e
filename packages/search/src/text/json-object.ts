import { InspectedObject } from './inspected-object.js';
import type { Frame, Scan } from './scan.js';

const STRING_OR_BRACE = /"(?:[^"\\]|\\.){0,4096}"|["{}]/g;

function parseInspected(scan: Scan, start: number): Frame['data'] {
  const reader = new InspectedObject(
    scan.text,
    start,
    start + 4 * scan.text.length - scan.readAhead,
  );
  const data = reader.read();
  scan.readAhead += reader.at - start;
  return data ?? null;
}

function parseJson(scan: Scan, start: number): Frame['data'] {
  const { text } = scan;
  // Objects inside one another are each read again, which must stay linear.
  const last = start + 4 * text.length - scan.readAhead;
  STRING_OR_BRACE.lastIndex = start;
  let end: number;
  let depth = 0;
  do {
    const mark = STRING_OR_BRACE.exec(text)?.[0] ?? '"';
    end = STRING_OR_BRACE.lastIndex || text.length;
    if (mark === '"') break;
    depth += mark === '{' ? 1 : mark === '}' ? -1 : 0;
  } while (depth > 0 && end < last);
  scan.readAhead += end - start;
  try {
    return depth === 0 ? (JSON.parse(text.slice(start, end)) as Frame['data']) : null;
  } catch {
    // Failing is slow, and the next object is likely to be no JSON either.
    scan.readAhead += 1000;
    return null;
  }
}

const STARTS_JSON = /\{\s*"/y;

/** The data of an open object that is whole, so that a key rule can see the fields beside its key. */
export function dataOf(scan: Scan, frame: Frame): Record<string, unknown> | undefined {
  if (frame.data === undefined) {
    STARTS_JSON.lastIndex = frame.start;
    const parse = STARTS_JSON.test(scan.text) ? parseJson : parseInspected;
    frame.data = scan.readAhead < 4 * scan.text.length ? parse(scan, frame.start) : null;
  }
  return frame.data ?? undefined;
}
