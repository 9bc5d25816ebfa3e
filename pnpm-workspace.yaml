packages:
  - packages/*
  - examples/*
  - examples/shop/*
  - benchmarks
  - scripts/build

# Optional peers are installed only by the packages that test against them.
autoInstallPeers: false

onlyBuiltDependencies:
  - esbuild

overrides:
  # Vite 8 leaves standard decorators in place, which Node cannot parse.
  vite: ^7.3.8

ignoredBuiltDependencies:
  - '@parcel/watcher'
  - dtrace-provider
  - msgpackr-extract
  - protobufjs

peerDependencyRules:
  # Extensions that only pglite-socket's own command loads.
  ignoreMissing:
    - '@electric-sql/pglite-*'
