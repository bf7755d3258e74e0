# shellcheck shell=bash
# The Mac part of ./dev: PowerPC programs built with clang, run on Unicorn and in QEMU.

MAC_PACKAGES=(clang llvm libunicorn-dev genisoimage)
MAC_TEST_PACKAGES=(qemu-system-ppc seabios hfsutils)

# build_mac [TARGET...]
build_mac() {
    need "${NATIVE_PACKAGES[@]}" "${MAC_PACKAGES[@]}"
    build_native "$@"
}

test_mac() {
    need xvfb xauth "${MAC_TEST_PACKAGES[@]}"
    build_mac mac
    run_tests native --suite mac
}

bench_mac() {
    need "${MAC_TEST_PACKAGES[@]}"
    build_mac mac
    DISPLAY='' TRIPTYCH_CONFIG=/dev/null CK_VERBOSITY=minimal build/native/tests/front_rave/mac/mac_speed
}

lint_mac() {
    build_mac mac
    tidy_build native
    # clang-tidy 14 crashes on the AIX target that these are compiled for.
    tidy '^(tests/)?front_rave/mac/' -- --target=powerpc-none-eabi -ffreestanding -I. -Iinclude
}

package_mac() {
    local built=front_rave/mac files=({RAVE,RAVE-Demo,Triptych-Check,Triptych-Engine}.bin Triptych.iso)
    build_mac "${files[@]/#/$built/}"
    install -D -m 644 -t dist/mac "${files[@]/#/build/native/$built/}" $built/README.txt
}
