# shellcheck shell=bash
# ./dev test. A part named PART is the function test_PART.

TEST_PACKAGES=(g++ libsdl2-dev xvfb xauth x11-apps xdotool)
passed=0
failed=0

# run_tests NAME [MESON TEST OPTION...]: runs tests of build/NAME and adds them to the totals.
run_tests() {
    local folder=build/$1 counts
    local log=$folder/meson-logs/testlog.json
    rm -f "$log"
    meson test -C "$folder" --no-rebuild --print-errorlogs "${@:2}" || true
    read -ra counts < <(python3 tools/dev/count_tests.py "$log") || die "no test ran in $folder"
    ((passed += counts[0], failed += counts[1], 1))
}

test_native() {
    need "${NATIVE_PACKAGES[@]}" "${TEST_PACKAGES[@]}"
    build_native
    run_tests native --suite llvmpipe
}

# Mesa accepts more than GLSL 3.30 and 1.40 allow, so the reference compiler sees every variant too.
validate_shaders() {
    local file
    # glslang knows ARB_texture_multisample's texelFetch only from 1.50, which took it in.
    { grep -lx '#define MULTISAMPLED 1' "$1"/*.glsl || true; } | xargs -r sed -i '1s/ 140$/ 150/'
    for file in "$1"/[VF]S_*.glsl; do
        if [[ $file == */VS_* ]]; then mv "$file" "$file.vert"; else mv "$file" "$file.frag"; fi
    done
    say "Validating $(find "$1" -type f | wc -l) shaders"
    if find "$1" -type f -print0 | xargs -0 -n 200 -P "$(nproc)" glslangValidator >"$1.log"; then
        ((++passed))
    else
        grep -B 1 ERROR "$1.log" | head -n 40
        ((++failed))
    fi
}

test_drivers() {
    need "${NATIVE_PACKAGES[@]}" "${TEST_PACKAGES[@]}" mesa-vulkan-drivers libvulkan1 \
        glslang-tools
    build_native
    local shaders=$PWD/build/native/shaders-seen
    rm -rf "$shaders"
    mkdir "$shaders"
    MESA_SHADER_DUMP_PATH=$shaders run_tests native --suite softpipe --suite zink --suite gl31
    run_tests native --suite bottom_edge
    validate_shaders "$shaders"
}

# Under AddressSanitizer and UndefinedBehaviorSanitizer, with the driver held to
# version 3.3 and no extensions.
test_checked() {
    need "${NATIVE_PACKAGES[@]}" "${TEST_PACKAGES[@]}"
    configure checked -Dtests=enabled -Db_sanitize=address,undefined \
        -Doptimization=1
    compile checked
    MESA_GL_VERSION_OVERRIDE=3.3 MESA_GLSL_VERSION_OVERRIDE=330 MESA_EXTENSION_MAX_YEAR=1 \
        run_tests checked --suite llvmpipe
}

# Mesa is not built for ThreadSanitizer, so what happens inside it is not seen.
test_races() {
    need "${NATIVE_PACKAGES[@]}"
    configure races -Dtests=enabled -Db_sanitize=thread -Doptimization=1
    compile races tests/core/core tests/front_cif/front_cif
    TSAN_OPTIONS=suppressions=$PWD/tests/support/races.supp \
        run_tests races 'core on llvmpipe' 'front_cif on llvmpipe'
}

step_test() {
    local part
    (($#)) || set -- native drivers checked windows amiga mac arm64 windows64
    check_parts test "$@"
    for part; do
        say "Testing: $part"
        "test_$part"
    done
    echo "$passed passed, $failed failed"
    ((failed == 0))
}
