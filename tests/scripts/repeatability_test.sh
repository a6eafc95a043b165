#!/usr/bin/env bash
# usage: repeatability_test.sh PROGRAM
# Runs scripts/calibrate-run on made-up times, whose findings are known, and scripts/replay-rounds.
set -euo pipefail

root=$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")/../..
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export PROGRAM=$1

expect() {
  grep -qF -- "$1" "$scratch/output" && return
  echo "expected '$1' in:" >&2
  cat "$scratch/output" >&2
  exit 1
}

# The real program, but in every run `simd` takes 1 s and `bresenham` 2 s, or $LAST in the third.
cat >"$scratch/made-up" <<'END'
#!/bin/bash
[[ $1 == run ]] || exec "$PROGRAM" "$@"
"$PROGRAM" "$@" --workload lines-8 --canvas 16x16 --pixel-format gray8 --repetitions 1 \
  --kernel line/bresenham --kernel line/simd
out=${!#} t=2
[[ $out != *-3 ]] || t=$LAST
sed -i -E -e 's/"controls":\{[^}]*\}/"controls":{"memory":[1]}/' \
  -e 's/"seconds":\[[^]]*\]/"seconds":[1,1,1,1,1,1]/' \
  -e "/\"kernel\":\"bresenham/s/\[1,1,1,1,1,1\]/[$t,$t,$t,$t,$t,$t]/" "$out/results.json"
END
chmod +x "$scratch/made-up"

calibrate() {
  local status=0
  LAST=$1 "$root/scripts/calibrate-run" --program "$scratch/made-up" --runs 3 \
    &>"$scratch/output" || status=$?
  echo "status $status" >>"$scratch/output"
}

calibrate 2
expect '| new | 100.0% | ±1.0% | 0.0% |'
expect '| new | 0 of 6 | 6 of 6 |'
expect 'new 3/3'
expect 'beside a busy process'
expect 'status 0'

calibrate 3
expect '| new | 66.7% | ±1.0% | 50.0% |'
expect '| new | 2 of 6 |'
expect 'the intervals hold too seldom; compare fails too many equal runs'
expect 'status 1'

"$root/scripts/replay-rounds" "$root/tests/data/noisy-host.json" &>"$scratch/output"
expect '30 rows, 19 runs of 15 rounds'
expect "(rasterbench's) | 90.0% |"
