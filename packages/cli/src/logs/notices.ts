import type { Problem } from '@blackbar/logs';
import { causeOf, messageOf, type Occurrences } from './occurrences.js';

const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 60_000;

interface Cause {
  /** What has occurred since the last message. */
  untold: Occurrences | undefined;
  timer: NodeJS.Timeout | undefined;
}

/**
 * Reports problems as they occur, since a live input may never end. A cause that keeps occurring
 * gets one message for many lines, after pauses that double.
 */
export class Notices {
  /** The causes that are in a pause. */
  private readonly active = new Map<string, Cause>();
  private readonly firstMessages = new Map<string, string>();
  private isStopped = false;

  constructor(private readonly say: (message: string) => void) {}

  add(problem: Problem, input: string, line: number): void {
    const key = causeOf(problem);
    let cause = this.active.get(key);
    if (cause === undefined) {
      this.active.set(key, (cause = { untold: undefined, timer: undefined }));
      // After the chunk at hand, whose lines then share the message.
      queueMicrotask(() => this.tell(key, FIRST_PAUSE_MS));
    }
    (cause.untold ??= { problem, input, line, count: 0 }).count++;
  }

  /** Whether a total would only repeat its cause's first message. */
  hasSaid(message: string): boolean {
    return [...this.firstMessages.values()].includes(message);
  }

  stop(): void {
    this.isStopped = true;
    for (const { timer } of this.active.values()) clearTimeout(timer);
  }

  private tell(key: string, pause: number): void {
    const cause = this.active.get(key)!;
    if (this.isStopped || cause.untold === undefined) return void this.active.delete(key);
    const message = messageOf(cause.untold);
    cause.untold = undefined;
    if (!this.firstMessages.has(key)) this.firstMessages.set(key, message);
    this.say(message);
    cause.timer = setTimeout(() => this.tell(key, Math.min(2 * pause, LONGEST_PAUSE_MS)), pause);
  }
}
