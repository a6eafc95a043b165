name: Gate
on: pull_request

permissions:
  contents: read

jobs:
  gate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 2
      - uses: OWNER/rasterbench@main
        with:
          build: make
          file: plugin.so
          accept: accept.txt
