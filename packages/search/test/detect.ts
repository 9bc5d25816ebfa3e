import type { DataClass } from '@blackbar/classify';
import { detectors } from '../src/detectors/index.js';
import type { Finding } from '../src/rules.js';

/** The finder only carries a class, so the kind's name stands in for it. */
const classOf = (kind: string): DataClass => kind as unknown as DataClass;
const KEYS = [{ prefixes: ['ghp_', 'npm_', 'sk-', 'hf_'], rest: '[A-Za-z\\d]{30,}' }];
const finder = detectors(classOf, KEYS, []);

export function findings(text: string): Finding[] {
  const found: Finding[] = [];
  finder(text, found);
  return found;
}

/** `Kind:value` for each finding, in order, less those inside another of the same kind. */
export function detect(text: string): string[] {
  const sorted = findings(text).sort((a, b) => a.start - b.start || b.end - a.end);
  return sorted
    .filter(({ end, dataClass }, at) =>
      sorted.slice(0, at).every((other) => other.end < end || other.dataClass !== dataClass),
    )
    .map(({ start, end, dataClass }) => `${dataClass}:${text.slice(start, end)}`);
}
