import {
  type Classified,
  type DataClass,
  defineHidden,
  REDACT_VALUE,
  REDACTION_FAILED,
  type Redactor,
  TEXT_USE,
  type TextUse,
  textUseOf,
} from '@blackbar/classify';
import { RedactionEngineBuilder } from './builder.js';
import { JsonWriter } from './json/writer.js';
import { PlainDataWalk } from './record/plain-data.js';
import type { Rules } from './rules.js';
import { escapeControls, toText } from './text.js';

const RULES: unique symbol = Symbol.for('blackbar.rules');

/** A record can be within the limits and still too long for a string. */
function orFailed(write: () => string): string {
  try {
    return write();
  } catch {
    return REDACTION_FAILED;
  }
}

/** Maps each data class to a redactor. It is immutable, and none of its calls throws. */
export class RedactionEngine implements Redactor {
  /** @internal Not enumerable: a user's own redactor may hold its key in a plain field. */
  declare readonly [RULES]: () => Rules;

  private constructor(rules: Rules) {
    if (rules === undefined)
      throw new TypeError('Make an engine with RedactionEngine.builder().build().');
    defineHidden(this, RULES, () => rules);
    Object.freeze(this);
  }

  static builder(): RedactionEngineBuilder {
    return new RedactionEngineBuilder((rules) => new RedactionEngine(rules));
  }

  /** Plain data, with each classified value at any depth replaced by a string. */
  redact(value: Classified): string;
  redact(value: unknown): unknown;
  redact(value: unknown): unknown {
    const rules = this[RULES]();
    return new PlainDataWalk(rules).visit(value, rules.root);
  }

  /** The JSON text of `redact(value)`, or `null` where JSON has none. */
  stringify(value: unknown): string {
    const rules = this[RULES]();
    return new JsonWriter(rules, PlainDataWalk).write(value, rules.root, rules.keys.root, '');
  }

  /** `Customer { name: ********, plan: pro }` */
  redactedDisplay(value: unknown): string {
    return orFailed(() => toText(value, this[RULES](), false));
  }

  /** `Customer { name: "********", plan: "pro" }` */
  redactedDebug(value: unknown): string {
    return orFailed(() => toText(value, this[RULES](), true));
  }

  /** A template tag. Control characters in the values are escaped, so none can forge a line. */
  format(strings: TemplateStringsArray, ...values: unknown[]): string {
    // Text that was put together before the call may hold anything.
    if (!Array.isArray(strings)) return REDACTION_FAILED;
    const part = (at: number): string => strings[at] ?? strings.raw[at]!;
    return orFailed(() =>
      values.reduce<string>(
        (text, value, at) => text + escapeControls(this.redactedDisplay(value)) + part(at + 1),
        part(0),
      ),
    );
  }

  redactText(text: string, dataClass: DataClass): string {
    return this[REDACT_VALUE](text, dataClass);
  }

  /** False where text of this class passes unchanged. */
  redacts(dataClass: DataClass): boolean {
    try {
      return this[RULES]().redactorFor(dataClass).redacts?.(dataClass) !== false;
    } catch {
      return true;
    }
  }

  /** @internal */
  [REDACT_VALUE](value: unknown, dataClass: DataClass): string {
    return orFailed(() => this[RULES]().redactValue(value, dataClass));
  }

  /** @internal As a rule of another engine. */
  [TEXT_USE](dataClass: DataClass): TextUse {
    return textUseOf(this[RULES]().redactorFor(dataClass), dataClass);
  }
}

export function rulesOf(engine: RedactionEngine, call: string): Rules {
  const rules = (engine as RedactionEngine | undefined)?.[RULES]?.();
  if (rules !== undefined) return rules;
  throw new TypeError(
    `${call} needs an engine. Make one with RedactionEngine.builder(), and finish with .build().`,
  );
}
