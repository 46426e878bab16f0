#!/bin/sh
# Compares the control points of Hobby curves with Asymptote's.
set -eu
LUA_PATH='tests/support/?.lua' "$BATTEN" tests/peers/hobby/compare.lua
