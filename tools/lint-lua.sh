#!/usr/bin/env bash
# Checks the LuaLS annotations of lua/, and runs the language server's own checks where it is installed.
set -euo pipefail
mapfile -t files < <(tools/sources.sh lua | grep '\.lua$')
lua5.4 tools/check-annotations.lua "${files[@]}"

if command -v lua-language-server >/dev/null; then
    log=$(mktemp -d)
    trap 'rm -rf "$log"' EXIT
    lua-language-server --check "$PWD" --checklevel Warning --logpath "$log"
    # Older versions end with status 0 whatever they find.
    if grep -qs '"message"' "$log/check.json"; then
        cat "$log/check.json"
        exit 1
    fi
fi
