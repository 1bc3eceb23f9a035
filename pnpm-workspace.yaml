packages:
  - packages/*
  - packages/core/solid1
  - packages/core/solid1-oldest
  - packages/core/solid2
  - apps/*
  - e2e/*

# The public packages accept both majors, so an installed peer would be Solid 2.
# Without one they find the root's Solid 1, which the apps use too.
autoInstallPeers: false

catalog:
  playwright-core: ^1.66.1
  # Version 25 needs Node 22.
  puppeteer-core: ^24.43.1
  typescript: 6.0.3
  vite: 8.4.4
  vitest: 4.1.12

catalogs:
  # The bottom of the peer range. Its plugin has a version of its own for the override below.
  oldest:
    solid-js: 1.8.23
    vite-plugin-solid: 2.11.16
  solid1:
    solid-js: 1.9.21
    vite-plugin-solid: 2.11.17
  solid2:
    "@solidjs/vite-plugin": 3.0.1
    "@solidjs/web": 2.0.4
    solid-js: 2.0.5

onlyBuiltDependencies:
  - esbuild

overrides:
  # JSX must be compiled for the Solid that runs it.
  # Solid 1.8 allows later versions, but cannot tell that a promise which they sent has settled.
  solid-js@1.8.23>seroval: 1.1.1
  solid-js@1.8.23>seroval-plugins: 1.1.1
  vite-plugin-solid@2.11.16>babel-preset-solid: 1.8.22

peerDependencyRules:
  allowedVersions:
    eslint-plugin-solid>eslint: "10"
