#!/usr/bin/env bash
# The fuzz targets are outside the default build, but pass the same gates. Nothing is fuzzed here.
set -euo pipefail
mvn --batch-mode --no-transfer-progress --quiet -Pfuzz -pl rebus-fuzz -am compile
