interface Value {
  arrayValue?: { values: Value[] };
}

interface Span {
  name: string;
  traceId: string;
  status: { message?: string };
  attributes: { key: string; value: Value }[];
}

interface Export {
  resourceSpans?: { scopeSpans: { spans: Span[] }[] }[];
}

const plain = (value: Value): unknown =>
  value.arrayValue ? value.arrayValue.values.map(plain) : Object.values(value)[0];

/** The spans in a body that the collector got, in a form that is easier to read. */
export function spansIn(body: string): Record<string, unknown>[] {
  const { resourceSpans = [] } = JSON.parse(body) as Export;
  return resourceSpans
    .flatMap(({ scopeSpans }) => scopeSpans.flatMap(({ spans }) => spans))
    .map(({ name, traceId, status, attributes }) => ({
      span: name,
      traceId,
      error: status.message,
      ...Object.fromEntries(attributes.map(({ key, value }) => [key, plain(value)])),
    }));
}
