# shellcheck shell=bash
# The arm64 Linux part of ./dev: a cross build, tested under QEMU.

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
