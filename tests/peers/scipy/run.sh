#!/bin/sh
# Compares evaluation, interpolation and fitting with SciPy.
set -eu
here=tests/peers/scipy
cases=$BATTEN_BUILD/scipy-cases.lua
/usr/bin/python3 "$here/peer.py" >"$cases"
LUA_PATH='tests/support/?.lua' "$BATTEN" "$here/compare.lua" "$cases"
