# shellcheck shell=bash
# ./dev fuzz. New inputs and findings stay in the build folder; copy a finding into the corpus.

step_fuzz() {
    need "${NATIVE_PACKAGES[@]}" clang libclang-rt-dev
    CC=clang configure fuzz -Dtests=enabled -Db_sanitize=address,undefined -Db_lundef=false \
        -Doptimization=1 -Dc_args='-fsanitize=fuzzer-no-link -fno-sanitize-recover=all'
    local name=${1:-} targets source
    targets=$(ninja -C build/fuzz -t targets all | sed -n 's|^tests/fuzz_\([a-z0-9_]*\): .*|\1|p')
    grep -qx "$name" <<<"$targets" || die "the fuzz targets are:" "$(xargs <<<"$targets")"

    compile fuzz "tests/fuzz_$name"
    source=$(ninja -C build/fuzz -t inputs "tests/fuzz_$name" | grep '/fuzz_[a-z0-9_]*\.c$' | sed -n 1p)
    local kept found=build/fuzz/found/$name
    kept=build/fuzz/$(dirname "$source")/corpus
    mkdir -p "$found"
    DISPLAY='' TRIPTYCH_CONFIG=/dev/null \
        LSAN_OPTIONS=print_suppressions=0:suppressions=$PWD/tests/support/leaks.supp \
        "build/fuzz/tests/fuzz_$name" -max_total_time="${2:-600}" -artifact_prefix="$found-" \
        -print_final_stats=1 "${@:3}" "$found" "$kept"
}
