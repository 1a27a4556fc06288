name: test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      # The error snapshots hold the wording of this version.
      - run: rustup toolchain install 1.95 --profile minimal --component clippy --no-self-update
      - run: rustup default 1.95
      - run: cargo run --example tour
      - run: cargo test --workspace --all-features
