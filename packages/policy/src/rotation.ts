import { type DataClass, type Redactor, TEXT_USE } from '@blackbar/classify';

export interface Period {
  /** In milliseconds. It lasts until the next period's start. */
  readonly start: number;
  readonly redactor: Redactor;
}

/** The index of the latest start that has passed. A clock set back before them all gives the first. */
export function indexInForce(periods: readonly { readonly start: number }[]): number {
  const now = Date.now();
  let at = periods.length - 1;
  while (at > 0 && periods[at]!.start > now) at--;
  return at;
}

/**
 * Rotates among hashes, and asks the clock for each value. A timer would keep a process alive or fire late, and a frozen
 * serverless instance would wake with the old key.
 */
export function rotating(periods: readonly Period[]): Redactor {
  if (periods.length === 1) return periods[0]!.redactor;
  return {
    redactText: (text: string, dataClass: DataClass) =>
      periods[indexInForce(periods)]!.redactor.redactText(text, dataClass),
    [TEXT_USE]: () => 'hides',
  } as Redactor;
}
