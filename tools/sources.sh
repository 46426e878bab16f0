#!/bin/sh
# Lists the project's own files under the given paths, or all of them.
[ $# -gt 0 ] || set -- dev .ci lua scripts src tests tools
find "$@" \( -name node_modules -o -name seeds -o -name fixtures \) -prune -o -type f -print | LC_ALL=C sort
