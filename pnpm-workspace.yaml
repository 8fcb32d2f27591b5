packages:
  - aql-spec
  - packages/*
  - packages/connectors/*
  - packages/formats/*
# Their binaries come in their packages, so their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - "@photostructure/sqlite"
updateNotifier: false
