// Two of Sentry's integrations add contexts whose origin cannot be told once they are in an event.
import { isObject } from '@blackbar/classify';
import type { Fields } from '@blackbar/engine';
import type { EventRecord } from './event.js';

export type Processor = ((event: Fields, hint: Fields) => unknown) & { id?: string };
type Contexts = Record<string, Fields | undefined>;
type Wrapper = (record: EventRecord, process: Processor, event: Fields, hint: Fields) => unknown;

const WRAPPERS: Record<string, Wrapper> = {
  /** It describes the host, in contexts to which the program may add fields of its own. */
  async Context(record, process, event, hint) {
    const given = { ...(event.contexts as Contexts) };
    const result = await process(event, hint);
    const contexts = (isObject(result) ? result.contexts : {}) as Contexts;
    for (const [name, context] of Object.entries(contexts)) {
      if (context === given[name] || !isObject(context)) continue;
      const added = Object.entries(context).filter(([key]) => !(key in Object(given[name])));
      record.trustContext(name, Object.fromEntries(added));
    }
    return result;
  },

  /** It copies an error's fields, without their marks. */
  ExtraErrorData({ walk }, process, event, hint) {
    const marksOnly = walk.rules.free.declaredSafe;
    const originalException = walk.pass(() => walk.scrub(hint.originalException, marksOnly));
    return process(event, { ...hint, originalException });
  },
};

export function wrapProcessors(all: Processor[], recordOf: (hint: Fields) => EventRecord): void {
  all.forEach((process, at) => {
    const { id = '' } = process;
    if (!Object.hasOwn(WRAPPERS, id)) return;
    const wrapped: Processor = (event, hint) => WRAPPERS[id]!(recordOf(hint), process, event, hint);
    all[at] = Object.assign(wrapped, { id });
  });
}
