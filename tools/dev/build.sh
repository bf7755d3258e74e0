# shellcheck shell=bash
# Packages and build folders, for every step of ./dev.

NATIVE_PACKAGES=(gcc libc6-dev python3 meson ninja-build pkg-config check python3-glad libglfw3-dev
    libegl-dev libegl-mesa0 libgl1-mesa-dri libstb-dev libxcb1-dev libxrandr-dev zlib1g-dev)

# CI and the lint step make warnings errors. A newer compiler's warning must not stop a user's demo.
WERROR=-Dwerror=${TRIPTYCH_DEV_WERROR:-false}

say() { printf '== %s\n' "$*"; }

die() {
    printf 'dev: %s\n' "$*" >&2
    exit 1
}

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# check_parts STEP PART...: refuses a misspelt part before the others have taken their minutes.
check_parts() {
    local part
    for part in "${@:2}"; do
        declare -F "$1_$part" >/dev/null || die "./dev $1 has no part named $part; see ./dev help"
    done
}

# need PACKAGE...: installs the Debian packages that are missing.
need() {
    [[ ${TRIPTYCH_DEV_INSTALL:-yes} == no ]] && return
    command -v apt-get >/dev/null ||
        die "this step needs what Debian packages as: $*
Install your system's equivalents, then run it again with TRIPTYCH_DEV_INSTALL=no."

    local package missing=()
    for package; do
        [[ $(dpkg-query -W -f '<${db:Status-Status}>' "$package" 2>/dev/null) == *'<installed>'* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0

    ((EUID == 0)) || command -v sudo >/dev/null ||
        die "this step must install packages, and there is no sudo. Run it as root, or install:
${missing[*]}"
    say "Installing ${missing[*]} (progress is in build/apt.log)"
    [[ ${missing[*]} != *:i386* ]] || as_root dpkg --add-architecture i386
    local apt=(as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600)
    "${apt[@]}" update
    mkdir -p build
    "${apt[@]}" install -y --no-install-recommends "${missing[@]}" &>build/apt.log ||
        die "the installation failed:
$(tail -n 15 build/apt.log)"
}

# Meson leaves out the targets whose tools it did not find, so it must look again once a program or a
# library has been installed, by whatever means.
is_newer_than_installed_tools() { [[ $1 -nt /usr/bin && $1 -nt /usr/include ]]; }

# configure NAME [MESON OPTION...]: sets build/NAME up, again if the options or tools have changed.
configure() {
    local folder=build/$1 again=()
    [[ -f $folder/build.ninja && $(cat "$folder/dev-options" 2>/dev/null) == "$*" ]] &&
        is_newer_than_installed_tools "$folder/dev-options" && return
    [[ ! -f $folder/build.ninja ]] || again=(--reconfigure)
    say "Configuring $folder"
    mkdir -p "$folder"
    meson setup "${again[@]}" "$folder" "${@:2}" >"$folder/setup.log" ||
        die "$(tail -n 15 "$folder/setup.log")"
    echo "$*" >"$folder/dev-options"
}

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

# compile NAME [TARGET...]
compile() {
    say "Building build/$1"
    if [[ -t 1 ]]; then ninja -C "build/$1" "${@:2}"; else ninja --quiet -C "build/$1" "${@:2}"; fi
}

# build_native [TARGET...]
build_native() {
    need "${NATIVE_PACKAGES[@]}"
    configure native -Dtests=enabled "$WERROR"
    compile native "$@"
}
