#!/bin/sh
# svgelements reads SVG files beside batten, and rsvg measures one that batten writes.
set -eu
here=tests/peers/svgelements
LUA_PATH='tests/support/?.lua' "$BATTEN" "$here/compare.lua" "/usr/bin/python3 $here/peer.py"
