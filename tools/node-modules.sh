#!/bin/sh
# Installs the packages of package-lock.json, and npm itself on a Debian or Ubuntu machine that lacks it.
set -eu
if ! command -v npm >/dev/null; then
    echo "installing npm" >&2
    as_root=$([ "$(id -u)" -eq 0 ] || echo sudo)
    $as_root apt-get update -qq
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends npm >&2
fi
if ! cmp -s package-lock.json node_modules/.installed; then
    npm ci --ignore-scripts --no-audit --no-fund --loglevel error >&2
    cp package-lock.json node_modules/.installed
fi
