# shellcheck shell=bash
# The 64-bit Windows part of ./dev: a MinGW cross build, tested under Wine.

# Debian has no GLFW for Windows, but its source builds for it.
build_glfw_for_windows() {
    [[ ! -f $SYSROOTS/windows64/lib/libglfw3.a ]] || return 0
    need cmake xz-utils
    unpack_source "$SYSROOTS/glfw" glfw3
    say "Building GLFW for Windows"
    local folder=$SYSROOTS/glfw/built
    cmake -S "$SYSROOTS/glfw" -B "$folder" -G Ninja -DCMAKE_BUILD_TYPE=Release \
        -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc \
        -DCMAKE_INSTALL_PREFIX="$SYSROOTS/windows64" -DGLFW_BUILD_{DOCS,EXAMPLES,TESTS}=OFF >/dev/null
    ninja --quiet -C "$folder" install >/dev/null
}

# build_windows64 [TARGET...]
build_windows64() {
    need "${NATIVE_PACKAGES[@]}" gcc-mingw-w64-x86-64-win32 libz-mingw-w64-dev
    build_glfw_for_windows
    configure_cross windows-x64 mingw64.ini "sysroot=$SYSROOTS/windows64" -- --prefix=/ -Dstrip=true \
        "$WERROR"
    compile windows-x64 "$@"
}

test_windows64() {
    need wine wine64 libgl1 libglx-mesa0 xvfb xauth x11-apps xdotool
    build_windows64 all port_tests
    run_tests windows-x64 --suite port
}

lint_windows64() {
    build_windows64 all port_tests
    tidy_mingw_build windows-x64
}

package_windows-x64() {
    local root=$PWD/build/windows-x64/root
    build_windows64
    rm -rf "$root"
    meson install -C build/windows-x64 --no-rebuild --quiet --destdir "$root"
    mkdir -p dist/windows-x64/lib
    cp "$root"/bin/* build/windows-x64/core/triptych.ini dist/windows-x64
    cp "$root"/lib/*.a dist/windows-x64/lib
    cp -r "$root/include" dist/windows-x64
    # Windows would find these under either spelling, and could not unpack both.
    (cd dist/windows-x64/include && rm -r warp3d proto/warp3d.h Rave.h)
    sed 's/$/\r/' libraries/README-windows.txt >dist/windows-x64/README.txt
    {
        write_notices x86_64
        printf '\nGLFW:\n\n'
        cat "$SYSROOTS/glfw/LICENSE.md"
    } >dist/windows-x64/NOTICES.txt
}
