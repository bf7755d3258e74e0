#!/usr/bin/env bash
# The `triptych` command's help, errors, info and demo.
# Usage: command.sh TRIPTYCH DEMO_PICTURE_TESTS
set -euo pipefail
triptych=$(realpath "$1")
check_pictures=$(realpath "$2")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# expect STATUS TEXT ARGUMENT...
expect() {
    local status=0
    "$triptych" "${@:3}" >output 2>&1 || status=$?
    [[ $status == "$1" ]] && grep -qF -- "$2" output && return
    echo "triptych ${*:3}: expected status $1 and \"$2\", but got $status and:"
    cat output
    exit 1
}

expect 0 "triptych 0." --version
expect 2 "Usage: triptych COMMAND"
expect 2 'unknown command "dmeo"' dmeo
for command in demo info conform replay dump bench serve; do
    expect 0 "Usage: triptych $command" "$command" --help
done
expect 2 "unknown option --fast" demo --fast
expect 2 "--frames takes a whole number" demo --frames many
expect 2 "no value for --output" demo --output
expect 1 "cannot write" demo --output missing/demo.png

TRIPTYCH_SCALE=3 expect 0 "scale = 3" info
for api in ATI3DCIF RAVE Warp3D; do grep -q "^$api" output; done
printf 'msaa = 2\n[game]\nscale = 4\n' >mine.ini
TRIPTYCH_CONFIG=mine.ini expect 0 "; from mine.ini:3" info --program GAME.EXE
grep -q "scale = 4 *; from mine.ini:3" output
grep -q "dither = off *; from the default" output
expect 0 "; from the preset [agl.library]" info --program agl.library
__EGL_VENDOR_LIBRARY_FILENAMES=/dev/null expect 1 "no OpenGL" info
__EGL_VENDOR_LIBRARY_FILENAMES=/dev/null expect 1 "no OpenGL" demo

expect 0 "no display, so the demo is in triptych-demo.png" demo
expect 0 "Wrote first.png" demo --frames 1 --output first.png
cmp triptych-demo.png first.png
expect 0 "Wrote later.png" demo --frames 4 --output later.png
TRIPTYCH_SCALE=2 expect 0 "Wrote scaled.png" demo --output scaled.png
"$check_pictures"
