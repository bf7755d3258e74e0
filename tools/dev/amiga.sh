# shellcheck shell=bash
# The Amiga part of ./dev: the 68k files, the emulator's plug-ins, and their tests.

M68K_PACKAGES=(gcc-m68k-linux-gnu)
FS_UAE_PACKAGES=(fs-uae xvfb xauth libx11-dev)
AMIGA_FOLDER=front_warp3d/amiga

# build_amiga TARGET...
build_amiga() {
    need "${NATIVE_PACKAGES[@]}" "${M68K_PACKAGES[@]}"
    build_native "$@"
}

test_amiga() {
    need "${FS_UAE_PACKAGES[@]}" "${WINE_PACKAGES[@]}"
    build_amiga amiga_tests
    run_tests native --suite amiga
    build_windows amiga_tests
    run_tests windows --suite amiga
}

lint_amiga() {
    build_amiga "$AMIGA_FOLDER/Warp3D.library" "$AMIGA_FOLDER/TriptychDemo"
    tidy '/amiga/(m68k/|library/|demo/|(exercise|repeats)\.c)' -- --target=m68k-linux-gnu -std=c11 \
        -ffreestanding -fpack-struct=2 -I. -Iinclude '-DTP_VERSION=""' -Wall -Wextra
    # The host's half of the FS-UAE test is in the native build only where FS-UAE is installed.
    need "${FS_UAE_PACKAGES[@]}"
    build_amiga amiga_tests
    tidy_build native
}

package_amiga() {
    build_amiga "$AMIGA_FOLDER/Warp3D.library" "$AMIGA_FOLDER/TriptychDemo" core/triptych.ini
    mkdir -p dist/amiga
    cp build/native/core/triptych.ini dist/amiga
    cp "build/native/$AMIGA_FOLDER"/{Warp3D.library,TriptychDemo} "$AMIGA_FOLDER/README.txt" dist/amiga
    gather_plugins dist/amiga
    write_notices x86_64 >dist/amiga/NOTICES.txt
}
