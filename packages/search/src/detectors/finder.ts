import type { DataClass } from '@blackbar/classify';
import { unitAt } from './chars.js';
import type { Finder, Finding, Phrase } from '../rules.js';
import { compileCues, WIDTH } from './cues.js';
import type { DetectedKind, Detector, Report } from './detector.js';

/** No detector finds less than `a@b.co`. */
const SHORTEST = 6;

/** One pass over the text, which calls a detector or a phrase only where it meets one of its cues. */
export function finderOf(
  all: readonly Detector[],
  classOf: (kind: DetectedKind) => DataClass,
  phrases: readonly Phrase[],
): Finder {
  const table = compileCues([...all, ...phrases].map(({ cues }) => cues));
  const { columns, moves, firstHit, hits } = table;
  // No user code runs during a pass, so passes never overlap and can share these.
  let output: Finding[] | undefined;
  let mayFindMore = false;
  const resumeAt = [...all, ...phrases].map(() => 0);
  const reports = all.map(({ kind }): Report => {
    const dataClass = classOf(kind);
    return (start, end) => output!.push({ start, end, dataClass });
  });

  function follow(text: string, end: number, state: number, found: Finding[]): void {
    if (output !== found) {
      output = found;
      for (let owner = 0; owner < resumeAt.length; owner++) resumeAt[owner] = 0;
    }
    const cues = hits[((state - firstHit) / WIDTH) | 0]!;
    for (let index = 0; index < cues.length; index++) {
      const { owner, length } = cues[index]!;
      if (end - length < resumeAt[owner]!) continue;
      if (owner < all.length) {
        resumeAt[owner] = all[owner]!.read(text, end - length, reports[owner]!);
      } else {
        if (phrases[owner - all.length]!.find(text, found)) mayFindMore = true;
        resumeAt[owner] = text.length;
      }
    }
  }

  function find(text: string, found: Finding[], limit: number): boolean {
    const { length } = text;
    if (length < SHORTEST) return false;
    // Also here, in case the last pass ended in a stack overflow.
    output = undefined;
    mayFindMore = false;
    for (let at = 0, state = 0; at < length;) {
      // With no call in it, this loop checks the tables only once.
      do state = moves[state + columns[unitAt(text, at++)]!]!;
      while (state < firstHit && at < length);
      if (state >= firstHit) follow(text, at, state, found);
      if (found.length > limit) break;
    }
    output = undefined;
    return mayFindMore;
  }
  return Object.assign(find, { cues: table });
}
