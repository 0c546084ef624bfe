#!/usr/bin/env bash
# The API keeps all that the last release had, and the check that says so can fail.
set -euo pipefail
# shellcheck source=.ci/unpacked.sh
source .ci/unpacked.sh

release=$(cat "$(printf '%s\n' "$checkout"/compatibility/*/commit | sort --version-sort | tail -n 1)")
if git -C "$checkout" cat-file -e "$release" 2>/dev/null; then
  "$checkout/compatibility/check" "$release"
else
  echo "Left out: the comparison with the last release, as this copy's history does not reach $release."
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
