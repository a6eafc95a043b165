# shellcheck shell=bash
# The Debian and Ubuntu packages that the project needs, and how the missing ones get installed.

# shellcheck source=scripts/lib/browser.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/browser.sh"
# shellcheck source=scripts/lib/versions.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/versions.sh"

# shellcheck disable=SC2034  # The scripts that source this file use the lists.
{
  build_packages=(g++ cmake ninja-build libxsimd-dev libtbb-dev libbenchmark-dev libcli11-dev
    nlohmann-json3-dev libfmt-dev libpng-dev libjs-chart.js)
  test_packages=(libgtest-dev libgmock-dev git python3 libbenchmark-tools python3-scipy valgrind
    ccache make)
  peer_packages=(pkg-config libopencv-imgproc-dev libagg-dev libsdl2-dev libcairo2-dev libgd-dev)
  count_packages=(valgrind)
  soft_float_packages=(g++-arm-linux-gnueabi qemu-user)
  fuzz_packages=(clang libclang-rt-dev)
  clang_packages=(clang-19 libc++-19-dev libc++abi-19-dev googletest)
  packaging_packages=(dpkg-dev file git jq)
  lint_packages=(clang-format clang-tidy-22 shellcheck jq eslint node-typescript flake8 mypy)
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

# Sets `lists_are_fresh`. One broken source fails the update although the rest may be enough.
update_lists() {
  [[ ${lists_are_fresh-} ]] || apt_get update ||
    say "The package lists were not all updated; trying with what there is."
  lists_are_fresh=yes
}

# install_packages MISSING...: `wanted_packages` names all that the work needs.
install_packages() {
  local install=(install -y --no-install-recommends "$@")
  # The simulation fails without package lists; the download fails with stale ones.
  apt-get --simulate "${install[@]}" </dev/null &>/dev/null || update_lists
  require_new_enough "${wanted_packages[@]}"
  apt_get "${install[@]}" && return
  update_lists
  apt_get "${install[@]}" || die "could not install: $*"
}

# Installs whichever of the given packages are missing. Without apt, it only lists them.
require_packages() {
  local package native missing=() wanted_packages=("$@")
  if [[ ${RASTERBENCH_NO_APT-} ]]; then return; fi
  if ! have apt-get || ! have dpkg-query; then
    say "This system has no apt, so nothing is installed for you."
    say "You need your system's equivalents of these Debian packages:"
    for package in "$@"; do say "  $package$(minimum_of "$package" | sed 's/.\{1,\}/ & or later/')"; done
    return
  fi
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

# Installs Chromium if no browser here can show the tests' pages, unless all that apt has is a snap.
offer_browser() {
  find_browser >/dev/null && return
  if have apt-cache && [[ $(apt-cache depends chromium chromium-browser 2>/dev/null) == *snapd* ]]; then
    say "Chromium is only a snap here, so the tests of pages are skipped. CHROMIUM can name a browser."
  else
    (require_packages chromium) || say "Going on without Chromium."
  fi
}
