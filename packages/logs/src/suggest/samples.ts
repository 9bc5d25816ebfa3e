// The parts of a log on which rules are tried. Their number and size are bounded, whatever the log's.
import type { Policy } from '@blackbar/policy';
import { afterPrefix, inDockerRecord } from '../collectors/wrappers.js';
import type { LineReader } from '../line-splitter.js';
import { type Heading, headingOf } from '../tables/heading.js';
import { gistOf } from '../values/gist.js';
import { isTooShort } from '../values/list.js';
import type { Occurrence, ValueSearch } from '../values/value-search.js';
import { trialRules } from './trial.js';

/** One line with the lines that continue it. It can be redacted by itself. */
export interface Sample {
  /** A table's row has the heading's line before it. */
  readonly text: string;
  readonly heading: Heading | undefined;
  readonly gist: string;
  /** Whether a collector may have written a part of it as base64 or as bytes. */
  readonly isEncoded: boolean;
  /** How many parts of the log it stands for. */
  weight: number;
}

/** A longer line is cut up, and longer runs of lines are too. */
const MAX_LINE = 2 ** 16;
const MAX_RUN = 2 ** 13;
/** For the samples with values, and as much for those without. */
const MAX_SAMPLES = 3000;
const MAX_CHARACTERS = 2 ** 22;
/** Of the samples that have their values after the same words. */
const MAX_ALIKE = 24;
const HEADING_LINES = 10;
const ENCODED = /"(?:text|body|data|bytesValue|MESSAGE)": ?(?:"[A-Za-z\d+/=]{12,}"|\[\d)/;
const GOES_ON = /^[\s}\])]/;

/** The same for two lines that differ only in their times, counts and ids. */
const shapeOf = (text: string): string =>
  text.replace(/[\w-]+/g, (word) => (/\d/.test(word) ? '0' : word));

/** Where to cut the start off a long text: between two records, or else between two words. */
function cutIn(text: string): number {
  const start = text.slice(0, MAX_RUN);
  return start.lastIndexOf(',{') + 1 || start.search(/[\s,](?=[^\s,]{0,256}$)/) + 1 || MAX_RUN;
}

const isFull = (samples: number, characters: number): boolean =>
  samples > MAX_SAMPLES || characters > MAX_CHARACTERS;

/** Sums a count over the whole log. */
export const total = (samples: readonly Sample[], count: (sample: Sample) => number): number =>
  samples.reduce((sum, sample) => sum + sample.weight * count(sample), 0);

export class Samples {
  /** An even choice from all that holds no listed value. */
  clean: Sample[] = [];
  /** How many lines hold no listed value. */
  cleanLines = 0;
  /** Whether there was no room for some kind of line with a value. */
  hasOverflowed = false;
  private readonly byShape = new Map<string, Sample>();
  private readonly byContext = new Map<string, Sample[]>();
  private leakyCharacters = 0;
  private cleanCharacters = 0;
  /** One in so many clean parts is kept. */
  private stride = 1;
  private seed = 1;

  constructor(
    readonly search: ValueSearch,
    /** The policy that the rules will add to. */
    readonly policy: Policy,
  ) {}

  /** Those that hold a listed value. Each kind of line has some, however rare it is. */
  get leaky(): Sample[] {
    return [...this.byShape.values()];
  }

  /** What rules are sought for. A short value is mostly found by chance. */
  occurrencesIn(text: string): Occurrence[] {
    return this.search.find(text).filter(({ value }) => !isTooShort(value));
  }

  /** Takes the lines of one log. */
  reader(): LineReader {
    const { root } = trialRules(this.policy);
    let [run, above, number] = ['', '', 0];
    let heading: Heading | undefined;
    let isInLine = false;
    const cutUp = (): void => {
      while (run.length > MAX_LINE) {
        const at = cutIn(run);
        this.add(run.slice(0, at), above, heading);
        run = run.slice(at);
      }
    };
    const end = (): void => {
      cutUp();
      if (run !== '') this.add(run, above, heading);
      run = '';
      isInLine = false;
    };
    const piece = (text: string): void => {
      if (!isInLine) end();
      isInLine = true;
      run += text;
      cutUp();
    };
    const line = (text: string): void => {
      if (isInLine) return (piece(text), end());
      const own = (inDockerRecord(text) ?? afterPrefix(text)).text;
      if (run.length > MAX_RUN || !GOES_ON.test(own)) end();
      const mayHead = ++number <= HEADING_LINES && !heading && this.search.find(text).length === 0;
      if (mayHead && (heading = headingOf(text, root, number === 1))) above = `${text}\n`;
      else run += run === '' ? text : `\n${text}`;
    };
    return { line, piece, pause: end, end };
  }

  private add(text: string, above: string, heading: Heading | undefined): void {
    const found = this.occurrencesIn(text);
    const sample = (weight: number): Sample => {
      // A slice would keep all the text that it was cut from.
      const whole = structuredClone(above + text);
      return { text: whole, heading, gist: gistOf(whole), isEncoded: ENCODED.test(whole), weight };
    };
    const lines = text.split('\n');
    if (found.length === 0) this.addClean(lines.length, sample);
    else this.addLeaky(text, found, sample);
    if (found.length > 0 && lines.length > 1)
      this.cleanLines += Math.max(lines.length - found.length, 0);
  }

  private addLeaky(text: string, found: Occurrence[], sample: (weight: number) => Sample): void {
    const shape = found.map(({ value }) => value.line).join() + shapeOf(text);
    const same = this.byShape.get(shape);
    if (same) return void same.weight++;
    const context = found
      .map(({ start }, at) => text.slice(Math.max(start - 96, found[at - 1]?.end ?? 0), start))
      .map((before) => shapeOf(before).slice(-24))
      .join();
    const alike = this.byContext.get(context) ?? [];
    // The second half of the room is for contexts that are new.
    const scale = alike.length > 0 ? 2 : 1;
    const hasRoom = !isFull(scale * this.byShape.size, scale * this.leakyCharacters);
    if (hasRoom && alike.length < MAX_ALIKE) {
      const kept = sample(1);
      this.byShape.set(shape, kept);
      this.byContext.set(context, [...alike, kept]);
      this.leakyCharacters += kept.text.length;
    } else if (alike.length > 0) alike[this.random(alike.length)]!.weight++;
    else this.hasOverflowed = true;
  }

  private addClean(lines: number, sample: (weight: number) => Sample): void {
    this.cleanLines += lines;
    if (this.random(this.stride) !== 0) return;
    this.clean.push(sample(this.stride));
    this.cleanCharacters += this.clean.at(-1)!.text.length;
    if (!isFull(this.clean.length, this.cleanCharacters)) return;
    this.stride *= 2;
    this.clean = this.clean.filter(() => this.random(2) === 0);
    for (const each of this.clean) each.weight = this.stride;
    this.cleanCharacters = this.clean.reduce((sum, { text }) => sum + text.length, 0);
  }

  /** Seeded, so that one log always gives the same rules. Taking each nth line would miss half of a log whose lines alternate. */
  private random(below: number): number {
    this.seed = (Math.imul(this.seed, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((this.seed / 2 ** 32) * below);
  }
}
