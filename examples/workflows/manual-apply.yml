# For after a refused apply: a person reads a fresh plan, and approves the job that applies.
# That job plans again and applies whatever it finds, so approve soon after reading.
# In the repository's settings, give the environment "production" required reviewers, and limit it to the default branch.
name: Manual apply

on:
  workflow_dispatch:
    inputs:
      targets:
        description: Target paths, such as network/prod
        required: true

permissions:
  contents: read

jobs:
  plan:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: joshwycuff/terrascript-action@v1
        with:
          targets: ${{ inputs.targets }}

  apply:
    needs: plan
    runs-on: ubuntu-latest
    environment: production
    permissions:
      contents: read
      pull-requests: write
    concurrency:
      group: apply
      queue: max
    steps:
      - uses: actions/checkout@v5
      - uses: joshwycuff/terrascript-action@v1
        with:
          targets: ${{ inputs.targets }}
          command: apply
          approve: always
