import { createHash } from 'node:crypto';
import { transformSync } from 'esbuild';

/** An endless series of 32-bit numbers that depends only on `id`. */
export function seeded(id) {
  let block = createHash('sha256').update(id).digest();
  let at = 0;
  return () => {
    if (at === block.length) [block, at] = [createHash('sha256').update(block).digest(), 0];
    return block.readUInt32LE((at += 4) - 4);
  };
}

/**
 * A program that is being written. Every choice goes through `below`, and 0 is always the simplest
 * one, so a list of smaller choices gives a smaller program.
 */
export class Program {
  choices = [];
  /** The features that it uses and that some release lacks. */
  needs = new Set();
  /** The one release to compare with, for a program that comes from that release. */
  only;
  /** For each label, what is in the value and the set-up. Corrections are narrowed by these. */
  traitsByLabel = new Map();
  #traits = new Set();
  #lines = [];
  #declared = new Map();
  #names = 0;
  #next;
  #usesLaterFeatures;

  constructor(next) {
    this.#next = next;
    this.#usesLaterFeatures = this.chance(0.5);
  }

  below(count) {
    const choice = this.#next() % count;
    this.choices.push(choice);
    return choice;
  }

  chance(probability) {
    return this.below(100) >= 100 - probability * 100;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** Runs one of the `[weight, make]` pairs. Entries that are `false` are passed over. */
  oneOf(...entries) {
    const options = entries.filter(Boolean);
    let at = this.below(options.reduce((sum, [weight]) => sum + weight, 0));
    return options.find(([weight]) => (at -= weight) < 0)[1]();
  }

  some(least, most, make) {
    const items = [];
    while (items.length < least || (items.length < most && this.chance(1 - 1 / (most - least + 1))))
      items.push(make(items.length));
    return items;
  }

  /** Half of all programs keep to what the first release had, so that it is compared as well. */
  get isModern() {
    return this.#usesLaterFeatures || this.needs.size > 0;
  }

  /** Notes a feature that a release may lack, and passes `text` on. */
  need(feature, text?) {
    this.needs.add(feature);
    return text;
  }

  /** Notes a trait of all that is seen from here to the end of the subject, and passes `text` on. */
  trait(name, text?) {
    this.#traits.add(name);
    return text;
  }

  has(trait) {
    return this.#traits.has(trait);
  }

  /** Writes a part whose traits end with it. */
  subject(write) {
    const outer = new Set(this.#traits);
    write();
    this.#traits = outer;
  }

  line(text) {
    this.#lines.push(text);
  }

  name(prefix) {
    return `${prefix}${++this.#names}`;
  }

  constant(prefix, expression) {
    const name = this.name(prefix);
    this.line(`const ${name} = ${expression};`);
    return name;
  }

  /** Runs `write` the first time that `name` is asked for, and gives `name`. */
  once(name, write) {
    if (!this.#declared.has(name)) this.#declared.set(name, write());
    return name;
  }

  /** Has both sides record `expression`. */
  see(kind, expression) {
    const label = this.name(`${kind} #`);
    this.traitsByLabel.set(label, new Set(this.#traits));
    this.line(`await see('${label}', () => ${expression});`);
  }

  get source() {
    return this.#lines.join('\n');
  }

  /** The source as an async function, with any decorators compiled. */
  get code() {
    const code = `async () => { 'use strict';\n${this.source}\n}`;
    if (!/^\s*@/m.test(code)) return code;
    const compiled = transformSync(`return ${code}`, { target: 'es2022' }).code;
    return `(() => { ${compiled} })()`;
  }
}

export const quote = JSON.stringify;
