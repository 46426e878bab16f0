#!/usr/bin/env bash
# Remakes the generated files that are committed: refresh-docs.sh BATTEN [reference|images|sheets]...
set -euo pipefail
batten=$(realpath "${1:?usage: refresh-docs.sh BATTEN [reference|images|sheets]...}")
shift
cd "$(dirname "${BASH_SOURCE[0]}")/.."
[ $# -gt 0 ] || set -- reference images sheets
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The contact sheet of a page's Nth example: sweep_sheet PAGE N SCRIPT_NAME IMAGE OPTION...
sweep_sheet() {
    awk -v wanted="$2" '/^```/ { on = 0 } on; /^```lua/ { on = ++n == wanted }' "docs/$1" >"$scratch/$3.lua"
    "$batten" sweep "$scratch/$3.lua" "${@:5}" --dpi 130 --output "$scratch/$3"
    cp "$scratch/$3/sheet.png" "docs/images/$4"
}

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
        sweep_sheet tutorial.md 2 blade tutorial-sweep.png -D width=80:120:20 -D belly=80,160,240
        sweep_sheet design.md 1 arch sweep-sheet.png -D height=1:4:1.5 -D foot.x=3,4,5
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
