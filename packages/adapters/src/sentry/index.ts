import { isObject } from '@blackbar/classify';
import { type Fields, type RedactionEngine, rulesOf } from '@blackbar/engine';
import { attach } from '../shared/attach.js';
import { type Client, isClient, protectClient } from './client.js';
import { keepMarksInScopes, withMarksKept } from './scopes.js';

export { attribute } from '../shared/attribute.js';

type Integrations = unknown[] | ((defaults: unknown[]) => unknown) | undefined;

/** The client is in use already, so a program that catches the error would go on sending raw data. */
function refuse(client: Client): never {
  Object.assign(client.getOptions() ?? {}, { enabled: false });
  throw new TypeError(
    'withRedaction() does not know the internals of this Sentry. Use @sentry/node 11, or 10 from 10.78.',
  );
}

/** Other versions have the same methods, but send logs, spans and sessions in other ways. */
function isKnownVersion(options: Fields): boolean {
  const loaded = (globalThis as { __SENTRY__?: Fields }).__SENTRY__ ?? {};
  const own = (options._metadata as { sdk?: { version?: string } } | undefined)?.sdk?.version;
  // An SDK that is built on another, as Electron's is, has version numbers of its own.
  const version = own !== undefined && own in loaded ? own : loaded.version;
  const [major, minor = 0] = String(version).split('.').map(Number);
  return major === 11 || (major === 10 && minor >= 78);
}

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
    // Sentry 7 passes arguments here, and may never call the next hook.
    setupOnce(_?: unknown, getHub?: () => { getClient(): Client }): void {
      if (getHub !== undefined) refuse(getHub().getClient());
    },
    afterAllSetup(client: Client): void {
      if (!isClient(client) || !isKnownVersion(client.getOptions()) || !keepMarksInScopes())
        refuse(client);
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
