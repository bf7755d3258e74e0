/* `triptych bench` at its smallest. Its times are not judged here; its counters are. */
#include <stdio.h>
#include <string.h>

#include "tests/trace/replayed.h"

#define BENCH "triptych bench --small --frames 2 "

/* Gives each row of the JSON as "section: name: contenders: met". */
#define AS_LINES                                                                               \
    "| python3 -c 'import json, sys\n"                                                         \
    "for row in json.load(sys.stdin)[\"rows\"]:\n"                                             \
    "  print(row[\"section\"], row[\"name\"], \" \".join(row[\"values\"]), row.get(\"met\"), " \
    "sep=\": \")'"

static void assert_row(const char *section, const char *name, const char *rest)
{
    char line[256];
    snprintf(line, sizeof line, "%s: %s: %s", section, name, rest);
    ck_assert_msg(strstr(run_output(), line), "no \"%s\" in: %.1500s", line, run_output());
}

TEST(every_scene_is_right_through_every_contender_and_uploads_only_what_changed)
{
    static const char *const scenes[] = {"triangles", "meshes",    "sprites",    "mixed", "palette",
                                         "video",     "sub-image", "status-bar", "locks"};
    assert_run(0, "Frame time, ms", BENCH "--json " AS_LINES);
    for (size_t i = 0; i < COUNT_OF(scenes); i++) {
        assert_row("Frame time, ms", scenes[i], "floor floor-z direct ATI3DCIF RAVE Warp3D");
        if (strcmp(scenes[i], "locks") != 0)
            assert_row("Waits in a frame", scenes[i], "ATI3DCIF RAVE Warp3D: True");
        assert_row("Bytes uploaded in a frame", scenes[i], "ATI3DCIF RAVE Warp3D: True");
        assert_row("Shaders compiled in a frame", scenes[i], "ATI3DCIF RAVE Warp3D: True");
    }
    assert_row("CPU time with no rasteriser, ms", "mixed", "floor floor-z ATI3DCIF RAVE Warp3D");
    assert_row("Start-up over the floor's", "without it", "floor ATI3DCIF RAVE Warp3D");
    assert_row("Ten times as many: time over once", "textures", "ATI3DCIF RAVE Warp3D");
}

TEST(one_part_and_one_contender_can_be_chosen)
{
    assert_run(0, "Frame time, ms", BENCH "meshes --only rave");
    ck_assert(strstr(run_output(), "  meshes  ") && !strstr(run_output(), "sprites") &&
              !strstr(run_output(), "over the floor"));
    assert_run(2, "there is no part named \"mesh\"", BENCH "mesh");
    assert_run(2, "there is no contender named \"glide\"", BENCH "--only glide");
}

TEST(a_wrong_picture_is_a_failure)
{
    assert_run(1, "meshes through ATI3DCIF: the picture is wrong at (0, 0)",
               "TRIPTYCH_BACKEND=null " BENCH "meshes");
}

TEST(a_trace_can_be_timed)
{
    assert_run(0, "3 frames", "triptych bench --trace " KEPT_TRACE);
    assert_run(0, "a\"b 3 True",
               "cp " KEPT_TRACE " 'a\"b' && triptych bench --json --trace 'a\"b' | python3 -c '"
               "import json, sys; t = json.load(sys.stdin)\n"
               "print(t[\"trace\"], t[\"frames\"], 0 < t[\"median_ms\"] <= t[\"longest_ms\"])'");
    assert_run(1, "offset 0: not a trace", "echo text > t; triptych bench --trace t");
}
