// What runIsolated and its child say to each other, in the format of `v8.serialize`.
import type { ErrorFacts } from '@blackbar/classify';

/** The child's descriptors. Nothing is sent on the lifeline: its end means that the parent died. */
export const REQUEST_FD = 3;
export const REPLY_FD = 4;
export const LIFELINE_FD = 5;

export interface Request {
  url: string;
  exportName: string;
  args: unknown[];
  env: Record<string, string>;
  /** Whether the parent will put the result in a container. */
  wraps: boolean;
}

export type Failure = 'load' | 'export' | 'throw' | 'unsendable' | 'unwrapped';

/** No text of an error is in it, or the parent's heap would hold whatever the error quotes. */
export type Reply = { value: unknown } | { failure: Failure; facts?: ErrorFacts };
