name: Apply

on:
  push:
    branches: [main]

permissions:
  contents: read
  pull-requests: write

# One apply at a time. Without `queue: max`, GitHub drops an older waiting run, and that merge's apply with it.
concurrency:
  group: apply
  queue: max

jobs:
  apply:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: joshwycuff/terrascript-action@v1
        with:
          command: apply
          digest-key: ${{ secrets.DIGEST_KEY }} # Optional: the same as in plan.yml.
