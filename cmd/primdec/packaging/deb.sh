#!/bin/sh
# Usage: deb.sh PLATFORM VERSION TREE DESTINATION
# Packs an archive's TREE for Debian, if the platform is Linux. NFPM is the command of
# nfpm, and MAINTAINER the package's. Run it at the top of the repository.
set -eu
case $1 in
linux-*) ;;
*) exit 0 ;;
esac
here=$(dirname "$0") tree=$3
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
usr=$stage/usr

# put copies files into a folder below /usr.
put() {
	folder=$usr/$1
	shift
	mkdir -p "$folder"
	cp -R "$@" "$folder"
}

put bin "$tree/primdec"
put share "$tree/share/man" "$tree/share/bash-completion" "$tree/share/fish"
put share/zsh/vendor-completions "$tree/share/zsh/site-functions/_primdec"
put share/doc/primdec "$tree/README.md" "$tree/docs"
put share/singular/LIB "$tree/share/primdec/fastprimdec.lib"
put share/Macaulay2 "$tree/share/primdec/Primdec.m2"
put lib/python3/dist-packages "$tree/share/primdec/primdec.py"
gzip -9n "$usr"/share/man/man1/*
chmod -R u=rwX,go=rX "$usr"

DEBIAN_VERSION=$(sh "$here/version.sh" debian "$2") ARCHITECTURE=${1#*-} USR=$usr \
	$NFPM package --config "$here/nfpm.yaml" --packager deb --target "$4"
