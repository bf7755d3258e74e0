# shellcheck shell=bash
# The hosts that ./dev builds for from x86-64 Linux: arm64 Linux, 64-bit Windows and macOS.

SYSROOTS=$PWD/build/sysroots

# configure_cross NAME CROSS_FILE CONSTANT=TEXT... -- [MESON OPTION...]
configure_cross() {
    local name=$1 file=$2
    shift 2
    mkdir -p build
    {
        echo '[constants]'
        while [[ $1 != -- ]]; do
            echo "${1%%=*} = '${1#*=}'"
            shift
        done
    } >"build/$name.ini.new"
    cmp -s "build/$name.ini"{,.new} || cp "build/$name.ini"{.new,}
    rm "build/$name.ini.new"
    configure "$name" --cross-file "build/$name.ini" --cross-file "tools/dev/$file" "${@:2}"
}

# describe_library FOLDER NAME VERSION [FLAGS]: for pkg-config.
describe_library() {
    mkdir -p "$1/pkgconfig"
    printf 'Name: %s\nDescription:\nVersion: %s\nLibs: %s\n' "$2" "$3" "${4:-}" >"$1/pkgconfig/$2.pc"
}

# Debian 12 has no Zig. False unless it is installed, or micromamba can install it.
find_zig() {
    command -v zig >/dev/null && return
    if [[ ! -x $SYSROOTS/zig/bin/zig ]]; then
        [[ ${TRIPTYCH_DEV_INSTALL:-yes} != no ]] && command -v micromamba >/dev/null || return 1
        say "Installing Zig under build/"
        micromamba create -qy -p "$SYSROOTS/zig" -c conda-forge zig=0.13 >/dev/null || return 1
    fi
    PATH=$PATH:$SYSROOTS/zig/bin
}

# --- arm64 Linux, run under QEMU ---

# configure_arm64 NAME [MESON OPTION...]
configure_arm64() {
    need "${NATIVE_PACKAGES[@]}" gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
    unpack_sysroot "$SYSROOTS/arm64" arm64 libc6-dev check libegl-dev libegl-mesa0 libgl1-mesa-dri \
        libglfw3-dev libx11-dev libxcb1-dev libxrandr-dev zlib1g-dev
    configure_cross "$1" arm64.ini "sysroot=$SYSROOTS/arm64" -- "${@:2}"
}

test_arm64() {
    configure_arm64 arm64 -Dtests=enabled "$WERROR"
    compile arm64 port_tests
    run_tests arm64 --suite port
}

package_arm64() {
    configure_arm64 deb-arm64 "${DEB_OPTIONS[@]}" --libdir=lib/aarch64-linux-gnu
    build_deb deb-arm64 arm64 'libc6 (>= 2.36), libglfw3 (>= 3.3), libx11-6, libxcb1, zlib1g'
}

# --- 64-bit Windows, run under Wine ---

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
    tidy_build windows-x64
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

# --- macOS, which is only linked ---

# list_names_for_macos LINUX_LIBRARY PATH_ON_MACOS [MORE_NAMES]: what Apple's linker takes in place
# of a library.
list_names_for_macos() {
    cat <<END
--- !tapi-tbd
tbd-version: 4
targets: [ x86_64-macos, arm64-macos ]
install-name: '$2'
exports:
  - targets: [ x86_64-macos, arm64-macos ]
    symbols: [ $(nm -D --defined-only --without-symbol-versions "$(gcc -print-file-name="$1")" |
        awk '$2 == "T" { print "_" $3 }' | paste -sd ,)${3:+,$3} ]
...
END
}

make_macos_sysroot() {
    local usr=$SYSROOTS/macos/usr libc name
    [[ ! -f $usr/lib/libSystem.tbd ]] || return 0
    libc=$(zig env | sed -n 's/.*lib_dir"* *[:=] "\(.*\)".*/\1/p')/libc
    mkdir -p "$usr"/{include,lib}
    cp -r "$libc"/include/any-macos-any/* /usr/include/GLFW "$usr/include"
    list_names_for_macos libz.so /usr/lib/libz.1.dylib >"$usr/lib/libz.tbd"
    list_names_for_macos libglfw.so @rpath/libglfw.3.dylib _glfwGetCocoaWindow >"$usr/lib/libglfw.tbd"
    describe_library "$usr/lib" zlib 1.2 -lz
    describe_library "$usr/lib" glfw3 3.3 -lglfw
    for name in m pthread System; do
        cp "$libc/darwin/libSystem.tbd" "$usr/lib/lib$name.tbd"
    done
}

# build_macos CPU [TARGET...]
build_macos() {
    need "${NATIVE_PACKAGES[@]}" clang lld llvm
    find_zig || die "building for macOS needs the headers that come with Zig 0.13; install it"
    make_macos_sysroot
    configure_cross "macos-$1" macos.ini "cpu=$1" "sysroot=$SYSROOTS/macos" -- "$WERROR"
    compile "macos-$1" "${@:2}"
}

# Every name must be found, so a link that succeeds is most of the test.
test_macos() {
    local cpu
    for cpu in aarch64 x86_64; do
        build_macos $cpu
        llvm-objdump --macho --dylibs-used "build/macos-$cpu/libraries/librave.0.dylib" |
            grep 'libtriptych.*reexport' >/dev/null || die "librave does not re-export libtriptych"
        ((++passed))
    done
}

lint_macos() {
    tidy '(cgl|cocoa)\.c$|/elsewhere\.c$|/nothing\.c$' -- -std=c11 -D_GNU_SOURCE -I. -Iinclude \
        -Ibuild/native -Wall -Wextra
}

# --- The Amiga plug-in for each of those ---

# build_old_linux_plugin CPU ZLIB
build_old_linux_plugin() {
    local root=$SYSROOTS/old-linux-$1
    mkdir -p "$root"/{include,lib}
    cp -ru /usr/include/{EGL,KHR,xcb,zconf.h,zlib.h} "$root/include"
    cp -u "$2" "$root/lib/libz.so"
    describe_library "$root/lib" zlib 1.2 "-L$root/lib -lz"
    describe_library "$root/lib" egl 1.5
    describe_library "$root/lib" xcb 1
    configure_cross "plugin-$1" old_linux.ini "cpu=$1" "sysroot=$root" \
        "zig_cc=$PWD/tools/dev/zig-cc" -- -Dplugin_only=true
    compile "plugin-$1"
}

# gather_plugins FOLDER
gather_plugins() {
    local plugin=front_warp3d/amiga/plugin cpu
    build_windows amiga_plugin
    build_windows64 amiga_plugin
    cp build/windows{,-x64}/$plugin/*.dll "$1"
    x86_64-w64-mingw32-strip "$1"/*.dll
    configure_arm64 arm64 -Dtests=enabled "$WERROR"
    if find_zig; then
        build_old_linux_plugin x86_64 "$(gcc -print-file-name=libz.so)"
        build_old_linux_plugin aarch64 "$SYSROOTS/arm64/usr/lib/aarch64-linux-gnu/libz.so"
        for cpu in aarch64 x86_64; do
            build_macos $cpu amiga_plugin
            cp build/plugin-$cpu/$plugin/*.so build/macos-$cpu/$plugin/*.dylib "$1"
        done
    else
        say "Zig is missing, so there is no plug-in for macOS, and those for Linux need glibc 2.34"
        build_native amiga_plugin
        compile arm64 amiga_plugin
        cp build/{native,arm64}/$plugin/*.so "$1"
        strip "$1"/*-x86-64.so
        aarch64-linux-gnu-strip "$1"/*-unknown.so
    fi
}
