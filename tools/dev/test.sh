# shellcheck shell=bash
# ./dev test. A part named PART is the function test_PART.

TEST_PACKAGES=(g++ xvfb xauth x11-apps xdotool)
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

test_drivers() {
    need "${NATIVE_PACKAGES[@]}" "${TEST_PACKAGES[@]}" mesa-vulkan-drivers libvulkan1
    build_native
    run_tests native --suite softpipe --suite zink
}

# The other loader, under AddressSanitizer and UndefinedBehaviorSanitizer.
test_checked() {
    need "${NATIVE_PACKAGES[@]}" "${TEST_PACKAGES[@]}" python3-glad
    configure checked -Dtests=enabled -Dgl_loader=glad -Db_sanitize=address,undefined \
        -Doptimization=1
    compile checked
    run_tests checked --suite llvmpipe
}

step_test() {
    local part
    (($#)) || set -- native drivers checked windows amiga mac
    for part; do
        declare -F "test_$part" >/dev/null || die "there is no part of the tests named $part"
        say "Testing: $part"
        "test_$part"
    done
    echo "$passed passed, $failed failed"
    ((failed == 0))
}
