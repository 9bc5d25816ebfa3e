import { afterEach } from 'vitest';
import { withRedaction } from '../src/sentry/index.js';

/** Gives a function that starts Sentry, runs `use`, and returns what was sent, by type. */
export function harness(Sentry) {
  const reset = async () => {
    await Sentry.close();
    const scopes = [Sentry.getGlobalScope(), Sentry.getIsolationScope(), Sentry.getCurrentScope()];
    const {
      _user,
      _tags,
      _extra,
      _contexts,
      _attributes,
      _breadcrumbs,
      _eventProcessors,
      _session,
    } = new Sentry.Scope();
    for (const scope of scopes)
      Object.assign(
        scope,
        structuredClone({
          _user,
          _tags,
          _extra,
          _contexts,
          _attributes,
          _breadcrumbs,
          _eventProcessors,
          _session,
        }),
      );
  };
  afterEach(reset);
  // Sentry's console integrations wrap this, and the tests' calls would print.
  console.debug = () => {};

  return async (engine, use, given = {}) => {
    const bodies: string[] = [];
    const request = async ({ body }) => (bodies.push(String(body)), { statusCode: 200 });
    const options = {
      dsn: 'http://key@127.0.0.1:1/1',
      transport: (settings) => Sentry.createTransport(settings, request),
      defaultIntegrations: false,
      registerEsmLoaderHooks: false,
      enableRuntimeChannelInjection: false,
      sendClientReports: false,
      spotlight: false,
      includeServerName: false,
      release: '1',
      enableLogs: true,
      tracesSampleRate: 1,
      traceLifecycle: 'static',
      ...given,
    };
    Sentry.init(engine ? withRedaction(withRedaction(options, engine), engine) : options);
    await use();
    await Sentry.flush();
    await reset();

    const sent = { text: bodies.join('\n') };
    const headers = bodies.map((body) => JSON.parse(body.split('\n')[0]));
    Object.defineProperty(sent, 'headers', { value: headers });
    for (const body of bodies) {
      const [, ...lines] = body.split('\n').map((line) => JSON.parse(line));
      for (let at = 0; at < lines.length; at += 2)
        (sent[lines[at].type] ??= []).push(...(lines[at + 1].items ?? [lines[at + 1]]));
    }
    return sent;
  };
}

/** The values of serialised attributes. */
export const valuesOf = ({ attributes }) =>
  Object.fromEntries(Object.entries(attributes).map(([key, { value }]) => [key, value]));
