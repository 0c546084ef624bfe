#!/usr/bin/env bash
# The formatter, the linter and the type checker on the console's JavaScript.
set -euo pipefail
cd rebus-server
npm ci --ignore-scripts --no-audit --no-fund --loglevel error
npm run --silent check
