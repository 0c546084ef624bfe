#!/usr/bin/env bash
# The API's Javadoc passes doclint, and nothing that it exports lacks a comment. Tags that would repeat the comment are not asked for.
set -euo pipefail
# shellcheck source=.ci/unpacked.sh
source .ci/unpacked.sh

exits 0 javadoc -quiet -Xdoclint:all -Xmaxwarns 10000 -encoding UTF-8 -d api \
  --module-path "$(echo "$home"/lib/jspecify-*.jar)" --module-source-path "rebus.api=$home/docs/api-source" --module rebus.api
if grep 'warning:' out.txt | grep --invert-match --extended-regexp 'warning: no @(param|return|throws)'; then
  exit 1
fi
