# shellcheck shell=bash
# shellcheck source=scripts/lib/build.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/build.sh"

# usage: run_with_program SCRIPT [ARGS]
# Runs a Python script of scripts/lib with the working tree's program, unless ARGS name another.
run_with_program() {
  require_packages python3
  if [[ ! " ${*:2} " =~ \ (-h|--help|--program)[\ =] ]]; then
    require_packages "${build_packages[@]}"
    build_preset release
  fi
  exec python3 -B "$root/scripts/lib/$1" --program "$(build_folder release)/rasterbench" "${@:2}"
}
