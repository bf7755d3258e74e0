name: release
on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  package:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 45
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git xz-utils
      - uses: actions/checkout@v4
      - uses: mlugg/setup-zig@v2
        with:
          version: 0.13.0
      - run: git config --global --add safe.directory "$PWD" && ./dev package
      - uses: actions/upload-artifact@v4
        with:
          name: archives
          path: |
            dist/*.deb
            dist/*.tar.gz
            dist/*.zip

  macos:
    uses: ./.github/workflows/macos.yml

  publish:
    needs: [package, macos]
    # A fault on macOS must not keep the other archives from players.
    if: ${{ !cancelled() && needs.package.result == 'success' }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: ${{ needs.macos.result == 'success' && '*' || 'archives' }}
          merge-multiple: true
      - name: Attach the archives to the release
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}
        run: |
          gh release view "$GITHUB_REF_NAME" >/dev/null 2>&1 ||
            gh release create "$GITHUB_REF_NAME" --generate-notes
          gh release upload --clobber "$GITHUB_REF_NAME" ./*
