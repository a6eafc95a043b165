#!/usr/bin/env bash
# Gives the check of layers small trees, each with one include.
set -euo pipefail

project=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# check SOURCE HEADER [AS_WRITTEN]: prints the findings, then the exit status.
check() {
  rm -rf "${scratch:?}"/*
  mkdir -p "$scratch/${1%/*}" "$scratch/${2%/*}"
  : >"$scratch/$2"
  echo "#include \"${3:-$2}\"" >"$scratch/$1"
  python3 -B "$project/scripts/lib/check_layers.py" "$scratch" 2>&1 && echo 0 || echo $?
}

# expect PATTERN SOURCE HEADER [AS_WRITTEN]
expect() {
  local found
  found=$(check "${@:2}")
  # shellcheck disable=SC2053  # The right-hand side is a pattern.
  [[ $found == $1 ]] || { echo "$2 including $3: expected $1, not: $found" >&2 && exit 1; }
}

expect 0 kernels/families/line/a.cpp kernels/core/b.hpp
expect 0 kernels/simd/a.cpp kernels/simd/blocks/b.hpp
expect '*forbids*1' kernels/tiles/a.cpp kernels/planner/b.hpp
expect 0 harness/gate/a.cpp reports/views/b.hpp
expect 'kernels/core/a.cpp:1: *forbids*kernels/families/line/b.hpp*1' kernels/core/a.cpp kernels/families/line/b.hpp
expect '*forbids*1' kernels/core/a.cpp kernels/families/line/b.hpp ../families/line/b.hpp
expect '*forbids*1' kernels/families/line/a.cpp kernels/families/polygon/b.hpp
expect '*forbids*1' reports/views/a.cpp kernels/include/rasterbench/b.hpp rasterbench/b.hpp
expect '*needs a place*1' kernels/families/spiral/a.cpp kernels/core/b.hpp
