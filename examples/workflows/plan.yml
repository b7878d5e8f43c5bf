name: Plan

on: pull_request

permissions:
  contents: read
  pull-requests: write

# A newer push makes the running plan pointless.
concurrency:
  group: plan-${{ github.event.pull_request.number }}
  cancel-in-progress: true

jobs:
  plan:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: joshwycuff/terrascript-action@v1
        with:
          digest-key: ${{ secrets.DIGEST_KEY }} # Optional: any long random text, the same as in apply.yml.
