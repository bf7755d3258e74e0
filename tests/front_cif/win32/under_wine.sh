#!/usr/bin/env bash
# Usage: under_wine.sh PREFIX PROGRAM.exe [ARGUMENT...]
# Runs a program under Wine on a display of its own, and leaves nothing running. PREFIX is made on
# first use. The exit status is the program's. UNDER_WINE_WIDTH may widen the display.
set -euo pipefail

if [[ -z ${UNDER_WINE_HAS_DISPLAY:-} ]]; then
    mkdir -p "$1"
    # One prefix has one server, and that has one display, whose pixels the tests read from a file.
    exec 8<"$1" # Xvfb's arguments can hold no space, and the prefix's path may.
    UNDER_WINE_HAS_DISPLAY=yes exec flock --close "$1" xvfb-run --auto-servernum \
        --server-args="-screen 0 ${UNDER_WINE_WIDTH:-1024}x600x24 -noreset -nocursor -fbdir /dev/fd/8" \
        "$0" "$@"
fi

WINEPREFIX=$(realpath "$1")
export WINEPREFIX WINEARCH=win32 WINEDEBUG=${WINEDEBUG:--all} LIBGL_ALWAYS_SOFTWARE=1
export TRIPTYCH_SHADER_CACHE=${TRIPTYCH_SHADER_CACHE:-off} # So that no run depends on the last.
export LC_ALL=C.UTF-8 # Code page 1252, and any file name.
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=;winedbg.exe=d'
trap 'wineserver --kill || true; wineserver --wait' EXIT

if [[ ! -f $WINEPREFIX/ready ]]; then
    timeout 600 wine wineboot --init >"$WINEPREFIX/wineboot.log" 2>&1
    # With no window manager to answer, Wine would wait two seconds for each window that it hides.
    timeout 600 wine reg add 'HKCU\Software\Wine\X11 Driver' /v Managed /d N /f >/dev/null
    touch "$WINEPREFIX/ready"
fi
WINEDLLOVERRIDES+=';ddraw=n,b' timeout 600 wine "${@:2}"
