name: Checks

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # The tests install Debian's browsers, and this is the oldest Node that the package supports.
    container:
      image: node:20-bookworm
      options: --shm-size=2g
    steps:
      - uses: actions/checkout@v7
      # The tests get ntfy and Quarto with it.
      - uses: mamba-org/setup-micromamba@v3
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      # The checkout and the runner's home belong to another user, which git and Firefox would refuse.
      - run: export HOME=/root && git config --global --add safe.directory "$PWD" && .ci/run
