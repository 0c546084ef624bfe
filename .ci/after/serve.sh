#!/usr/bin/env bash
# Runs the commands under "Start" in docs/server.md against the distribution.
set -euo pipefail
command -v curl >/dev/null || { apt-get update -qq && apt-get install -y -qq curl; }
work=$(mktemp -d)
server=
trap '[[ -z $server ]] || kill "$server" 2>/dev/null; rm -rf "$work"' EXIT
(cd "$work" && jar xf "$OLDPWD"/rebus-cli/target/rebus-[0-9]*.zip)

try() {
  JAVA_OPTS=-Xmx256m sh "$work"/rebus-*/bin/rebus serve --port 0 --data "$work/data" "$@" >"$work/out" 2>"$work/log" &
  server=$!
  until grep -q 'Ctrl-C' "$work/out"; do
    kill -0 "$server" || { cat "$work/log" >&2 && exit 1; }
    sleep 0.2
  done
  local link
  link=$(grep -o 'http://.*' "$work/out")
  export REBUS_URL=${link%%/#*} TOKEN=${link##*=} no_proxy=127.0.0.1

  sed -n '/^api()/,/^```/p' docs/server.md | sed '/^```/d' >"$work/commands"
  bash -e "$work/commands" >"$work/answers"
  grep -q '"status": "planned"' "$work/answers"
  for path in console/vendor/preact.js console/vendor/leaflet.css api/v1/openapi.json metrics; do
    curl --fail --silent --show-error --output /dev/null -H "Authorization: Bearer $TOKEN" "$REBUS_URL/$path"
  done

  # Within the limit of 128 MB, but not within this heap.
  head -c 40000000 /dev/zero | curl --silent -H "Authorization: Bearer $TOKEN" -X PUT --data-binary @- \
    "$REBUS_URL/api/v1/days/large" | grep 'too-large' >/dev/null

  kill "$server"
  wait "$server"
  server=
  [[ ! -s $work/log ]] || { cat "$work/log" >&2 && exit 1; }
}

try
if [[ -n ${REBUS_TEST_POSTGRES-} ]]; then try --database "$REBUS_TEST_POSTGRES"; fi
