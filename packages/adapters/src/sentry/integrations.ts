// Some of Sentry's integrations copy an object's fields into an event. The copy has lost its marks and
// its origin, so each of these integrations is wrapped while both are still known.
import { isObject } from '@blackbar/classify';
import type { Fields } from '@blackbar/engine';
import { hasMarks, spreadable } from '../shared/marks.js';
import { pass } from '../shared/telemetry.js';
import type { EventRecord } from './event.js';

export type Processor = ((event: Fields, hint: Fields) => unknown) & { id?: string };
type Contexts = Record<string, Fields | undefined>;
type Wrapper = (record: EventRecord, process: Processor, event: Fields, hint: Fields) => unknown;

/** Gives the integration a copy of the error, with its marks and containers redacted. */
const onRedactedError: Wrapper = ({ walk }, process, event, hint) => {
  const marksOnly = walk.rules.free.declaredSafe;
  const originalException = pass(walk, () => walk.scrub(hint.originalException, marksOnly));
  return process(event, { ...hint, originalException });
};

/** By the name of the integration. */
const WRAPPERS: Record<string, Wrapper> = {
  /** Describes the host, in contexts into which it spreads the program's own of the same name. */
  async Context(record, process, event, hint) {
    const given = { ...(event.contexts as Contexts) };
    const result = await process(event, hint);
    const contexts = (isObject(result) ? result.contexts : {}) as Contexts;
    for (const [name, context] of Object.entries(contexts)) {
      if (context === given[name] || !isObject(context)) continue;
      const added = Object.entries(context).filter(([key]) => !(key in Object(given[name])));
      record.trustContext(name, Object.fromEntries(added));
      if (hasMarks(given[name]))
        contexts[name] = { ...Object.fromEntries(added), ...spreadable(given[name]) };
    }
    return result;
  },

  ExtraErrorData: onRedactedError,

  /** Spreads an error that has an `errno`. It needs the true `errno` and `path`, so it gets the original. */
  NodeSystemError(_, process, event, hint) {
    const error = hint.originalException;
    const before = (event.contexts as Contexts | undefined)?.node_system_error;
    const result = process(event, hint);
    const contexts = event.contexts as Contexts | undefined;
    const copy = contexts?.node_system_error;
    if (copy !== undefined && copy !== before && hasMarks(error)) {
      const fields = Object.entries(spreadable(error)).filter(([key]) => Object.hasOwn(copy, key));
      contexts!.node_system_error = Object.fromEntries(fields);
    }
    return result;
  },

  /** Copies an error's `issues`, and may add them to the hint's attachments. */
  ZodErrors(record, process, event, hint) {
    if (!hasMarks(hint.originalException)) return process(event, hint);
    hint.attachments ??= [];
    return onRedactedError(record, process, event, hint);
  },
};

/** `process` itself, unless it is the processor of one of these integrations. */
export function wrapProcessor(
  process: Processor,
  recordOf: (hint: Fields) => EventRecord,
): Processor {
  const { id = '' } = process;
  if (!Object.hasOwn(WRAPPERS, id)) return process;
  const wrapped: Processor = (event, hint) => WRAPPERS[id]!(recordOf(hint), process, event, hint);
  return Object.assign(wrapped, { id });
}
