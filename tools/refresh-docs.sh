#!/usr/bin/env bash
# Remakes the generated files that are committed: refresh-docs.sh BATTEN [reference|images|sheets]...
set -euo pipefail
batten=$(realpath "${1:?usage: refresh-docs.sh BATTEN [reference|images|sheets]...}")
shift
cd "$(dirname "${BASH_SOURCE[0]}")/.."
[ $# -gt 0 ] || set -- reference images sheets
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

for part in "$@"; do
    case $part in
    reference)
        "$batten" tools/reference-page.lua lua/meta/*.lua >"$scratch/reference.md"
        cp "$scratch/reference.md" docs/
        ;;
    images)
        # The gallery page and the experiments' parts stay behind.
        "$batten" figures scripts/docs scripts/design --format png --dpi 130 --output "$scratch/images"
        cp "$scratch"/images/*.png docs/images/
        ;;
    sheets)
        "$batten" figures scripts/course --format png --output "$scratch/course"
        for chapter in "$scratch"/course/*/; do
            "$batten" --dpi 130 tools/contact-sheet.lua "output/$(basename "$chapter")-sheet.png" "$chapter"*.png
        done
        ;;
    *)
        echo "refresh-docs.sh: no part is called '$part'" >&2
        exit 2
        ;;
    esac
done
