# shellcheck shell=bash
# Headers and libraries for other kinds of host, kept under build/ and never installed.

SYSROOTS=$PWD/build/sysroots

# private_apt FOLDER ARCHITECTURE ARGUMENT...: apt-get, with a state of its own in which nothing is
# installed. The state is in an absolute FOLDER, and the sources are FOLDER/sources or the system's.
private_apt() {
    local state=$1 sources=()
    mkdir -p "$state"/{lists,archives}/partial
    touch "$state/status"
    [[ ! -d $state/sources ]] ||
        sources=(-o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$state/sources")
    apt-get -qq -o "Dir::State=$state" -o "Dir::State::Status=$state/status" \
        -o "Dir::Cache=$state" -o "APT::Architecture=$2" -o "APT::Architectures=$2" \
        -o APT::Sandbox::User=root -o Debug::NoLocking=true "${sources[@]}" "${@:3}"
}

# unpack_sysroot FOLDER ARCHITECTURE PACKAGE...: with all that they depend on.
unpack_sysroot() {
    local root=$1 state=$1.apt file
    [[ $(cat "$root/packages" 2>/dev/null) != "${*:2}" ]] || return 0
    say "Unpacking packages for $2"
    private_apt "$state" "$2" update
    private_apt "$state" "$2" install -y --download-only --no-install-recommends "${@:3}"
    rm -rf "$root"
    for file in "$state"/archives/*.deb; do
        dpkg -x "$file" "$root"
    done
    # An absolute link would lead to this machine's own file.
    find "$root" -lname '/*' -print0 | while IFS= read -rd '' file; do
        ln -sfn "$root$(readlink "$file")" "$file"
    done
    rm -rf "$state"
    echo "${*:2}" >"$root/packages"
}

# unpack_source FOLDER PACKAGE: the source from which Debian builds it.
unpack_source() {
    local folder=$1 state=$1.apt architecture site release
    [[ ! -d $folder ]] || return 0
    say "Fetching the source of $2"
    architecture=$(dpkg --print-architecture)
    mkdir -p "$state/sources"
    # Few machines list a source archive, but it lies beside the binary one.
    private_apt "$state/binary" "$architecture" update
    # shellcheck disable=SC2016 # These are apt's variables.
    private_apt "$state/binary" "$architecture" indextargets --format '$(REPO_URI) $(RELEASE)' \
        'Origin: Debian' 'Component: main' | sort -u | while read -r site release; do
        echo "deb-src $site $release main"
    done >"$state/sources/debian.list"
    private_apt "$state" "$architecture" update
    (cd "$state" && private_apt "$state" "$architecture" source --download-only "$2")
    mkdir "$state/unpacked"
    tar -xf "$state"/*.orig.tar.?z -C "$state/unpacked" --strip-components 1
    mv "$state/unpacked" "$folder"
    rm -rf "$state"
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
