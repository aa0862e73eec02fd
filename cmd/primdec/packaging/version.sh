#!/bin/sh
# Usage: version.sh python|debian VERSION
# Prints what git describe gave as a version that PEP 440, or Debian, accepts and sorts rightly:
# v1.2-rc1-3-gabc1234 is 1.2rc1+3.gabc1234, or 1.2~rc1+3.gabc1234. Without a tag the release is 0.
set -eu
case $1 in
python) before= ;;
debian) before='~' ;;
*) echo "version.sh: unknown kind $1" >&2 && exit 2 ;;
esac
text=$(printf '%s\n' "$2" | LC_ALL=C tr '[:upper:]' '[:lower:]' | LC_ALL=C sed -E 's/[^a-z0-9.]+/-/g; s/alpha/a/; s/beta/b/')

# first prints the first group of a pattern at the start of the text, and rest what follows that.
first() { printf '%s\n' "$text" | sed -nE "s/^$1.*/\\1/p"; }
rest() { printf '%s\n' "$text" | sed -E "s/^$1//"; }

# A hash may be all digits, so a release has a v or a dot.
release=0 stage=
if [ -n "$(first '(v[0-9]|[0-9]+\.[0-9])')" ]; then
	numbers='v?([0-9]+(\.[0-9]+)*)' early='[-.]?((a|b|rc)\.?[0-9]+)'
	release=$(first "$numbers") text=$(rest "$numbers")
	stage=$(first "$early" | tr -d .) text=$(rest "$early")
fi
build=$(printf '%s\n' "$text" | sed -E 's/[-.]+/./g; s/^\.//; s/\.$//')
echo "$release${stage:+$before$stage}${build:++$build}"
