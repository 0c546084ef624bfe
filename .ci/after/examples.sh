#!/usr/bin/env bash
# Drops the example plugins in, embeds the planner on both paths, and packages the vendor's variant.
set -euo pipefail
# shellcheck source=.ci/unpacked.sh
source .ci/unpacked.sh
day=$home/examples/copenhagen.json

exits 0 rebus plan "$day" --time 0 --out built-in.json
if grep --quiet overtime-pay built-in.json; then
  echo "The examples should not be installed"
  exit 1
fi
exits 0 rebus plan "$day" --time 0 --out examples.json --plugins "$checkout"/rebus-examples/target/rebus-examples-*.jar
expect '"overtime-pay":' examples.json

cd "$home"
exits 0 java --class-path 'lib/*' rebus-examples/embedding/host/PlanDay.java examples/copenhagen.json
expect "driving=" out.txt
exits 0 javac --module-path lib -d host rebus-examples/embedding/module-info.java rebus-examples/embedding/host/PlanDay.java
exits 0 java --module-path lib:host --module host/host.PlanDay examples/copenhagen.json
expect "driving=" out.txt

cd "$scratch"
exits 0 mvn --batch-mode --file "$home/rebus-examples/variant/pom.xml" package
jar --extract --file "$home/rebus-examples/variant/target/citybus-1.0.0.zip"
cp "$day" day.json
rm -r "$home"
# A vendor may leave out the roads, and with them the LGPL.
rm citybus-1.0.0/lib/rebus-roads-*.jar
exits 0 sh citybus-1.0.0/bin/citybus-warm-up
exits 0 sh citybus-1.0.0/bin/citybus --help
expect "Usage: citybus" out.txt
exits 0 sh citybus-1.0.0/bin/citybus --version
expect "CityBus 1.0.0" out.txt
exits 0 sh citybus-1.0.0/bin/citybus plan day.json --time 0 --out citybus.json
expect '"constraints.no-wheelchairs-by-taxi.enabled": "true"' citybus.json
expect '"objectives.deviation.weight": "0.02"' citybus.json
