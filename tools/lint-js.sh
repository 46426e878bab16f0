#!/bin/sh
# Lints the JavaScript, and checks the live page's JSDoc types.
set -eu
tools/node-modules.sh
node_modules/.bin/eslint --max-warnings 0 --config tools/eslint.config.js lua/web tests/peers tools
node_modules/.bin/tsc --project tools
