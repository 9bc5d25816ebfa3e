import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Project } from '../project.js';

const SHOWN = { box: 'token-box', path: 'token-path' };

// SDK 3 needs a later Node than the project does, and takes objects as a span's attributes.
describe.each([
  ['0.223', '1.9', ['sdk', 'globals'], SHOWN],
  ['0.302', '1.10', ['sdk', 'globals', 'function'], { ...SHOWN, nested: { box: 'token-long e' } }],
])('sdk-node %s', (version, api, ways, span) => {
  const project = new Project();
  let node;
  afterAll(() => project.remove());
  beforeAll(() => {
    project.install({
      '@opentelemetry/api': api,
      '@opentelemetry/sdk-node': version,
      blackbar: project.pack(),
    });
    project.copy(join(import.meta.dirname, 'opentelemetry.js'), 'use.js');
    node = project.node('24');
  });
  const run = (way) => JSON.parse(project.run(node, 'use.js', way));

  test.each(ways)('each signal is redacted: %s', (way) => {
    expect(run(way)).toEqual({ spans: [span, span], logs: [SHOWN], metrics: [SHOWN, SHOWN] });
  });

  test('a disabled SDK is accepted', () => {
    expect(run('disabled')).toEqual({ spans: [], logs: [], metrics: [] });
  });
});

test('an SDK that is refused as it starts exports nothing', () => {
  const project = new Project();
  onTestFinished(() => project.remove());
  project.install({
    '@opentelemetry/api': '1.9',
    '@opentelemetry/sdk-node': '0.201',
    blackbar: project.pack(),
  });
  project.copy(join(import.meta.dirname, 'refused-sdk.js'), 'use.js');
  expect(JSON.parse(project.run(project.node('24'), 'use.js'))).toEqual({
    refusal: expect.stringContaining('0.208 or later'),
    bodies: [],
  });
});
