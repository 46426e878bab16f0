#!/usr/bin/env bash
# Builds the peers, and times batten beside them: run.sh [--write] [NAME...]
set -euo pipefail
here=tests/bench
export BENCH_PEERS=$BATTEN_BUILD/bench
mkdir -p "$BENCH_PEERS"

# compile NAME [flags]
compile() {
    local source=$here/peers/$1.cpp program=$BENCH_PEERS/$1
    [[ $program -nt $source && $program -nt $here/peers/harness.hpp ]] && return
    echo "bench: building the $1 peer" >&2
    c++ -std=c++17 -O3 -DNDEBUG -o "$program" "$source" "${@:2}"
}

read -ra geom_flags < <(pkg-config --cflags --libs 2geom glib-2.0 | sed 's/-I/-isystem /g')
compile occt -isystem /usr/include/opencascade \
    -lTKernel -lTKMath -lTKG2d -lTKG3d -lTKGeomBase -lTKGeomAlgo
compile sisl -lsisl
compile lib2geom "${geom_flags[@]}"
compile opensubdiv -losdCPU

BENCH_SCRATCH=$(mktemp -d)
trap 'rm -rf "$BENCH_SCRATCH"' EXIT
export BENCH_SCRATCH LUA_PATH="$here/?.lua" LC_ALL=C.UTF-8 OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1
"$BATTEN" --dpi 130 "$here/main.lua" -- "$@"
