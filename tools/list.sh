#!/bin/sh
# Lists the files that match a pattern under some folders, for meson: list.sh PATTERN FOLDER...
pattern=$1
shift
cd "${MESON_SOURCE_ROOT:?}/${MESON_SUBDIR:-}" || exit 1
find "$@" -type f -name "$pattern" 2>/dev/null | LC_ALL=C sort
