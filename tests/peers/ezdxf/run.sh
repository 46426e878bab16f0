#!/bin/sh
# ezdxf audits and measures the DXF files that batten writes, and reads others beside it.
set -eu
here=tests/peers/ezdxf
LUA_PATH='tests/support/?.lua' "$BATTEN" "$here/compare.lua" "/usr/bin/python3 $here/peer.py"
