#!/bin/sh
# Compares Catmull-Clark and Loop subdivision with OpenSubdiv.
set -eu
here=tests/peers/opensubdiv
peer=$BATTEN_BUILD/opensubdiv-peer
mkdir -p "$BATTEN_BUILD"
c++ -std=c++17 -O1 -o "$peer" "$here/peer.cpp" -losdCPU
LUA_PATH='tests/support/?.lua' "$BATTEN" "$here/compare.lua" "$peer"
