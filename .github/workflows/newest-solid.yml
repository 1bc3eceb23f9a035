name: Newest Solid

# The lockfile pins Solid, so nothing else notices when a new version breaks the packages.
on:
  schedule:
    - cron: "17 5 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: .ci/use-newest-solid
      - run: CHROMIUM_PATH="$(command -v google-chrome)" .ci/run
