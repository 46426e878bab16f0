#!/bin/sh
# Compares the derivatives, curvatures, areas and nearest points of surfaces with Open CASCADE.
set -eu
here=tests/peers/occt-surfaces
peer=$BATTEN_BUILD/occt-surfaces-peer
mkdir -p "$BATTEN_BUILD"
c++ -std=c++17 -O1 -isystem /usr/include/opencascade -o "$peer" "$here/peer.cpp" \
    -lTKernel -lTKMath -lTKG3d -lTKGeomBase -lTKBRep -lTKGeomAlgo -lTKTopAlgo
LUA_PATH='tests/support/?.lua' "$BATTEN" "$here/compare.lua" "$peer"
