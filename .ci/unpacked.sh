# shellcheck shell=bash
# Sourced by checks that act as somebody who has only the distribution.
# It enters an empty folder outside the checkout, with the distribution unpacked in $home and its launcher on the PATH.
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
home="$scratch/REBUS here"

cd "$scratch" || exit
jar --extract --file "$checkout"/rebus-cli/target/rebus-*.zip
mv rebus-* "$home"
chmod +x "$home/bin/rebus"
PATH=$home/bin:$PATH
unset REBUS_PLUGINS

# expect TEXT FILE
expect() {
  grep --quiet --fixed-strings -- "$1" "$2" || { echo "$2 should contain \"$1\":"; head -c 4000 "$2"; exit 1; }
}

# exits STATUS COMMAND...: leaves all that it prints in out.txt.
exits() {
  local status=0
  "${@:2}" >out.txt 2>&1 || status=$?
  [ "$status" = "$1" ] || { echo "${*:2} ended with $status, not $1:"; cat out.txt; exit 1; }
}
