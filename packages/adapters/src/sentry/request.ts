// An event holds its request, so an error that quotes the request's password comes out clean. Of
// streamed spans only the segment holds it, and no log does, though both may quote that error.
import { AS_ITSELF, type Fields, Walk } from '@blackbar/redact';

export interface HasIntegrations {
  getIntegrationByName(
    name: string,
  ): { processSegmentSpan?(span: Fields, client: HasIntegrations): void } | undefined;
}

/** Makes `walk` find copies of what would be redacted in the request that is being served. */
export function learnRequest({ rules, search }: Walk, client: HasIntegrations): void {
  if (rules.finders === undefined) return;
  const attributes: Fields = {};
  client.getIntegrationByName('RequestData')?.processSegmentSpan?.({ attributes }, client);
  const walk = new Walk(rules, AS_ITSELF, search);
  for (const [key, value] of Object.entries(attributes))
    walk.visit(value, rules.root.step(key, value, attributes).trusted);
  // These texts are not sent, so a copy that was missed in them needs no second pass.
  search?.takeMissed();
}
