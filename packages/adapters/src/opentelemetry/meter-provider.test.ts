import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { expect, test } from 'vitest';
import {
  Customer,
  Email,
  email,
  engine,
  RAW,
  SHOWN_CUSTOMER,
  strict,
  TOKEN,
  withPaths,
} from '../../test/fixtures.js';
import { withRedaction } from './index.js';

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

function metering(views = []) {
  const readers = [new Reader(), new Reader()];
  const provider = new MeterProvider({ readers, views });
  const collect = async () => {
    const { resourceMetrics, errors } = await readers[1].collect();
    expect(errors).toEqual([]);
    return resourceMetrics.scopeMetrics.flatMap(({ metrics }) =>
      metrics.flatMap((each) => each.dataPoints),
    );
  };
  return { provider, collect };
}

/** Makes an instrument of each kind, and gives the step that measures. */
function instruments(meter, attributes) {
  for (const kind of ['Counter', 'UpDownCounter', 'Gauge'])
    meter[`createObservable${kind}`](`observed${kind}`).addCallback(async (result) =>
      result.observe(1, await attributes),
    );
  const batched = meter.createObservableGauge('batched');
  meter.addBatchObservableCallback((result) => result.observe(batched, 1, attributes), [batched]);
  const all = ['Counter', 'UpDownCounter', 'Gauge', 'Histogram'].map((kind) =>
    meter[`create${kind}`](kind),
  );
  return () => all.forEach((each) => each[each.add ? 'add' : 'record'](1, attributes));
}

test.each([
  ['containers', engine, { email }, { email: TOKEN }],
  ['a marked record', engine, new Customer(), SHOWN_CUSTOMER],
  ['paths', withPaths('user.email'), { 'user.email': RAW, a: 1 }, { 'user.email': TOKEN, a: 1 }],
  ['strict mode', strict('a'), { a: 1, b: 'b' }, { a: 1, b: 'x(B)' }],
  ['no attributes', strict(), undefined, {}],
])('%s, in instruments made before and after the call', async (_, redaction, given, shown) => {
  const { provider, collect } = metering();
  const early = instruments(provider.getMeter('early'), given);
  withRedaction(withRedaction(provider, redaction), redaction);
  early();
  instruments(provider.getMeter('late'), given)();
  expect((await collect()).map(({ attributes }) => attributes)).toEqual(Array(16).fill(shown));
});

test('each value keeps a series of its own, under a view too, and a callback can be removed', async () => {
  const { provider, collect } = metering([{ instrumentName: '*' }]);
  const meter = withRedaction(provider, engine).getMeter('test');
  const all = ['a', 'b', 'a'].map((name) => ({ to: new Email(name) }));
  for (const attributes of all) meter.createCounter('sent').add(1, attributes);
  const gauge = meter.createObservableGauge('queued');
  const removed = (result) => result.observe(9);
  gauge.addCallback((result) => all.forEach((attributes) => result.observe(5, attributes)));
  gauge.addCallback(removed);
  gauge.removeCallback(removed);
  expect((await collect()).map(({ attributes, value }) => `${attributes.to} ${value}`)).toEqual([
    'id(A) 2',
    'id(B) 1',
    'id(A) 5',
    'id(B) 5',
  ]);
});
