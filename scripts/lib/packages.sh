# shellcheck shell=bash
# The Debian and Ubuntu packages that the project needs, and how the missing ones get installed.

# shellcheck disable=SC2034  # The scripts that source this file use the lists.
{
  build_packages=(g++ cmake ninja-build libxsimd-dev libtbb-dev libbenchmark-dev libcli11-dev
    nlohmann-json3-dev libfmt-dev libpng-dev libjs-chart.js)
  test_packages=(libgtest-dev libgmock-dev git python3 libbenchmark-tools python3-scipy valgrind)
  peer_packages=(pkg-config libopencv-imgproc-dev libagg-dev libsdl2-dev libcairo2-dev libgd-dev)
  count_packages=(valgrind)
  soft_float_packages=(g++-arm-linux-gnueabi qemu-user)
  fuzz_packages=(clang libclang-rt-dev)
  packaging_packages=(dpkg-dev file git jq)
  lint_packages=(clang-format clang-tidy shellcheck jq eslint node-typescript flake8 mypy)
}

say() { printf '%s\n' "$*" >&2; }

die() {
  say "${0##*/}: $*"
  exit 2
}

have() { command -v "$1" >/dev/null; }

as_root() {
  if [[ $(id -u) == 0 ]]; then "$@"; else sudo "$@"; fi
}

can_be_root() { [[ $(id -u) == 0 ]] || have sudo; }

# is_installed NAME[:ARCHITECTURE] NATIVE_ARCHITECTURE
is_installed() {
  local wanted=$2 states
  if [[ $1 == *:* ]]; then wanted=${1#*:}; fi
  # A bare name also matches a copy for another architecture, which is of no use to the build.
  states=$(dpkg-query -W -f='${Architecture} ${db:Status-Status}\n' "$1" 2>/dev/null) || return 1
  [[ $states == *"$wanted installed"* || $states == *"all installed"* ]]
}

# Standard input and output are left to the program that runs afterwards.
apt_get() {
  as_root env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=120 "$@" \
    </dev/null >&2
}

install_packages() {
  local install=(install -y --no-install-recommends "$@")
  # The simulation fails without package lists; the download fails with stale ones.
  if apt-get --simulate "${install[@]}" </dev/null &>/dev/null && apt_get "${install[@]}"; then
    return
  fi
  # One broken source fails the update although the rest may be enough.
  apt_get update || say "The package lists were not all updated; trying with what there is."
  apt_get "${install[@]}" || die "could not install: $*"
}

# Installs whichever of the given packages are missing. Without apt, it only lists them.
require_packages() {
  if ! have apt-get || ! have dpkg-query; then
    say "This system has no apt, so nothing is installed for you. You need a C++20 compiler,"
    say "CMake 3.25 or later, and your system's equivalents of these Debian packages:"
    printf '  %s\n' "$@" >&2
    return
  fi
  local package native missing=()
  native=$(dpkg --print-architecture)
  for package in "$@"; do
    is_installed "$package" "$native" || missing+=("$package")
  done
  if ((${#missing[@]} == 0)); then return; fi

  say "Missing packages: ${missing[*]}"
  can_be_root || die "installing them takes root, and there is no sudo. As root, run:
  apt-get update && apt-get install ${missing[*]}"
  for package in "${missing[@]}"; do
    if [[ $package == *:* && $native$(dpkg --print-foreign-architectures) != *"${package#*:}"* ]]; then
      as_root dpkg --add-architecture "${package#*:}"
    fi
  done
  install_packages "${missing[@]}"
}

# Installs Chromium if there is no such browser and it can be had: Ubuntu has it only as a snap.
offer_browser() {
  if [[ ${CHROMIUM-} ]] || have chromium || have chromium-browser || have google-chrome; then
    return
  fi
  (require_packages chromium) || say "Going on without Chromium."
}
