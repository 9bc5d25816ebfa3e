// An event holds its request, so an error that quotes the request's password comes out clean. Of
// streamed spans only the segment holds it, and no log or metric does, though all may quote from it.
import { AS_ITSELF, type Fields, Walk } from '@blackbar/engine';
import { redactRequest } from './request-copies.js';

export interface HasIntegrations {
  getIntegrationByName(
    name: string,
  ): { processSegmentSpan?(span: Fields, client: HasIntegrations): void } | undefined;
}

interface Scope {
  getScopeData(): Fields;
}

interface Carrier {
  acs?: { getIsolationScope?(): Scope };
  defaultIsolationScope?: Scope;
}

/**
 * Makes `walk` find copies of what would be redacted in the request of an event or a scope, as it
 * came in. In what Sentry sends of it, its own filter has replaced the credentials.
 */
export function learnRawRequest({ rules, ledger }: Walk, holder: Fields | undefined): void {
  const request = (holder?.sdkProcessingMetadata as Fields | undefined)?.normalizedRequest;
  if (rules.finders === undefined || request === undefined) return;
  redactRequest(new Walk(rules, AS_ITSELF, { ledger }), request);
  ledger.forgetTexts();
}

/** Makes `walk` find copies of what would be redacted in the request that is being served. */
export function learnRequest(walk: Walk, client: HasIntegrations): void {
  const { rules, ledger } = walk;
  if (rules.finders === undefined) return;
  const carriers = (globalThis as { __SENTRY__?: Record<string, Carrier | undefined> }).__SENTRY__;
  for (const carrier of Object.values(carriers ?? {})) {
    const scope = carrier?.acs?.getIsolationScope?.() ?? carrier?.defaultIsolationScope;
    learnRawRequest(walk, scope?.getScopeData());
  }
  const attributes: Fields = {};
  client.getIntegrationByName('RequestData')?.processSegmentSpan?.({ attributes }, client);
  const learner = new Walk(rules, AS_ITSELF, { ledger });
  for (const [key, value] of Object.entries(attributes))
    learner.visit(value, rules.root.step(key, value, attributes).trusted);
  // These texts are not sent, so a copy that was missed in them needs no patch.
  ledger.forgetTexts();
}
