import type { Problem } from '@blackbar/logs';

/** The lines that have one problem: the first, and how many. */
export interface Occurrences {
  readonly problem: Problem;
  readonly input: string;
  readonly line: number;
  count: number;
}

export const causeOf = ({ reason, advice }: Problem): string => reason + advice;

export function messageOf({ problem, input, line, count }: Occurrences): string {
  const { effect, reason, advice } = problem;
  const subject =
    count === 1
      ? `line ${line} was`
      : `line ${line} and ${(count - 1).toLocaleString('en')} more were`;
  return `${input}: ${subject} ${effect}: ${reason}.${advice ? ` ${advice}` : ''}`;
}
