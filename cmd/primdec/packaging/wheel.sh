#!/bin/sh
# Usage: wheel.sh PLATFORM VERSION TREE DESTINATION
# Packs the program and the Python bridge of an archive's TREE as a wheel, if the platform has a tag.
set -eu
here=$(dirname "$0") tree=$3 program=primdec

# The program is static, so any C library will do. Go needs macOS 12.
case $1 in
linux-amd64) tags='manylinux_2_17_x86_64 manylinux2014_x86_64 musllinux_1_1_x86_64' ;;
linux-arm64) tags='manylinux_2_17_aarch64 manylinux2014_aarch64 musllinux_1_1_aarch64' ;;
darwin-amd64) tags=macosx_12_0_x86_64 ;;
darwin-arm64) tags=macosx_12_0_arm64 ;;
windows-amd64) tags=win_amd64 program=primdec.exe ;;
windows-arm64) tags=win_arm64 program=primdec.exe ;;
*) exit 0 ;;
esac

python=python3
"$python" -c 'import wheel' 2>/dev/null || python=/usr/bin/python3
version=$(sh "$here/version.sh" python "$2")
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
info=$stage/primdec-$version.dist-info

umask 022
mkdir -p "$stage/primdec/bin" "$info"
install -m 755 "$tree/$program" "$stage/primdec/bin"
install -m 644 "$tree/share/primdec/primdec.py" "$stage/primdec/__init__.py"
install -m 644 "$here/launcher.py" "$stage/primdec/__main__.py"
cat - "$tree/README.md" >"$info/METADATA" <<END
Metadata-Version: 2.1
Name: primdec
Version: $version
Summary: Primary decomposition of polynomial ideals, for Sage and SymPy
Requires-Python: >=3.8
Description-Content-Type: text/markdown

END
printf '[console_scripts]\nprimdec = primdec.__main__:main\n' >"$info/entry_points.txt"
printf 'Wheel-Version: 1.0\nGenerator: wheel pack\nRoot-Is-Purelib: false\n' >"$info/WHEEL"
for tag in $tags; do
	echo "Tag: py3-none-$tag" >>"$info/WHEEL"
done
"$python" -m wheel pack "$stage" --dest-dir "$4"
