#!/usr/bin/env bash
# Starts the distribution and a fresh copy of the sources in the awkward ways that users do.
set -euo pipefail
# shellcheck source=.ci/unpacked.sh
source .ci/unpacked.sh

for shipped in bin/rebus.cmd plugins 'testkit/*.jar' licenses/lgpl_v3.txt licenses/osmosis-osm-binary/org; do
  compgen -G "$home/$shipped" >/dev/null || { echo "The zip lacks $shipped"; exit 1; }
done
expect "com.google.guava:guava" "$home/THIRD-PARTY.txt"
expect osmosis-osm-binary "$home/licenses/THIRD-PARTY-ROADS.txt"
expect "Redistributions in binary form" "$home/licenses/janino.txt"
expect "Redistributions in binary form" "$home/licenses/protobuf-java.txt"
grep --no-filename --only-matching --perl-regexp '\]\(\K[^):#]+(?=[)#])' "$home"/docs/*.md | while read -r link; do
  [ -e "$home/docs/$link" ] || { echo "The zip's docs link to $link, which it lacks"; exit 1; }
done
# shellcheck disable=SC2016 # The inner shell expands it.
exits 0 bash -c 'source "$1"; COMP_WORDS=(rebus expl) COMP_CWORD=1; _complete_rebus; echo "${COMPREPLY[*]}"' \
  - "$home/completion/rebus.bash"
expect explain out.txt

# Through a chain of relative links, in an ASCII locale, with a collector and a small heap of the user's choice.
mkdir "a b"
ln -s "../REBUS here/bin/rebus" "a b/first"
ln -s "a b/first" second
LC_ALL=C JAVA_OPTS="-Xmx64m -XX:+UseSerialGC" exits 0 ./second plan "$home/examples/copenhagen.json" --time 0 --out blå.json
expect "Wrote blå.json" out.txt
test -s blå.json
JAVA_OPTS=-XX:+PrintCommandLineFlags exits 0 ./second --version
expect UseParallelGC out.txt
exits 2 ./second plan absent.json

# It starts on the module path, and on the class path once lib holds a jar that can be no module.
for command in plan serve; do
  JAVA_OPTS=-XshowSettings:properties exits 0 rebus "$command" --help
  expect "jdk.module.main = rebus.cli" out.txt
done
cp "$home"/testkit/*.jar "$home/lib/default (1).jar"
JAVA_OPTS=-XshowSettings:properties exits 0 rebus --version
expect "default (1).jar" out.txt
rm "$home/lib/default (1).jar"

# The archive of classes is used, and does no harm in a copy. In a path with a space, Java 17 archives only its own.
cp -a "$home" warmed
exits 0 sh warmed/bin/rebus-warm-up
JAVA_OPTS=-Xlog:class+load exits 0 warmed/bin/rebus --version
expect "rebus.cli.Program source: shared objects file" out.txt
JAVA_OPTS=-XshowSettings:properties exits 0 warmed/bin/rebus serve --help
expect "jdk.module.main = rebus.cli" out.txt
cp -a warmed copied
exits 0 copied/bin/rebus generate --requests 5 --out copied.json

# Two starts at once build once, and print nothing of that on standard output.
mkdir "my clone"
(cd "$checkout" && tar --create --exclude=target --exclude=node_modules --exclude=.git .) | tar --extract -C "my clone"
ln -s "my clone/rebus" from-source
./from-source --version >first.txt 2>first-build.txt &
./from-source --version >second.txt 2>second-build.txt
wait $!
exits 0 rebus --version
cmp first.txt out.txt
cmp second.txt out.txt
[ "$(cat first-build.txt second-build.txt | grep --count "Building REBUS")" = 1 ]
./from-source --version 2>&1 | cmp - out.txt

# A change to the sources is noticed.
echo "version=changed" >"my clone/rebus-cli/src/main/resources/rebus/cli/commands/build.properties"
exits 0 ./from-source --version
expect "REBUS changed" out.txt
