#!/usr/bin/env bash
# Fuzzes each tests/fuzz/fuzz_NAME.c under ASan and UBSan: run.sh [SECONDS] [NAME...]
# Seeds are in tests/fuzz/seeds/NAME. The corpus, logs and findings stay in build-fuzz.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
build='build-fuzz'
seconds=30
if [[ ${1:-} =~ ^[1-9][0-9]*$ ]]; then
    seconds=$1
    shift
fi
names=("$@")
[ $# -gt 0 ] || mapfile -t names < <(basename -s .c tests/fuzz/fuzz_*.c | cut -d_ -f2-)
for name in "${names[@]}"; do
    [ -f "tests/fuzz/fuzz_$name.c" ] || { echo "fuzz: no tests/fuzz/fuzz_$name.c" >&2 && exit 2; }
done

again=()
[ -f $build/build.ninja ] && again=(--reconfigure)
CC=clang meson setup "${again[@]}" $build -Db_sanitize=address,undefined -Db_lundef=false \
    -Dbuildtype=debugoptimized -Doptimization=1 -Dtests=disabled -Dfuzz=true >/dev/null
ninja -C $build --quiet "${names[@]/#/tests/fuzz_}"

export UBSAN_OPTIONS=halt_on_error=1:print_stacktrace=1
export LSAN_OPTIONS=print_suppressions=0:suppressions=$PWD/tests/support/leaks.txt
failed=()
for name in "${names[@]}"; do
    corpus=("$build/corpus/$name")
    mkdir -p "${corpus[0]}"
    [ -d "tests/fuzz/seeds/$name" ] && corpus+=("tests/fuzz/seeds/$name")
    if "$build/tests/fuzz_$name" -max_total_time="$seconds" -timeout=60 -max_len=4096 \
        -artifact_prefix="$build/$name-" "${corpus[@]}" >"$build/$name.log" 2>&1; then
        echo "fuzz: $name: $(tail -n 1 "$build/$name.log")"
    else
        grep -v '^#[0-9]' "$build/$name.log" | tail -n 60 >&2
        failed+=("$name")
    fi
done
[ ${#failed[@]} -eq 0 ] || { echo "fuzz: failed: ${failed[*]}" >&2 && exit 1; }
