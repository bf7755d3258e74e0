# shellcheck shell=bash
# The Windows part of ./dev: a MinGW cross build, tested under Wine.

MINGW_PACKAGES=(gcc-mingw-w64-i686-win32 libz-mingw-w64-dev python3-glad)
WINE_PACKAGES=(wine wine32:i386 libgl1:i386 libgl1-mesa-dri:i386 libglx-mesa0:i386 xvfb xauth)

configure_windows() {
    need "${NATIVE_PACKAGES[@]}" "${MINGW_PACKAGES[@]}"
    configure windows --cross-file tools/dev/mingw32.ini "$WERROR"
}

# build_windows [TARGET...]
build_windows() {
    configure_windows
    compile windows "$@"
}

test_windows() {
    need "${WINE_PACKAGES[@]}"
    build_windows
    run_tests windows --suite windows
}

lint_windows() {
    build_windows
    tidy_build windows
}
