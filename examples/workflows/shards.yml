name: Plan in shards

on: pull_request

permissions:
  contents: read

jobs:
  split:
    runs-on: ubuntu-latest
    outputs:
      matrix: ${{ steps.split.outputs.matrix }}
    steps:
      - uses: actions/checkout@v5
      - id: split
        uses: joshwycuff/terrascript-action@v1
        with:
          mode: matrix
          shards: 8
          changed-only: true

  plan:
    name: ${{ matrix.name }}
    needs: split
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.split.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v5
      - id: plan
        uses: joshwycuff/terrascript-action@v1
        with:
          shard: ${{ matrix.shard }}
          digest-key: ${{ secrets.DIGEST_KEY }}
          changed-only: true
      - if: always() && steps.plan.outputs.results-file
        uses: actions/upload-artifact@v4
        with:
          name: terrascript-${{ strategy.job-index }}
          path: ${{ steps.plan.outputs.results-file }}
          overwrite: true

  # Also after a failed or cancelled shard: this job is what says so. Make it the required check.
  report:
    needs: plan
    if: always()
    runs-on: ubuntu-latest
    permissions:
      pull-requests: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          pattern: terrascript-*
          path: results
      - uses: joshwycuff/terrascript-action@v1
        with:
          mode: report
          results-dir: results
