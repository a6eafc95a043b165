#!/usr/bin/env bash
# Runs a copy of scripts/, from a path with a space, on a PATH whose package manager and build
# tools are mocks that log their calls. Nothing is installed or built.
set -euo pipefail

project=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(cd -P "$(mktemp -d)" && pwd)
trap 'rm -rf "$scratch"' EXIT
export STATE=$scratch/state
checkout="$scratch/my checkout"

# mock PATH BODY
mock() {
  printf '#!%s\n%s\n' "$BASH" "$2" >"$1"
  chmod +x "$1"
}

# A Debian machine, run by root, with no package lists and every package but g++ and cmake.
# shellcheck disable=SC2016  # The mocks' bodies expand when they run.
reset_machine() {
  rm -rf "$STATE" "$checkout" "${scratch:?}/bin"
  mkdir -p "$STATE" "$checkout/build" "$scratch/bin"
  cp -R "$project"/{scripts,cmake,CMakeLists.txt} "$checkout"
  for tool in bash cat dirname env getconf grep readlink sed sort; do
    ln -s "$(command -v "$tool")" "$scratch/bin"
  done
  echo "g++ cmake" >"$STATE/missing"
  : >"$STATE/calls"
  : >"$STATE/versions"
  local log='echo "${0##*/} $*" >>"$STATE/calls"'
  mock "$scratch/bin/id" 'echo "${MOCK_UID:-0}"'
  mock "$scratch/bin/sudo" "$log"'; "$@"'
  mock "$scratch/bin/dpkg" 'echo amd64'
  mock "$scratch/bin/dpkg-query" '[[ " $(<"$STATE/missing") " != *" $3 "* ]] || exit 1
    echo "${MOCK_ARCHITECTURE:-amd64} installed"'
  mock "$scratch/bin/apt-get" "$log"'; echo chatter; cat >/dev/null
    if [[ $* == *update ]]; then : >"$STATE/lists"; else [[ -e $STATE/lists && ! ${MOCK_OFFLINE-} ]]; fi'
  mock "$scratch/bin/apt-cache" 'if [[ $1 == depends ]]; then echo "${MOCK_DEPENDS-}"
    else sed -n "s/^$2 /  Candidate: /p" "$STATE/versions"; fi'
  mock "$scratch/bin/cmake" "$log"'; echo "cmake version ${MOCK_CMAKE:-3.25.1}"'
  mock "$scratch/bin/ctest" "$log; exit 8"
  mock "$checkout/build/rasterbench" 'printf "[%s]" "$PWD" "$@" "$(cat)"; exit 1'
}

# Runs a script from outside the checkout, and sets status, out, err and calls.
run() {
  status=0
  out=$(cd "$scratch" && PATH=$scratch/bin "my checkout/scripts/$1" "${@:2}" <<<piped \
    2>"$STATE/err") || status=$?
  err=$(<"$STATE/err")
  calls=$(<"$STATE/calls")
}

# expect TEXT PATTERN, and its opposite.
# shellcheck disable=SC2053  # The right-hand side is a pattern.
{
  expect() { [[ $1 == $2 ]] || fail "expected $2 in: $1"; }
  expect_no() { [[ $1 != $2 ]] || fail "did not expect $2 in: $1"; }
}

fail() {
  echo "$test: $1" >&2
  exit 1
}

test_a_bare_machine_gets_only_what_it_lacks() {
  run bench
  expect "$err" 'Missing packages: g++ cmake'$'\n''*'
  expect "$calls" '*update*install -y --no-install-recommends g++ cmake'$'\n''cmake *--build*'
  expect_no "$calls" '*sudo*'
}

test_the_program_gets_the_callers_folder_arguments_and_streams() {
  run bench --input "my lines.csv" --with-peers --kernel '*'
  expect "$out" "\[$scratch]\[run]\[--input]\[my lines.csv]\[--kernel]\[\*]\[piped]"
  expect "$status" 1
}

test_the_suite_is_core_unless_something_is_asked() {
  run bench --with-peers
  expect "$out" "\[$scratch]\[run]\[--suite]\[core]\[piped]"
}

test_fresh_lists_are_not_updated() {
  : >"$STATE/lists"
  run bench
  expect_no "$calls" '*update*'
}

