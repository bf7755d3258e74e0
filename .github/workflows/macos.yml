name: macos
on:
  push:
    branches: ["**"]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  macos:
    runs-on: macos-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with:
          repository: nothings/stb
          ref: 7e989db555e3acba73db2dc162856ff6dcb9b7b9
          path: build/stb
      - run: brew install glfw meson pkgconf && pipx install glad2==2.0.8
      - name: Build
        run: |
          meson setup build/macos --prefix=/usr/local -Dstb_include_dir="$PWD/build/stb"
          meson install -C build/macos --destdir root
      - name: Pack
        run: tar -C build/macos/root/usr/local -czf "triptych-macos-$(uname -m).tar.gz" .
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: triptych-macos-*.tar.gz
      - run: build/macos/tools/cli/triptych info
      - run: build/macos/tools/cli/triptych conform
