#!/usr/bin/env bash
# The plug-in has a name that the emulators look for, needs only what every Linux has, and shows
# only its three names.
# Usage: plugin_needs.sh PLUGIN
set -euo pipefail

expect() {
    [[ $2 == "$3" ]] && return
    echo "$1: expected \"$3\", but got \"$2\""
    exit 1
}

[[ $(readelf -h "$1") == *AArch64* ]] && cpu=unknown || cpu=x86-64
expect name "${1##*/}" "triptych-linux-$cpu.so"
expect 'other libraries' "$(readelf -d "$1" | sed -n 's/.*NEEDED.*\[\(.*\)\]/\1/p' |
    { grep -Ev '^(ld-linux.*|lib(c|dl|m|pthread|z))\.so' || true; })" ''
expect exports "$(nm -D --defined-only "$1" | awk '{ print $3 }' | sort | xargs)" \
    'triptych_warp3d uni_init uni_resolve'
