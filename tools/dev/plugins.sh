# shellcheck shell=bash
# The Amiga emulators' plug-in, built for every host that ./dev package serves.

# build_old_linux_plugin CPU ZLIB: one that loads on any Linux with glibc 2.17.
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

# gather_plugins FOLDER: builds them all, and copies them there.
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
