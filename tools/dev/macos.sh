# shellcheck shell=bash
# The macOS part of ./dev: a cross build with no Apple SDK, which is linked and not run.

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
