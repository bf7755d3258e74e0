# shellcheck shell=bash
# ./dev package. A part named PART is the function package_PART.

version() { sed -n "s/^  version: '\(.*\)',/\1/p" meson.build; }

package_source() {
    local name
    name=triptych-$(version)
    if [[ -e .git ]]; then
        need git
        git ls-files -z
    else
        find . \( -path ./build -o -path ./dist \) -prune -o -type f -printf '%P\0'
    fi | tar --null -T - --transform "s|^|$name/|" --owner 0 --group 0 -caf "dist/$name.tar.gz"
}

# dpkg-shlibdeps finds the linked libraries. EGL and a driver are loaded at run time.
write_control() {
    local root=$1 depends
    mkdir -p build/deb/debian
    touch build/deb/debian/control
    depends=$(cd build/deb && dpkg-shlibdeps -O --ignore-missing-info "$root"/usr/bin/* \
        "$root"/usr/lib/*/libtriptych.so.*.* | sed 's/^shlibs:Depends=//')
    cat >"$root/DEBIAN/control" <<END
Package: triptych
Version: $(version)
Architecture: $(dpkg --print-architecture)
Maintainer: The Triptych authors
Section: libs
Priority: optional
Installed-Size: $(du -sk "$root/usr" | cut -f 1)
Depends: $depends, libegl1, libgl1
Description: ATI3DCIF, RAVE and Warp3D on OpenGL 3.3
 The libraries and headers of three 3D APIs of the 1990s, and the triptych command.
END
}

package_deb() {
    need "${NATIVE_PACKAGES[@]}" dpkg-dev
    configure deb --prefix=/usr --libdir="lib/$(dpkg-architecture -qDEB_HOST_MULTIARCH)" \
        -Dtests=disabled -Dstrip=true
    compile deb
    local root=$PWD/build/deb/root
    rm -rf "$root"
    meson install -C build/deb --no-rebuild --quiet --destdir "$root"
    mkdir "$root/DEBIAN"
    cp LICENSE "$root/usr/share/doc/triptych/copyright"
    echo 'activate-noawait ldconfig' >"$root/DEBIAN/triggers"
    write_control "$root"
    dpkg-deb --root-owner-group --build "$root" dist >/dev/null
}

step_package() {
    local part archive
    (($#)) || set -- windows amiga mac source deb
    for part; do
        declare -F "package_$part" >/dev/null || die "there is no package named $part"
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
