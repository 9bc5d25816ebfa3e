import type { DataClass } from '@blackbar/classify';

/** One value that a rule took. */
export interface Match {
  readonly dataClass: DataClass;
  /** Such as `key email`, `path user.id` or `text`. */
  readonly rule: string;
  readonly value: unknown;
  /** The keys that lead to it, with `*` for any that may be data. Empty unless places are wanted. */
  readonly place: string;
  /** Counted from the first line of its record, which is 0. */
  readonly line: number;
}

/** Why some of a log is not in the output as it should be. */
export interface Problem {
  /** The last two lose nothing. */
  readonly effect: 'withheld' | 'cut' | 'not read in full' | 'damaged' | 'doubtful';
  readonly reason: string;
  /** What to do about it, as a sentence. */
  readonly advice?: string;
}

export const CUT: Problem = {
  effect: 'cut',
  reason: 'past a limit on depth, values or length',
  advice: 'The output has [Truncated] there.',
};

/** Stands in a text for bytes that are not valid. It is half a character, so no valid text has it. */
export const BAD_BYTES = '\udc80';
export const hasBadBytes = (text: string): boolean => /\udc80/u.test(text);

/** Is told what a reader finds. `line` is a number in the log, from 1. */
export interface Account {
  readonly wantsPlaces: boolean;
  /** Whether a place may start with a key that neither a rule nor the usual logs know. */
  readonly showsTopKeys?: boolean;
  match(match: Match, line: number): void;
  problem(problem: Problem, line: number): void;
}

/** What stands in the output for a line that is not passed on. */
export function markerOf({ reason }: Problem, line: number): string {
  return `${JSON.stringify({ blackbar: 'withheld', line, reason })}\n`;
}
