#!/bin/sh
# admesh must find nothing to repair in the STL of a closed shape.
set -eu
LUA_PATH='tests/support/?.lua' "$BATTEN" tests/peers/admesh/compare.lua
