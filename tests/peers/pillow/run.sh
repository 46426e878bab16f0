#!/bin/sh
# Decodes batten's GIFs with Pillow, and compares each frame with the same frame as a PNG.
exec /usr/bin/python3 tests/peers/pillow/compare.py
