// The released commits, oldest first. To add one, give its full hash and the steps that build it.

const bundleChild = [
  'packages/node/scripts/bundle-child.js',
  'packages/node/src/isolation/child.generated.ts',
];
const kernelFile = (name) => `packages/hash/src/${name}/kernel.generated.ts`;

/**
 * `steps` are arguments for Node: what the release's own set-up runs, less the install and the types.
 * `lacks` names features that came later. A program that uses one is not run on that release.
 */
export const RELEASES = [
  {
    commit: '94ae966e680f521f35321f218d4c2e663bd61f7d',
    steps: [
      ['scripts/compile-kernel.js', kernelFile('xxh3')],
      bundleChild,
      ['node_modules/tsup/dist/cli-default.js', '--no-dts'],
    ],
    lacks: [
      'search',
      'ready set-up',
      'log marks',
      'siphash',
      'implicit',
      'declassify as json',
      'any logger',
      'metrics',
      'scan',
    ],
  },
  {
    commit: '95b716bc16d3efd388fae98acaf3166abaa98e59',
    steps: [
      ...['hmac', 'siphash', 'xxh3'].map((name) => [
        'scripts/compile-kernel.js',
        name,
        kernelFile(name),
      ]),
      bundleChild,
      ['node_modules/rollup/dist/bin/rollup', '--config', '--silent'],
    ],
    lacks: [],
  },
].map((release) => ({ ...release, name: release.commit.slice(0, 7) }));
