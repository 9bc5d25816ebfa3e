// A request's span starts before the program calls `trackValues`, and a pool runs a query in the
// context of whoever freed the connection. So the scope that is current says too little about a
// span, and each is searched for the values of all the scopes in which its trace has been active.
import { type TrackedValues, trackedValues } from '@blackbar/classify';
import type { Ledger } from '@blackbar/engine';
import type { Copy } from '@blackbar/search';

const MAX_SCOPES = 64;

/** A trace, as far as it runs in this process. Only its spans keep it alive. */
export class Trace {
  private readonly scopes = new Set<TrackedValues<Copy>>();

  /** Notes the scope that is current. */
  addScope(): void {
    const { scopes } = this;
    const scope = trackedValues<Copy>();
    if (scope === undefined) return;
    scopes.delete(scope);
    if (scopes.add(scope).size > MAX_SCOPES) scopes.delete(scopes.values().next().value!);
  }

  /** Has a record look for the values of this trace's scopes, besides those of its own. */
  widen(ledger: Ledger): void {
    for (const scope of this.scopes) ledger.addScope(scope);
  }
}

export class Traces {
  private readonly byId = new Map<unknown, WeakRef<Trace>>();
  private readonly registry = new FinalizationRegistry((id) => {
    if (this.find(id) === undefined) this.byId.delete(id);
  });

  find(id: unknown): Trace | undefined {
    return this.byId.get(id)?.deref();
  }

  /** The trace of a span that is active at this moment. The caller keeps it with the span. */
  join(id: string): Trace {
    let trace = this.find(id);
    if (trace === undefined) {
      this.byId.set(id, new WeakRef((trace = new Trace())));
      this.registry.register(trace, id);
    }
    trace.addScope();
    return trace;
  }
}
