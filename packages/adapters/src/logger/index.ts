import { type Fields, type RedactionEngine, rulesOf } from '@blackbar/engine';
import { attach } from '../shared/attach.js';
import { redactHeldContext } from './context.js';
import { isLogger } from './methods.js';
import { protect } from './protect.js';

/**
 * Protects any object with the usual log methods, in place and with the children that it makes from
 * now on, and returns it. Given a class, it protects the static methods and every instance.
 */
export function withRedaction<L extends object>(logger: L, engine: RedactionEngine): L {
  const rules = rulesOf(engine, 'withRedaction()');
  const prototype = typeof logger === 'function' ? (logger as Fields).prototype : undefined;
  const targets = [logger as unknown, prototype].filter(isLogger);
  if (targets.length === 0)
    throw new TypeError(
      'withRedaction() found no log method, such as info, warn or error. Pass the logger itself, not its module, factory or options.',
    );
  for (const target of targets) {
    attach(target, rules, (attachment) => {
      protect(target, attachment);
      redactHeldContext(target, rules);
    });
  }
  return logger;
}
