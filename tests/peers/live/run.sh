#!/bin/sh
# Drives the live page and the gallery in headless Chromium. CHROMIUM names another browser to use.
set -eu
tools/node-modules.sh
CHROMIUM=${CHROMIUM:-$(command -v chromium || command -v chromium-browser)} \
    node --test tests/peers/live/live.test.js tests/peers/live/gallery.test.js
