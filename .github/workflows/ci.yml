name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  RUSTUP_TOOLCHAIN: "1.95"

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest Ubuntu, so that its binary asks for the oldest C library.
          - { runner: ubuntu-22.04, system: linux-x86_64, program: meca }
          - { runner: windows-latest, system: windows-x86_64, program: meca.exe }
          - { runner: macos-latest, system: macos-arm64, program: meca }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v5
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: .ci/install-typst
      - run: cargo test --locked
      - name: Every system writes the same notes
        run: cargo run --locked -- build --check --format typ,md
      - name: Typst makes their PDFs
        run: cargo run --locked -- build --format pdf
      - name: Package
        if: github.ref_type == 'tag'
        env:
          PROGRAM: ${{ matrix.program }}
          ARCHIVE: meca-${{ github.ref_name }}-${{ matrix.system }}
        run: |
          cargo build --release --locked
          mkdir "$ARCHIVE" dist
          cp "target/release/$PROGRAM" LICENSE src/render/html/font/GUST-FONT-LICENSE.txt "$ARCHIVE"
          if [ "$RUNNER_OS" = Windows ]; then
            7z a "dist/$ARCHIVE.zip" "$ARCHIVE"
          else
            tar -czf "dist/$ARCHIVE.tar.gz" "$ARCHIVE"
          fi
      - uses: actions/upload-artifact@v4
        if: github.ref_type == 'tag'
        with:
          name: ${{ matrix.system }}
          path: dist/*

  extension:
    runs-on: ubuntu-latest
    defaults:
      run:
        working-directory: editors/vscode
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: npm ci && npm run lint && npm test && npm run package
      - uses: actions/upload-artifact@v4
        with:
          name: vscode
          path: editors/vscode/meca.vsix

  release:
    if: github.ref_type == 'tag'
    needs: [test, extension]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" dist/* --repo "$GITHUB_REPOSITORY" --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
