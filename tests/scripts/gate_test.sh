#!/usr/bin/env bash
# Runs scripts/gate with a mock of cmake, whose "program" runs the build command of a gate in
# another folder, and prints its other arguments. Nothing is installed or compiled.
set -euo pipefail

project=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(cd -P "$(mktemp -d)" && pwd)
trap 'rm -rf "$scratch"' EXIT
checkout="$scratch/my \$checkout"
export HOME=$scratch RASTERBENCH_NO_APT=1

mkdir "$scratch/bin" "$scratch/base" "$checkout"
cp -R "$project/scripts" "$checkout"
cat >"$scratch/program" <<'END'
#!/bin/sh
(cd ~/base && sh -c "$7" && test -x "$8") && printf '[%s]' "$1" "$2" "$3" "$4" "$5"
shift 8
printf '[%s]' "$@"
exit 1
END
cat >"$scratch/bin/cmake" <<'END'
#!/bin/sh
if [ "$1" = -S ]; then mkdir -p "$4" && cp ~/program "$4/rasterbench"; fi
END
chmod +x "$scratch/program" "$scratch/bin/cmake"

actual=$(PATH=$scratch/bin:$PATH "$checkout/scripts/gate" HEAD~1 --kernel 'line/* x' || echo "exit $?")
expected="[gate][--git][HEAD~1][--directory][$checkout][--kernel][line/* x]exit 1"
[[ $actual == "$expected" ]] || { printf 'expected: %s\nactual:   %s\n' "$expected" "$actual" && exit 1; }
