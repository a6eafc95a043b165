# Tests every change, and gates each pull request against the branch that it would be merged into.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

# A push to a pull request cancels its earlier run. Each push to main has a group of its own, because
# a group keeps only one run waiting, and cancels the others.
concurrency:
  group: ${{ github.workflow }}-${{ github.event.pull_request.number || github.run_id }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # For actionlint.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: .ci/run

  # A job of its own, so that nothing else runs on the machine while it times.
  gate:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 25
    steps:
      - name: Install git, without which the checkout has no history
        run: |
          apt-get update
          apt-get install -y --no-install-recommends ca-certificates git
          # The workspace belongs to a user outside the container.
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
          git config --global --add safe.directory "$GITHUB_WORKSPACE/.git"
      - uses: actions/checkout@v5
        with:
          fetch-depth: 2
          persist-credentials: false
      # A pull request is checked out as a merge, whose first parent is the target branch.
      # Counts see 1% more work, and a clock sees what they cannot: AVX-512 and real stalls.
      - name: Gate by counts
        run: scripts/gate 'HEAD^1' --builds /tmp/builds --count --out gate-results/counts
      - name: Gate by times
        if: ${{ !cancelled() }}
        run: scripts/gate 'HEAD^1' --builds /tmp/builds --out gate-results/times
      - name: Show the summaries
        if: ${{ !cancelled() }}
        run: |
          for summary in gate-results/*/summary.md; do
            if [ -f "$summary" ]; then cat "$summary" >>"$GITHUB_STEP_SUMMARY"; fi
          done
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: gate-results
          path: gate-results
          if-no-files-found: ignore
