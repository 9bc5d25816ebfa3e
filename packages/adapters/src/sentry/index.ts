import { isObject } from '@blackbar/classify';
import { type Fields, type RedactionEngine, rulesOf } from '@blackbar/redact';
import { attach } from '../shared/attach.js';
import { isClient, protectClient } from './client.js';
import { keepMarksInScopes, withMarksKept } from './scopes.js';

export { attribute } from '../shared/attribute.js';

type Integrations = unknown[] | ((defaults: unknown[]) => unknown) | undefined;

/** Adds redaction to the options for `Sentry.init`, in place, and returns them. */
export function withRedaction<O extends object | undefined>(
  options: O & object,
  engine: RedactionEngine,
): O {
  const rules = rulesOf(engine, 'withRedaction()');
  if (!isObject(options) || 'init' in options || 'getOptions' in options) {
    throw new TypeError(
      'withRedaction() needs the options for init, as in Sentry.init(withRedaction({ dsn }, engine)).',
    );
  }
  // Of two integrations with one name Sentry keeps the last, so a second call replaces the first.
  const integration = {
    name: 'Blackbar',
    afterAllSetup(client: unknown): void {
      if (!isClient(client) || !keepMarksInScopes()) {
        throw new TypeError(
          'withRedaction() does not know the internals of this Sentry. Use @sentry/node 11, or 10 from 10.78.',
        );
      }
      attach(client, rules, (attachment) => protectClient(client, attachment));
    },
  };
  const fields: Fields = options;
  const given = fields.integrations as Integrations;
  fields.integrations =
    typeof given === 'function'
      ? (defaults: unknown[]) => [given(defaults), integration].flat()
      : [...(given ?? []), integration];
  // Sentry applies it before it sets up integrations.
  if (fields.initialScope) fields.initialScope = withMarksKept(fields.initialScope);
  return options;
}
