name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    name: ${{ matrix.command }} on ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, command: .ci/run }
          - { os: ubuntu-latest, command: npm run runtimes }
          - { os: ubuntu-latest, command: npm run installs }
          - { os: ubuntu-latest, command: npm run coverage }
          - { os: ubuntu-latest, command: npm run docs && npm run docs:test }
          - os: ubuntu-latest
            command: >-
              sudo apt-get install -y redis-server && npm run build && cd examples/job-queue &&
              npm ci && npm run typecheck && npm start
          - os: ubuntu-latest
            command: npm run build && cd examples/flights && npm ci && npm start
          - os: ubuntu-latest
            command: >-
              sudo apt-get install -y postgresql && npm run build && npm run postgres &&
              cd examples/other-formats && npm ci && npm run typecheck && npm start
          - { os: macos-latest, command: npm test }
          - { os: macos-latest, command: npm run installs }
          # Many tests of files and processes need POSIX tools, modes and signals. On Windows, the
          # smoke tests of `runtimes` stand in for those.
          - { os: windows-latest, command: npm run test:portable }
          - { os: windows-latest, command: npm run runtimes -- current }
          - { os: windows-latest, command: npm run installs }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: ${{ matrix.command }}
        shell: bash
