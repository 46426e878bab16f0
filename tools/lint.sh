#!/usr/bin/env bash
# Runs every linter, on the given paths or on everything: lint.sh BUILD_FOLDER [PATH...]
set -uo pipefail
build=$1
shift
files=$(tools/sources.sh "$@")
failed=()

# check PATTERN COMMAND...: runs the command on the files that match.
check() {
    local pattern=$1 name=$2 matching batch=1000
    shift
    matching=$(grep -E "$pattern" <<<"$files") || return 0
    [ "$name" = clang-tidy ] && batch=4
    echo "lint: $name"
    xargs -P "$(nproc)" -n "$batch" "$@" <<<"$matching" 2>&1 |
        { grep -vE '^[0-9]+ warnings? generated' || true; } || failed+=("$name")
}

whole() {
    echo "lint: $1"
    "${@:2}" || failed+=("$1")
}

check '\.(c|h|cpp|hpp)$' clang-format --dry-run --Werror
check '\.lua$' luacheck --quiet --no-color
check '(\.sh|^dev|^\.ci/run)$' shellcheck
check '\.py$' /usr/bin/python3 -m flake8 --max-line-length 100
check '\.c$' clang-tidy --quiet -p "$build" --extra-arg=-Wno-unknown-warning-option
if grep -q '^lua/.*\.lua$' <<<"$files"; then
    whole "Lua types" tools/lint-lua.sh
fi
if [ $# -eq 0 ]; then
    whole "compiler warnings" ninja -C "$build" all meson-test-prereq
    whole "JavaScript" tools/lint-js.sh
fi

[ ${#failed[@]} -eq 0 ] || { echo "lint failed: ${failed[*]}" >&2 && exit 1; }