test_peers_come_only_on_request() {
  echo libagg-dev libgd-dev >"$STATE/missing"
  run bench
  expect_no "$calls" '*apt-get*'
  run bench --with-peers
  expect "$calls" '*install*libagg-dev libgd-dev*'
}

test_valgrind_comes_only_with_count() {
  echo valgrind >"$STATE/missing"
  run bench
  expect_no "$calls" '*apt-get*'
  run bench --count
  expect "$calls" '*install*valgrind*'
  expect "$out" '*\[run]\[--count]*'
}

test_another_architectures_package_does_not_count() {
  MOCK_ARCHITECTURE=arm64 run bench
  expect "$calls" '*install*libtbb-dev*'
}

test_other_users_go_through_sudo_or_get_the_command() {
  MOCK_UID=1000 run bench
  expect "$calls" '*sudo *apt-get*install*'
  rm "$scratch/bin/sudo"
  MOCK_UID=1000 run bench
  expect "$status $err" '2 *apt-get install g++ cmake'
}

test_a_failed_install_stops_before_the_build() {
  MOCK_OFFLINE=yes run bench
  expect "$status $err" '2 *could not install: g++ cmake'
  expect_no "$calls" '*--build*'
}

test_other_systems_get_a_list_and_a_build() {
  rm "$scratch/bin/apt-get"
  run bench
  expect "$err" '*no apt*libxsimd-dev 8.1 or later*'
  expect "$calls" '*--build*'
}

test_old_packages_are_all_named_before_any_is_installed() {
  printf '%s\n' 'g++ 4:11.2.0-1ubuntu1' 'cmake 3.22.1-1ubuntu1' 'libxsimd-dev 7.6.0-2' \
    'nlohmann-json3-dev 3.10.5-2' 'libfmt-dev 10.1.1+ds1-4' 'libcli11-dev 2.1.2+ds-1' >"$STATE/versions"
  MOCK_CMAKE=3.22.1 run bench
  expect "$status $err" '2 *g++ 12 or later*has 11.2.0*cmake 3.25*3.22.1*xsimd*7.6.0*json*3.10.5*'
  expect_no "$err" '*@(libfmt|libcli11)*'
  expect_no "$calls" '*@(apt-get -q*install|--build)*'
  CXX=g++-12 run bench
  expect_no "$err" '*@(g++ 12|cmake 3.25)*'
  RASTERBENCH_NO_APT=1 run bench
  expect "$calls" '*--build*'
}

test_an_old_cmake_is_named() {
  : >"$STATE/missing"
  MOCK_CMAKE=3.9.6 run bench
  expect "$status $err" '2 *CMake 3.25 or later is needed, and 3.9.6 was found'
}

# shellcheck disable=SC2016  # The mock's body expands when it runs.
test_a_snap_is_no_browser() {
  echo chromium >"$STATE/missing"
  mock "$scratch/bin/chromium-browser" 'echo snap >>"$STATE/calls" # exec /snap/bin/chromium'
  mock "$scratch/bin/chromium" 'exit 1'
  MOCK_DEPENDS="PreDepends: snapd" run test
  expect "$err" '*only a snap*'
  expect_no "$calls" '*@(snap|install)*'
  run lib/browse.sh
  expect "$status" 127
  run test
  expect "$calls" '*install*chromium*'
}

test_a_browser_that_starts_is_used() {
  echo chromium >"$STATE/missing"
  mock "$scratch/bin/google-chrome" 'echo Google Chrome'
  run test
  expect_no "$calls" '*install*'
}

test_a_moved_checkout_is_configured_afresh() {
  echo "CMAKE_HOME_DIRECTORY:INTERNAL=$checkout" >"$checkout/build/CMakeCache.txt"
  run bench
  expect_no "$calls" '*--fresh*'
  echo "CMAKE_HOME_DIRECTORY:INTERNAL=$scratch" >"$checkout/build/CMakeCache.txt"
  run bench
  expect "$calls" '*--fresh*'
}

test_the_test_script_adds_googletest_and_reports_failure() {
  echo libgtest-dev >"$STATE/missing"
  run test -R Races
  expect "$calls" '*install*libgtest-dev*--preset test*ctest *-R Races'
  expect "$status" 8
}

for test in $(compgen -A function test_); do
  reset_machine
  "$test"
  echo "passed: $test"
done
