# shellcheck shell=bash
# The Mac part of ./dev: PowerPC programs built with clang, run in the example host on Unicorn.

MAC_PACKAGES=(clang llvm libunicorn-dev)

# build_mac [TARGET...]
build_mac() {
    need "${NATIVE_PACKAGES[@]}" "${MAC_PACKAGES[@]}"
    # Meson may have looked for those packages before they were installed.
    [[ ! -f build/native/build.ninja ]] || grep -q mac_programs build/native/build.ninja ||
        rm -f build/native/dev-options
    build_native "$@"
}

test_mac() {
    need xvfb xauth
    build_mac mac
    run_tests native --suite mac
}

lint_mac() {
    build_mac mac
    tidy_build native
    # clang-tidy 14 crashes on the AIX target that these are compiled for.
    tidy '^(tests/)?front_rave/mac/' -- --target=powerpc-none-eabi -ffreestanding -I. -Iinclude
}

package_mac() {
    local built=front_rave/mac
    build_mac $built/RAVE.bin $built/RAVE-Demo.bin
    install -D -m 644 -t dist/mac build/native/$built/{RAVE,RAVE-Demo}.bin $built/README.txt
}
