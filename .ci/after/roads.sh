#!/usr/bin/env bash
# The command in docs/roads.md, run from the distribution as a user would.
set -euo pipefail
map=../shared/data/maps/andorra.osm.pbf
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

(cd "$work" && jar xf "$OLDPWD"/rebus-cli/target/rebus-[0-9]*.zip)
XDG_CACHE_HOME=$work sh "$work"/rebus-*/bin/rebus plan examples/andorra/bookings.csv --fleet examples/andorra/vehicles.csv \
  --set travel.source=graphhopper --set travel.graphhopper.map=$map --iterations 500 \
  --drivers "$work/drivers.csv" --report "$work/andorra.html"

grep -q 'Lines follow the roads' "$work/andorra.html"
[[ $(grep -oE 'A0[0-9]{2}' "$work/drivers.csv" | sort -u | wc -l) -eq 60 ]]
