// Takes bytes that are cut anywhere, and gives them back with only the values replaced: line breaks, other
// encodings and binary data stay as they are. It has no clock and does no I/O.
import { isUtf8 } from 'node:buffer';
import type { Rules } from '@blackbar/engine';
import { type Account, LogReader } from '@blackbar/logs';
import { BinaryData, type TextEncoding } from './binary.js';
import { MAX_STATUS, statusOf } from './status.js';

/** Past this, an unfinished line goes out in parts. */
const MAX_UNFINISHED = 2 ** 20;
/** The end of a part that has gone out stays known, as it may hold the key of a value to come. */
const CONTEXT = 512;
const [LF, CR, SPACE] = [0x0a, 0x0d, 0x20];

/** The end of a label or a prompt, and seldom the middle of a value. */
// eslint-disable-next-line no-control-regex
const AT_REST = /(?:\s|\.\.\.|…|\x1b\[[\d;?]*[A-Za-z])$/;

const NO_ACCOUNT: Account = { wantsPlaces: false, match() {}, problem() {} };

export type Part = string | Buffer;

/** What a line had that the reader does not give back. */
interface Form {
  readonly ending: string;
  readonly encoding: TextEncoding;
  /** The start of its redaction, where that has gone out while the line was unfinished. */
  sent: string;
}

/** `shown`, less what it starts with that has been `sent`. */
function after(sent: string, shown: string): string {
  let same = 0;
  while (same < sent.length && sent[same] === shown[same]) same++;
  return shown.slice(same);
}

/** Where the last whole character of UTF-8 ends. */
function endOfCharacters(bytes: Buffer): number {
  for (let end = bytes.length; end > bytes.length - 4 && end >= 0; end--)
    if (isUtf8(bytes.subarray(0, end)) && (end === bytes.length || bytes[end]! >= 0xc2)) return end;
  return bytes.length;
}

/** Just after the last space or comma before `end`, if there is one close by. A value seldom holds one. */
function gapBefore(bytes: Buffer, end: number): number {
  const gap = Math.max(bytes.lastIndexOf(' ', end), bytes.lastIndexOf(',', end));
  return gap >= 0 && gap > end - CONTEXT ? gap + 1 : endOfCharacters(bytes.subarray(0, end));
}

export class LineFilter {
  // Private, since they hold raw text and the stream may be printed.
  readonly #reader: LogReader;
  /** Those of the lines that the reader still holds. */
  readonly #forms: Form[] = [];
  #output: Part[] = [];
  /** The unfinished line, of which `#sentBytes` have gone out as `#sent`. */
  #pending: Buffer[] = [];
  #pendingBytes = 0;
  #sentBytes = 0;
  #sent = '';
  #lastPushBytes = 0;
  readonly binary = new BinaryData();

  constructor(private readonly rules: Rules) {
    this.#reader = new LogReader(rules, NO_ACCOUNT, (text) => this.#receive(text), true);
  }

  /** Whether it holds lines that later ones may belong to. */
  get holdsLines(): boolean {
    return this.#forms.length > 0;
  }

  /** Whether it holds a part of an unfinished line. */
  get holdsRest(): boolean {
    return this.#pendingBytes > this.#sentBytes;
  }

  /** Whether the unfinished line stops as a label does. A pipe's large chunk may stop so by chance. */
  get isAtRest(): boolean {
    if (this.#lastPushBytes > CONTEXT || !this.#reader.isIdle) return false;
    const end = this.#pending.slice(-16).map((part) => part.subarray(-16));
    return AT_REST.test(Buffer.concat(end).toString());
  }

  /** Whether the next byte starts a line. */
  get isAtLineStart(): boolean {
    return this.#pendingBytes === 0;
  }

  /** What may go out now. */
  take(): Part[] {
    return this.#output.splice(0);
  }

  /** The caller may overwrite `bytes` after the call. */
  push(bytes: Buffer): void {
    this.#lastPushBytes = bytes.length;
    let start = 0;
    for (let end; (end = bytes.indexOf(LF, start) + 1) > 0; start = end) {
      const rest = bytes.subarray(start, end);
      this.#line(this.#pendingBytes === 0 ? rest : Buffer.concat([...this.#pending, rest]));
    }
    if (start === bytes.length) return;
    this.#pending.push(Buffer.from(bytes.subarray(start)));
    if (this.#pendingBytes < MAX_STATUS) this.#sendStatus(Buffer.concat(this.#pending));
    this.#pendingBytes += bytes.length - start;
    if (this.#pendingBytes > MAX_UNFINISHED)
      this.#sendRest((all) => gapBefore(all, all.length - CONTEXT));
  }

  /** Lets out the whole lines that it holds. */
  releaseLines(): void {
    if (this.holdsLines) this.#reader.release('all');
  }

  /** Lets out all that it holds. With `isLast`, what comes next is not searched together with that. */
  releaseAll(isLast: boolean): void {
    this.releaseLines();
    if (this.holdsRest) this.#sendRest(isLast ? ({ length }) => length : endOfCharacters);
    if (isLast) this.#startLine();
  }

  #startLine(): void {
    this.#pending = [];
    this.#pendingBytes = this.#sentBytes = 0;
    this.#sent = '';
  }

  /** Lets out the status that `line` starts with. It does so for a whole line too, so that no cut matters. */
  #sendStatus(line: Buffer): void {
    const status = statusOf(line);
    if (status === '' || !this.#reader.isIdle || this.#preview(status) !== status) return;
    const shown = line[status.length] === SPACE ? `${status} ` : status;
    if (this.#sent !== shown.slice(0, this.#sentBytes) || shown.length <= this.#sentBytes) return;
    this.#add(shown.slice(this.#sentBytes), 'utf8');
    this.#sent = shown;
    this.#sentBytes = shown.length;
  }

  #line(bytes: Buffer): void {
    this.#sendStatus(bytes);
    const encoding = this.binary.encodingOf(bytes, true);
    const [sent, sentBytes] = [this.#sent, this.#sentBytes];
    this.#startLine();
    if (encoding === undefined) {
      this.releaseLines();
      return void this.#output.push(Buffer.from(bytes.subarray(sentBytes)));
    }
    const ending = bytes.at(-2) === CR ? '\r\n' : '\n';
    this.#forms.push({ ending, encoding, sent });
    this.#reader.line(bytes.toString(encoding, 0, bytes.length - ending.length));
    if (this.holdsLines) this.#reader.release('finished');
  }

  /** Takes the reader's output, in which each line ends in LF. */
  #receive(text: string): void {
    for (let start = 0; start < text.length;) {
      const end = text.indexOf('\n', start);
      const form = (end < 0 ? this.#forms[0] : this.#forms.shift()) ?? {
        ending: '\n',
        encoding: 'utf8',
        sent: '',
      };
      const shown = end < 0 ? text.slice(start) : text.slice(start, end) + form.ending;
      this.#add(after(form.sent, shown), form.encoding);
      form.sent = form.sent.slice(shown.length);
      start = end < 0 ? text.length : end + 1;
    }
  }

  #add(text: string, encoding: TextEncoding): void {
    const output = this.#output;
    if (encoding !== 'utf8') output.push(Buffer.from(text, encoding));
    else if (typeof output.at(-1) === 'string') output[output.length - 1] += text;
    else if (text !== '') output.push(text);
  }

  /** An unfinished line's redaction so far. The log's own reader gets that line once it is whole. */
  #preview(text: string): string {
    let shown = '';
    const reader = new LogReader(this.rules, NO_ACCOUNT, (part) => (shown += part), true);
    reader.line(text);
    reader.end();
    return shown.slice(0, -1);
  }

  /** Lets out the unfinished line up to the end that `endOf` gives. */
  #sendRest(endOf: (all: Buffer) => number): void {
    this.releaseLines();
    const all = Buffer.concat(this.#pending);
    const end = endOf(all);
    if (end <= this.#sentBytes) return;
    const part = all.subarray(0, end);
    const encoding = this.binary.encodingOf(part, false);
    let from = end;
    if (encoding === undefined) {
      this.#output.push(part.subarray(this.#sentBytes));
      this.#sent = '';
    } else {
      const shown = this.#preview(part.toString(encoding));
      this.#add(after(this.#sent, shown), encoding);
      // A progress bar writes over its own line.
      from = Math.max(
        part.lastIndexOf(CR, -2) + 1,
        end > 2 * CONTEXT ? gapBefore(part, end - CONTEXT) : 0,
      );
      this.#sent = from === 0 ? shown : this.#preview(part.toString(encoding, from));
    }
    this.#pending = [Buffer.from(all.subarray(from))];
    this.#pendingBytes = all.length - from;
    this.#sentBytes = end - from;
  }
}
