# shellcheck shell=bash
# ./dev lint and ./dev format. lint_PART builds and checks the sources of another platform.

lint_paths=()

# sources PATTERN: the project's files under the chosen paths whose names match.
sources() {
    find "${lint_paths[@]}" \( -name build -not -path '*tools/build' -o -name dist -o -name .git \) \
        -prune -o -type f -printf '%p\n' | sed 's|^\./||' | { grep -E "$1" || true; } | sort
}

untidied() { sources '\.c$' | { grep -vxFf build/tidied || true; }; }

# tidy FILE_PATTERN CLANG-TIDY_ARGUMENT...: checks the matching C files that are not yet checked.
tidy() {
    untidied | { grep -E "$1" || true; } >build/to-tidy
    cat build/to-tidy >>build/tidied
    xargs -r -a build/to-tidy -P "$(nproc)" -I FILE clang-tidy --quiet FILE "${@:2}" 2>&1 |
        { grep -v 'warnings\? generated' || true; }
}

# tidy_build NAME [CLANG-TIDY_ARGUMENT...]: checks the files that build/NAME compiles.
tidy_build() {
    local compiled
    compiled=$(sed -n 's|.*"file": "\.\./\.\./\(.*\)".*|\1|p' "build/$1/compile_commands.json" |
        paste -sd '|')
    # clang-tidy refuses GCC's own flags.
    mkdir -p "build/$1/tidy"
    sed -e 's/ -fvect-cost-model=[a-z]*//' -e 's/ -fno-semantic-interposition//' \
        "build/$1/compile_commands.json" >"build/$1/tidy/compile_commands.json"
    tidy "^($compiled)\$" -p "build/$1/tidy" --extra-arg=-Wno-unknown-warning-option "${@:2}"
}

# tidy_mingw_build NAME: clang would look for MinGW's headers beside the first such compiler in PATH,
# which may be ccache's link.
tidy_mingw_build() { tidy_build "$1" --extra-arg=--sysroot=/usr; }

lint_native() {
    need "${TEST_PACKAGES[@]}"
    build_native
    tidy_build native
    # Some fuzz targets are compiled only by ./dev fuzz.
    tidy '/fuzz_[a-z_]*\.c$' -- -std=c11 -D_GNU_SOURCE -I. -Iinclude -Wall -Wextra
}

step_format() {
    need clang-format python3
    lint_paths=("${@:-.}")
    sources '\.[ch]$' | xargs -r clang-format -i
    python3 tools/build/describe_settings.py settings.def docs/settings.md
}

step_lint() {
    need "${NATIVE_PACKAGES[@]}" clang-format clang-tidy shellcheck flake8 mypy
    lint_paths=("${@:-.}")
    # shellcheck disable=SC2034 # The build functions read it.
    WERROR=-Dwerror=true
    say "Format and scripts"
    sources '\.[ch]$' | xargs -r clang-format --dry-run --Werror
    python3 tools/build/describe_settings.py --check settings.def docs/settings.md
    sources '\.[ch]$' | xargs -r python3 tools/dev/check_includes.py
    sources '\.sh$|^dev$|/zig-cc$|^\.ci/run$' | xargs -r shellcheck
    sources '\.py$' | xargs -r /usr/bin/flake8 --max-line-length 100
    sources '\.py$' | xargs -r /usr/bin/mypy --strict --no-error-summary --cache-dir build/mypy

    local part
    mkdir -p build
    : >build/tidied
    for part in native macos windows windows64 amiga mac; do
        [[ $(untidied) ]] || break
        say "Warnings and clang-tidy: $part"
        "lint_$part"
    done
    [[ -z $(untidied) ]] || die "clang-tidy did not see: $(untidied)"
    say "Lint passed"
}
