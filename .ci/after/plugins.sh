#!/usr/bin/env bash
# Follows the plugin tutorial word for word, and builds the other kinds of plugin as they are generated.
set -euo pipefail
# shellcheck source=.ci/unpacked.sh
source .ci/unpacked.sh

# Each sh block is run. Each java block is saved under the path in its first line.
awk '
  /^```sh$/   { kind = "sh"; next }
  /^```java$/ { kind = "java"; getline; print "cat > " $2 " <<\"JAVA\""; next }
  /^```$/     { if (kind == "java") print "JAVA"; kind = ""; next }
  kind        { print }
' "$checkout/docs/plugin-tutorial.md" >tutorial.sh
exits 0 bash -euo pipefail tutorial.sh
mv out.txt tutorial.txt

expect "long-ride: cost term, from long-ride.jar" tutorial.txt
expect '"long-ride":' after.json
jar --extract --file plugins/long-ride.jar META-INF/MANIFEST.MF
expect "Rebus-Api-Version: 1.1." META-INF/MANIFEST.MF
expect long-ride after.html
exits 0 rebus explain day.json after.json r1 --plugins plugins --set objectives.long-ride.after=0
expect long-ride out.txt

# The cost of the long rides in a plan, which the tutorial says that the plugin lowers.
long_rides() {
  exits 0 rebus check day.json "$1" --plugins plugins --out checked.json
  grep --only-matching '"long-ride": *[0-9]*' checked.json | head -n 1 | tr -dc 0-9
}
[ "$(long_rides after.json)" -lt "$(long_rides before.json)" ]

exits 0 rebus new-plugin no-sharing --kind constraint --out "a rule"
exits 0 mvn --batch-mode --file "a rule/pom.xml" package
expect "Tests run: 7, Failures: 0, Errors: 0, Skipped: 0" out.txt
cp "a rule/target/no-sharing.jar" "$home/plugins/"
exits 1 rebus check day.json before.json
expect no-sharing out.txt
exits 0 rebus check day.json before.json --set constraints.no-sharing.enabled=false
exits 0 rebus plan day.json --time 0 --out alone.json
exits 0 rebus check day.json alone.json

for kind in statistic export; do
  exits 0 rebus new-plugin "my-$kind" --kind "$kind" --out "$kind"
  exits 0 mvn --batch-mode --file "$kind/pom.xml" package
  cp "$kind/target/my-$kind.jar" "$home/plugins/"
done
exits 0 rebus plan day.json --time 0 --format my-export
expect "My statistic" out.txt
expect " fetches r1 at " my-export.txt

# A plan is never checked with one of its rules silently missing.
rm "$home/plugins/no-sharing.jar"
exits 2 rebus check day.json alone.json
expect 'no plugin called "no-sharing" is loaded' out.txt
