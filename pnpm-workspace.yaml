packages:
  - packages/*
  - apps/*
  - tools/*
# ipopt-wasm is an optional peer that not every registry serves.
autoInstallPeers: false
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - koffi
  - msgpackr-extract
