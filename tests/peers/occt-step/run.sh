#!/bin/sh
# Open CASCADE loads the STEP files that batten writes, and must find the same points and areas.
set -eu
here=tests/peers/occt-step
peer=$BATTEN_BUILD/occt-step-peer
mkdir -p "$BATTEN_BUILD"
c++ -std=c++17 -isystem /usr/include/opencascade -o "$peer" "$here/peer.cpp" \
    -lTKernel -lTKMath -lTKG3d -lTKBRep -lTKTopAlgo -lTKXSBase -lTKSTEP
LUA_PATH='tests/support/?.lua' "$BATTEN" "$here/compare.lua" "$peer"
