#!/usr/bin/env bash
# The benchmarks are outside the default build, but pass the same gates. Nothing is timed here.
set -euo pipefail
mvn --batch-mode --no-transfer-progress --quiet -Pbench -pl rebus-bench -am verify -Dtest='rebus/bench/**/*Test*'
