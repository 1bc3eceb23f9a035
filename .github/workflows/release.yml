name: Release

# Start it once the result of `npm run release:version` is on main.
# npm trusts this file by its name: see docs/contributing.md before you rename it.
on: workflow_dispatch

concurrency: release

permissions:
  contents: read

jobs:
  # A job of its own, so that no test runs with the right to publish.
  test:
    if: github.ref == 'refs/heads/main'
    uses: ./.github/workflows/ci.yml

  publish:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: write # to push the tags
      id-token: write # npm exchanges it for the right to publish, and signs the provenance with it
    env:
      TURBO_TELEMETRY_DISABLED: 1
    steps:
      - uses: actions/checkout@v4
      # Trusted publishing needs npm 11.5.1 or later, which the latest Node 24 has.
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          check-latest: true
      - name: Publish
        env:
          # npm would otherwise publish without provenance where it cannot make any.
          NPM_CONFIG_PROVENANCE: true
        run: |
          git config user.name "$GITHUB_ACTOR"
          git config user.email "$GITHUB_ACTOR@users.noreply.github.com"
          npm run release:publish
      # Some packages may be out even if a later one failed.
      - if: always()
        run: git push --tags
