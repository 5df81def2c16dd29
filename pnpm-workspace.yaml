packages:
  - apps/*
  - packages/*
onlyBuiltDependencies:
  - esbuild
  - better-sqlite3
