// Names the place of each value that has been found. The value gives way to a numbered tag, and the usual
// reader of logs says where it meets that tag. So each form of log has its usual places, and no
// place holds a value.
import { DataClass } from '@blackbar/classify';
import { RedactionEngine, type Rules, rulesOf } from '@blackbar/engine';
import type { Account, Match } from '../account.js';
import { LogReader } from '../reader.js';

/** A tag is a long integer, which JSON allows inside a string and in a number's place. */
const TAG_START = '709182736455';
const TAG_DIGITS = 12;
/** So much of a line is held before the reader gets it in pieces. */
const PIECE = 2 ** 17;
/** How many tags may wait for the reader. It meets none in a line that it cannot read. */
const MAX_WAITING = 20_000;

export const IN_TEXT = '(text)';

let rules: Rules | undefined;

function tagRules(): Rules {
  const tag = new RegExp(`${TAG_START}\\d{${TAG_DIGITS}}`);
  const builder = RedactionEngine.builder().classifyText(tag, DataClass.parse('listed/value'));
  return rulesOf(builder.build(), 'scan');
}

/** Takes a log's text in order, and calls `placed` once for each item that it was given. */
export class Locator<T> implements Account {
  readonly wantsPlaces = true;
  readonly showsTopKeys = true;
  private readonly reader = new LogReader((rules ??= tagRules()), this, () => {});
  private readonly waiting = new Map<number, T>();
  private tags = 0;
  /** No tag with a lower number is waiting. */
  private oldest = 0;
  /** The number of the first tag in the line at hand. */
  private firstInLine = 0;
  private unfinished = '';

  constructor(private readonly placed: (item: T, place: string) => void) {}

  /** Takes text that holds no value. */
  text(text: string): void {
    const lines = text.split('\n');
    lines[0] = this.unfinished + lines[0]!;
    this.unfinished = lines.pop()!;
    for (const line of lines) this.reader.line(line);
    if (lines.length > 0) this.firstInLine = this.tags;
    if (this.unfinished.length < PIECE) return;
    this.reader.piece(this.unfinished);
    this.unfinished = '';
  }

  /** Takes what stands for a value. */
  item(item: T): void {
    while (this.waiting.size >= MAX_WAITING && this.oldest < this.firstInLine)
      this.settle(this.oldest++, IN_TEXT);
    if (this.waiting.size >= MAX_WAITING) {
      this.unfinished += '1';
      return this.placed(item, IN_TEXT);
    }
    this.waiting.set(this.tags, item);
    this.unfinished += TAG_START + String(this.tags++).padStart(TAG_DIGITS, '0');
  }

  end(): void {
    this.reader.line(this.unfinished);
    this.reader.end();
    for (const tag of this.waiting.keys()) this.settle(tag, IN_TEXT);
  }

  match({ value, place }: Match): void {
    this.settle(Number(String(value).slice(TAG_START.length)), place || IN_TEXT);
  }

  /** What this reader cannot read has been searched all the same. */
  problem(): void {}

  private settle(tag: number, place: string): void {
    const item = this.waiting.get(tag);
    if (this.waiting.delete(tag)) this.placed(item!, place);
  }
}
