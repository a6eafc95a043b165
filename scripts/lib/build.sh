# shellcheck shell=bash
# Configures and builds a preset of CMakePresets.json. All output goes to standard error, and the
# working directory stays the caller's, so that relative paths in arguments keep their meaning.

root=$(CDPATH='' cd -P -- "$(dirname -- "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck source=scripts/lib/packages.sh
source "$root/scripts/lib/packages.sh"

jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)}

# With ccache, a build compiles only what no earlier one has, whichever branch that was on. Its
# depend mode spares each new compilation a separate run of the preprocessor.
use_ccache() {
  have ccache || return 0
  export CMAKE_CXX_COMPILER_LAUNCHER=${CMAKE_CXX_COMPILER_LAUNCHER-ccache} CCACHE_DEPEND=1
}

# The `release` and `test` presets share a folder, so that neither compiles the program again.
build_folder() {
  case $1 in
    release | test) echo "$root/build" ;;
    *) echo "$root/build-$1" ;;
  esac
}

configure_preset() {
  local folder options
  folder=$(build_folder "$1")
  options=(-S "$root" -B "$folder" --preset "$1" --log-level=NOTICE)
  require_cmake
  use_ccache
  # CMake refuses the cache of a checkout that has since been moved or copied.
  if [[ -f $folder/CMakeCache.txt ]] &&
    ! [[ $(sed -n 's/^CMAKE_HOME_DIRECTORY:INTERNAL=//p' "$folder/CMakeCache.txt") -ef $root ]]; then
    options+=(--fresh)
  fi
  # Unlike -G, the variable yields to the generator of a folder that is already configured.
  if have ninja; then local -x CMAKE_GENERATOR=${CMAKE_GENERATOR:-Ninja}; fi
  cmake "${options[@]}" </dev/null >&2 || die "could not configure $folder"
}

# build_preset PRESET [BUILD_ARGUMENTS]
build_preset() {
  configure_preset "$1"
  cmake --build "$(build_folder "$1")" --parallel "$jobs" "${@:2}" </dev/null >&2 ||
    die "the build failed"
}

# test_preset PRESET [CTEST_ARGUMENTS]
test_preset() {
  build_preset "$1"
  ctest --test-dir "$(build_folder "$1")" --parallel "$jobs" --output-on-failure --no-tests=error \
    --timeout 600 "${@:2}"
}
