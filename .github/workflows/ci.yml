name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    container:
      # The judges and peers are Debian's. The tests make network namespaces and boot a user-mode kernel.
      image: node:20-bookworm
      options: --privileged --init --tmpfs /dev/shm:exec,size=4g
    steps:
      - uses: actions/checkout@v5
      # Without micromamba on the PATH, most of test/deploy would be skipped.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
