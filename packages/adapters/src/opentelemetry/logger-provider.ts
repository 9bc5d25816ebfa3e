import { isObject, REDACTION_FAILED } from '@blackbar/classify';
import type { Fields, Walk } from '@blackbar/engine';
import type { Attachment } from '../shared/attach.js';
import { withInstancesDropped } from '../shared/instances.js';
import { hasMethods, type Method, onceEach, wrapMethod } from '../shared/methods.js';
import { noteThrown, pass, snapshot, telemetryWalk } from '../shared/telemetry.js';
import { readAttributes, readException, redactAttributes, redactException } from './attributes.js';

export interface SdkLoggerProvider {
  _sharedState: { loggers: Map<string, object>; activeProcessor: object };
}

export function isSdkLoggerProvider(provider: object): provider is SdkLoggerProvider {
  const state = (provider as Fields)._sharedState;
  return (
    isObject(state) && state.loggers instanceof Map && hasMethods(state.activeProcessor, 'onEmit')
  );
}

/** A body that is text is the call's own message. */
function redactBody(walk: Walk, body: unknown): unknown {
  return typeof body === 'string' ? walk.text(body) : withInstancesDropped(body, walk.scrub(body));
}

function redactRecord(walk: Walk, given: Fields): Fields {
  const record = { ...given };
  try {
    const attributes = readAttributes(record.attributes);
    const exception = record.exception ? readException(record.exception) : undefined;
    noteThrown(walk, record.exception);
    return pass(walk, () => ({
      ...record,
      attributes: redactAttributes(walk, attributes),
      exception: exception && redactException(walk, exception),
      body: redactBody(walk, record.body),
      severityText: walk.scrub(record.severityText, walk.rules.free),
      eventName: walk.scrub(record.eventName, walk.rules.free),
    }));
  } catch {
    return { ...record, body: REDACTION_FAILED, attributes: {}, exception: undefined };
  }
}

/** Redacts what processors set on a record, which may be what they read from it. */
function protectRecord(record: Fields, walk: Walk): void {
  const prototype = Object.getPrototypeOf(record) as { setAttribute: Method };
  const done = snapshot({ attributes: record.attributes, body: record.body }) as Fields;
  const setAttributes = (attributes: unknown): Fields => {
    const given = readAttributes(attributes);
    const shown = pass(walk, () => redactAttributes(walk, given), given, done.attributes);
    for (const key of Object.keys(shown)) prototype.setAttribute.call(record, key, shown[key]);
    return record;
  };
  wrapMethod(record, 'setAttributes', () => setAttributes);
  wrapMethod(record, 'setAttribute', () => (key, value) => setAttributes({ [key]: value }));
  Object.defineProperty(record, 'body', {
    get: () => Reflect.get(prototype, 'body', record),
    set: (body) =>
      Reflect.set(
        prototype,
        'body',
        pass(walk, () => redactBody(walk, body), body, done.body),
        record,
      ),
    configurable: true,
  });
}

export function protectLoggerProvider(provider: SdkLoggerProvider, attachment: Attachment): void {
  let emitting: Walk | undefined;

  const protect = onceEach((logger: object) => {
    wrapMethod(
      logger,
      'emit',
      (emit) =>
        function (this: { enabled?(record: Fields): boolean }, record: Fields) {
          if (this.enabled?.(record) === false) return;
          const outer = emitting;
          const walk = (emitting = telemetryWalk(attachment.rules));
          try {
            emit.call(this, redactRecord(walk, record));
          } finally {
            emitting = outer;
          }
        },
    );
  });

  const { loggers: existing, activeProcessor } = provider._sharedState;
  existing.forEach(protect);
  wrapMethod(provider, 'getLogger', (getLogger) => (name, version, options?: Fields) => {
    if (options?.attributes) {
      const attributes = redactAttributes(
        telemetryWalk(attachment.rules),
        readAttributes(options.attributes),
      );
      options = { ...options, attributes };
    }
    return protect(getLogger.call(provider, name, version, options));
  });
  wrapMethod(activeProcessor, 'onEmit', (onEmit) => (record: Fields, context) => {
    protectRecord(record, emitting ?? telemetryWalk(attachment.rules));
    onEmit.call(activeProcessor, record, context);
  });
}
