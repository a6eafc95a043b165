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
expect 'the intervals hold too seldom; the ratios move too far; compare fails too many equal runs'
expect 'status 1'

"$root/scripts/replay-rounds" --program "$PROGRAM" "$root/tests/data/noisy-host.json" \
  &>"$scratch/output"
expect '| 19 of 15 rounds |'

# On one thread, auto takes half as long as the faster scalar kernel, and a quarter as long as the other.
"$PROGRAM" run --workload lines-8 --canvas 16x16 --pixel-format gray8 --repetitions 1 --threads 1 \
  --kernel line/bresenham --kernel line/dda-fixed --kernel line/auto --out "$scratch" &>/dev/null
for pair in auto=1 dda-fixed=2 bresenham=4; do
  t=${pair#*=}
  sed -i -E "/\"kernel\":\"${pair%=*}/s/\"seconds\":\[[^]]*\]/\"seconds\":[$t,$t,$t,$t,$t,$t]/" \
    "$scratch/results.json"
done
"$root/scripts/speed-figures" --program "$PROGRAM" "$scratch" &>"$scratch/output"
expect '| line | 2.00× (1.98–2.02) |'
