packages:
  - apps/*
  - packages/*
onlyBuiltDependencies:
  - esbuild
  - better-sqlite3
# It ships its binaries, the Raspberry Pi's among them, so there is nothing to build or to warn about.
ignoredBuiltDependencies:
  - "@serialport/bindings-cpp"
