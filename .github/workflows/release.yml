# While main has changesets, this keeps a pull request open that applies them. Once that is
# merged, it publishes the new versions.
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  addon:
    # Nothing is published until the repository says that it is ready; see docs/releasing.md.
    if: vars.PUBLISH == 'true'
    strategy:
      matrix:
        # The oldest runners give the widest range of system libraries.
        runner: [ubuntu-22.04, ubuntu-22.04-arm, macos-15-intel, macos-14]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm test -- --projects=@orrery-ml/backend
        env:
          ORRERY_BACKEND: native
      - uses: actions/upload-artifact@v4
        with:
          name: addon-${{ matrix.runner }}
          path: packages/backend-native/build/*.node
          if-no-files-found: error

  release:
    needs: addon
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      id-token: write # for provenance
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/download-artifact@v4
        with:
          path: ${{ runner.temp }}/addons
          merge-multiple: true
      - run: bash .ci/run
      - id: npm
        run: echo "registry=$(npm config get registry)" >> "$GITHUB_OUTPUT"
      - uses: changesets/action@v1
        with:
          version: npm run changeset -- version
          publish: npm run release -- --addons ${{ runner.temp }}/addons --registry ${{ steps.npm.outputs.registry }}
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
          NPM_CONFIG_PROVENANCE: 'true'
