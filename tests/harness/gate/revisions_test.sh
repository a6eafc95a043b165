#!/usr/bin/env bash
# usage: revisions_test.sh RASTERBENCH
# Runs `gate --git` in small repositories. Their build notes what it finds, and makes a script that
# answers the gate with one benchmark.
set -euo pipefail

program=$1
scratch=$(cd -P "$(mktemp -d)" && pwd)
trap 'rm -rf "$scratch"' EXIT
export HOME=$scratch TMPDIR=$scratch/tmp GIT_CONFIG_NOSYSTEM=1
# shellcheck disable=SC2046  # The names are meant to be split.
unset $(git rev-parse --local-env-vars) GIT_NO_LAZY_FETCH
mkdir "$TMPDIR"
cat >"$HOME/.gitconfig" <<'END'
[user]
  name = test
  email = test@example.invalid
[init]
  defaultBranch = main
[protocol "file"]
  allow = always
[uploadpack]
  allowFilter = true
END

expect() {
  [[ $2 == "$3" ]] && return
  printf '%s\n  expected: %s\n  actual:   %s\n' "$1" "$3" "$2" >&2
  cat "$scratch/said" >&2
  exit 1
}

# commit REPOSITORY TEXT
commit() {
  echo "$2" >"$1/kernel"
  git -C "$1" add .
  git -C "$1" commit --quiet -m "$2"
}

every_byte() { find . -type f ! -name made -exec cksum {} + | sort; }
said() { grep -cF -- "$1" "$scratch/said" || true; }

# Prints what each build found, and the exit status.
gate() {
  local status=0
  : >"$scratch/found"
  "$program" gate --git "$1" --build "${build:-sh ~/build}" made --out "$scratch/out" "${@:2}" \
    &>"$scratch/said" || status=$?
  echo "$(<"$scratch/found")exit $status"
}

"$program" probe 1 time --kernel line/dda --workload lines-8 --pixel-format gray8 --canvas 16x16 \
  --milliseconds 1 >"$scratch/answer"
cat >"$scratch/build" <<'END'
printf '[%s]' "$(cat kernel part/kernel 2>/dev/null | xargs)" >>~/found
! grep -q broken kernel || exit 3
printf '#!/bin/sh\ncat ~/answer\n' >made && chmod +x made
END

cd "$scratch"
git init --quiet part
commit part old-part
git init --quiet origin
echo made >origin/.gitignore
commit origin broken
git -C origin submodule --quiet add "file://$scratch/part" part
commit origin first
git -C origin tag v1
commit part new-part
git -C origin/part pull --quiet
commit origin second
both='[first old-part][second new-part]exit 0'

git clone --quiet --recurse-submodules origin 'my clone'
cd 'my clone'
echo staged >kernel
git add kernel
echo edited >kernel
before=$(every_byte)
expect "the base against the working tree" "$(gate HEAD~1)" '[first old-part][edited new-part]exit 0'
expect "a build that asks git" "$(build='git describe --tags >>~/found; false' gate v1)" 'v1exit 2'
expect "a gate in a git hook" \
  "$(GIT_DIR=$PWD/.git GIT_INDEX_FILE=$PWD/.git/index gate HEAD~1 --builds ../kept)" \
  '[first old-part][edited new-part]exit 0'
expect "a kept checkout follows the ref" "$(gate HEAD --builds ../kept)" \
  '[second new-part][edited new-part]exit 0'
mkdir -p ../mine/checkout && touch ../mine/checkout/notes
expect "someone else's folder" "$(gate HEAD --builds ../mine) $(ls -A ../mine/checkout)" 'exit 2 notes'
expect "a base that does not build" "$(gate HEAD~2) $(said 'build of the base')" '[broken]exit 2 1'
expect "a build that makes nothing" "$(build=true gate HEAD) $(said "did not make 'made'")" 'exit 2 1'
expect "an unknown ref" "$(gate nowhere) $(said "'nowhere' is not a commit")" 'exit 2 1'
# shellcheck disable=SC2016  # The build's own shell expands it.
expect "an interrupt" "$(build='kill -TERM $PPID; sleep 60' gate HEAD)" 'exit 143'
expect "the tree and its repository" "$(every_byte)" "$before"

cd "$scratch"
git -C 'my clone' worktree add --quiet ../linked origin/main
git -C linked submodule --quiet update --init
expect "a linked worktree" "$(cd linked && gate HEAD~1)" "$both"

git clone --quiet --filter=blob:none --recurse-submodules --shallow-submodules \
  "file://$scratch/origin" partial
expect "a partial clone, with a shallow submodule" "$(cd partial && gate HEAD~1)" "$both"

git clone --quiet --depth=1 --recurse-submodules "file://$scratch/origin" shallow
cd shallow
expect "a shallow clone" "$(gate HEAD~1) $(said 'git fetch --deepen=1')" 'exit 2 1'
git fetch --quiet --deepen=1
expect "the same, after that advice" "$(gate HEAD~1)" "$both"

expect "temporary folders" "$(ls -A "$TMPDIR")" ""
