# shellcheck shell=bash
# The Windows part of ./dev: a MinGW cross build, tested under Wine.

MINGW_PACKAGES=(gcc-mingw-w64-i686-win32 libz-mingw-w64-dev python3-glad)
WINE_PACKAGES=(wine wine32:i386 libgl1:i386 libgl1-mesa-dri:i386 libglx-mesa0:i386
    libxcomposite1:i386 xvfb xauth)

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
    build_native tools/cli/triptych
    build_windows
    run_tests windows --suite windows
}

# The game's window is centred, and the display has room for the floor's beside it.
bench_windows() {
    local folder=tests/front_cif/win32
    need "${WINE_PACKAGES[@]}"
    build_native "$folder/judge_race"
    build_windows "$folder"/{race.exe,ati3dcif.dll,ddraw.dll}
    UNDER_WINE_WIDTH=2000 "$folder/under_wine.sh" build/windows/wine \
        "build/windows/$folder/race.exe" >build/windows/race.log ||
        die "$(cat build/windows/race.log)"
    "build/native/$folder/judge_race" "build/windows/$folder/race.outcome"
}

lint_windows() {
    build_windows
    tidy_mingw_build windows
}

package_windows() {
    local built=build/windows/front_cif/win32 file
    build_windows front_cif/win32/{ati3dcif.dll,ddraw.dll,triptych-demo.exe}
    build_native core/triptych.ini
    mkdir dist/windows
    for file in ati3dcif.dll ddraw.dll triptych-demo.exe; do
        i686-w64-mingw32-strip -o "dist/windows/$file" "$built/$file"
    done
    # With the line ends that old Notepads need.
    for file in build/native/core/triptych.ini front_cif/win32/README.txt; do
        sed 's/\r\?$/\r/' "$file" >"dist/windows/${file##*/}"
    done
    write_notices i686 >dist/windows/NOTICES.txt
}
