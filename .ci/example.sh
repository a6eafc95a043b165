# shellcheck shell=bash
# For the steps that build examples/draw. It moves to a scratch folder, which goes at the end.

# shellcheck source=scripts/lib/build.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/../scripts/lib/build.sh"

example=$root/examples/draw
# It is the same each time, so that ccache knows the commands again.
scratch=$(build_folder "${0##*/}")
rm -rf "$scratch" && mkdir "$scratch"
use_ccache
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit

quietly() { "$@" >log 2>&1 || { cat log >&2 && die "failed: $*"; }; }

# check_example FOLDER CMAKE_OPTION...: with no build type, and none of the program's libraries.
check_example() {
  quietly cmake -S "$example" -B "$1" -G Ninja -DCMAKE_EXPORT_COMPILE_COMMANDS=ON \
    -DCMAKE_DISABLE_FIND_PACKAGE_{benchmark,CLI11,fmt,nlohmann_json,PNG,GTest}=ON "${@:2}"
  quietly cmake --build "$1" --parallel "$jobs"
  "$1/draw_example" | diff - "$example/expected.txt" || die "the example drew another picture"
  say "builds and draws: the example, $1"
}
