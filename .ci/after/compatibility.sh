#!/usr/bin/env bash
# The API keeps all that the last release had, and the check that says so can fail.
set -euo pipefail
# shellcheck source=.ci/unpacked.sh
source .ci/unpacked.sh

if release=$(git -C "$checkout" describe --tags --match 'v[0-9]*' --abbrev=0 2>/dev/null); then
  "$checkout/compatibility/check" "$release"
fi

# A baseline with one more method in an exported package, and one more in a package that is not.
mkdir copy
(cd "$checkout" && tar --create --exclude=target --exclude=node_modules --exclude=.git .) | tar --extract -C copy
cd copy
sed -i '$s/^}$/public void removedSince() {} }/' rebus-api/src/main/java/rebus/api/day/Window.java
sed -i '$s/^}$/public void neverPromised() {} }/' rebus-api/src/main/java/rebus/api/text/Spelling.java
git init --quiet
git add --all
git -c user.name=CI -c user.email= commit --quiet --message Baseline
mkdir rebus-cli/target
cp "$checkout"/rebus-cli/target/rebus-*.zip rebus-cli/target

exits 1 compatibility/check HEAD
expect "REMOVED METHOD: PUBLIC(-) void removedSince()" out.txt
if grep neverPromised out.txt; then exit 1; fi
