#!/usr/bin/env bash
# The Spark adapter is outside the default build, but passes the same gates, and runs a study in local mode.
set -euo pipefail
mvn --batch-mode --no-transfer-progress --quiet -Pspark -pl rebus-spark -am verify -DskipTests
rebus-spark/check local
