#!/usr/bin/env bash
# Usage: replay_trace.sh PREFIX FOLDER_OF_PROGRAMS TRIPTYCH
# Traces recorded under Wine replay with the native command TRIPTYCH.
set -euo pipefail
prefix=$1 programs=$2 triptych=$3
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# record PROGRAM TEST
record() {
    TRIPTYCH_TRACE=Z:$scratch/$1.trace \
        "$(dirname "$0")/under_wine.sh" "$prefix" "$programs/$1.exe" "$2" >&2
}

natively() { DISPLAY='' LIBGL_ALWAYS_SOFTWARE=1 TRIPTYCH_CONFIG=/dev/null "$triptych" "$@"; }

# The game checks its own pixels before it presses the screenshot key.
record game_by_variables the_screenshot_key_saves_a_picture
natively replay "$scratch/game_by_variables.trace" --output "$scratch/replayed.png"
cmp "$scratch/replayed.png" "$programs/triptych-0001.png"

# One trace goes on through three loads of the DLL.
record loading the_dll_can_be_freed_and_loaded_again
natively replay "$scratch/loading.trace" --output "$scratch/replayed.png"
[[ $(natively dump "$scratch/loading.trace" --totals | grep -c '^start:') == 3 ]]
