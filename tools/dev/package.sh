# shellcheck shell=bash
# ./dev package. A part named PART is the function package_PART.

version() { sed -n "s/^  version: '\(.*\)',/\1/p" meson.build; }

package_source() {
    local name
    name=triptych-$(version)
    [[ ! -e .git ]] || need git
    if [[ -e .git ]]; then
        git ls-files -z
    else
        find . \( -path ./build -o -path ./dist \) -prune -o -type f -printf '%P\0'
    fi | tar --null -T - --transform "s|^|$name/|" --owner 0 --group 0 -caf "dist/$name.tar.gz"
}

# write_notices CPU: the terms of what is linked into an archive's programs, given MinGW's CPU.
write_notices() {
    cat <<END
Triptych's programs contain stb, which is in the public domain, and code that glad has generated
from the Khronos Group's OpenGL registry, which is under the Apache License 2.0. Those for Windows
also contain zlib and mingw-w64's winpthreads.

winpthreads:

END
    sed '/^#/,$d' "/usr/$1-w64-mingw32/include/pthread.h"
    cat /usr/share/common-licenses/Apache-2.0
}

DEB_OPTIONS=(--prefix=/usr -Dtests=disabled -Dstrip=true)

linked_packages() {
    mkdir -p "$1/../debian"
    touch "$1/../debian/control"
    (cd "$1/.." && dpkg-shlibdeps -O --ignore-missing-info "$1"/usr/bin/* \
        "$1"/usr/lib/*/libtriptych.so.*.*) | sed 's/^shlibs:Depends=//'
}

# build_deb NAME ARCHITECTURE [LINKED PACKAGES]: from build/NAME. EGL is loaded at run time.
build_deb() {
    local root=$PWD/build/$1/root
    compile "$1"
    rm -rf "$root"
    meson install -C "build/$1" --no-rebuild --quiet --destdir "$root"
    mkdir "$root/DEBIAN"
    {
        cat LICENSE
        printf '\nThe OpenGL loader is generated from the Khronos registry, and is in part under\n%s\n' \
            /usr/share/common-licenses/Apache-2.0
    } >"$root/usr/share/doc/triptych/copyright"
    echo 'activate-noawait ldconfig' >"$root/DEBIAN/triggers"
    local depends
    depends=${3:-$(linked_packages "$root")}
    cat >"$root/DEBIAN/control" <<END
Package: triptych
Version: $(version)
Architecture: $2
Maintainer: The Triptych authors
Section: libs
Priority: optional
Installed-Size: $(du -sk "$root/usr" | cut -f 1)
Depends: $depends, libegl1
Description: ATI3DCIF, RAVE and Warp3D on OpenGL 3.3
 The libraries and headers of three 3D APIs of the 1990s, and the triptych command.
END
    dpkg-deb --root-owner-group --build "$root" dist >/dev/null
}

package_deb() {
    need "${NATIVE_PACKAGES[@]}" dpkg-dev
    configure deb "${DEB_OPTIONS[@]}" --libdir="lib/$(dpkg-architecture -qDEB_HOST_MULTIARCH)"
    build_deb deb "$(dpkg --print-architecture)"
}

step_package() {
    local part archive
    (($#)) || set -- windows windows-x64 amiga mac source deb arm64
    check_parts package "$@"
    for part; do
        say "Packaging: $part"
        rm -rf "dist/${part:?}"
        mkdir -p dist
        "package_$part"
        [[ -d dist/$part ]] || continue
        need zip
        cp LICENSE "dist/$part/LICENSE.txt"
        archive=triptych-$(version)-$part.zip
        (cd "dist/$part" && rm -f "../$archive" && zip -qr "../$archive" .)
    done
    ls dist
}
