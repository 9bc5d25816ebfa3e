import {
  type Classified,
  type DataClass,
  defineHidden,
  orFailed,
  REDACT_VALUE,
  REDACTION_FAILED,
  type Redactor,
  TEXT_USE,
  type TextUse,
} from '@blackbar/classify';
import { RulesBuilder } from './builder.js';
import type { Rules } from './rules.js';
import { AS_DATA } from './sinks/as-data.js';
import { formatTemplate, toText } from './text.js';
import { Walk } from './walk/walk.js';

const RULES: unique symbol = Symbol.for('blackbar.rules');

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
    return new RedactionEngineBuilder();
  }

  /** @internal */
  static of(rules: Rules): RedactionEngine {
    return new RedactionEngine(rules);
  }

  /** Plain data, with each classified value at any depth replaced by a string. */
  redact(value: Classified): string;
  redact(value: unknown): unknown;
  redact(value: unknown): unknown {
    const rules = this[RULES]();
    const walk = new Walk(rules, AS_DATA);
    return walk.settle(() => walk.visit(value, rules.root));
  }

  /** The JSON text of `redact(value)`, or `null` where JSON has none. */
  stringify(value: unknown): string {
    // A record can be within the limits and still too long for a string.
    return orFailed(() => JSON.stringify(this.redact(value)) ?? 'null', `"${REDACTION_FAILED}"`);
  }

  /** `Customer { name: ********, plan: pro }` */
  redactedDisplay(value: unknown): string {
    return orFailed(() => toText(this[RULES](), value, false));
  }

  /** `Customer { name: "********", plan: "pro" }` */
  redactedDebug(value: unknown): string {
    return orFailed(() => toText(this[RULES](), value, true));
  }

  /** A template tag. Control characters in the values are escaped, so none can forge a line. */
  format(strings: TemplateStringsArray, ...values: unknown[]): string {
    return orFailed(() => {
      // Text that was put together before the call may hold anything.
      if (!Array.isArray(strings)) return REDACTION_FAILED;
      const parts = strings.map((part, at) => part ?? strings.raw[at]!);
      return formatTemplate(this[RULES](), parts, values);
    });
  }

  redactText(text: string, dataClass: DataClass): string {
    return this[REDACT_VALUE](text, dataClass);
  }

  /** False where text of this class passes unchanged. */
  redacts(dataClass: DataClass): boolean {
    return !this[RULES]().passes(dataClass);
  }

  /** @internal */
  [REDACT_VALUE](value: unknown, dataClass: DataClass): string {
    return orFailed(() => new Walk(this[RULES](), AS_DATA).token(value, dataClass));
  }

  /** @internal As a rule of another engine. */
  [TEXT_USE](dataClass: DataClass): TextUse {
    return this[RULES]().textUseOf(dataClass);
  }
}

export class RedactionEngineBuilder extends RulesBuilder {
  /** Later calls on the builder do not reach the engine. */
  build(): RedactionEngine {
    return RedactionEngine.of(this.rules());
  }
}

export function rulesOf(engine: RedactionEngine, call: string): Rules {
  const rules = (engine as RedactionEngine | undefined)?.[RULES]?.();
  if (rules !== undefined) return rules;
  throw new TypeError(
    `${call} needs an engine. Make one with RedactionEngine.builder(), and finish with .build().`,
  );
}
