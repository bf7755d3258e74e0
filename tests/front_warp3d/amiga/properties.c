/* Whatever a guest has done, the next context draws right. */
#include <glob.h>
#include <stdio.h>

#include "tests/front_warp3d/amiga/fixture.h"
#include "tests/front_warp3d/amiga/random_calls.h"

FIXTURE(start_bridge, stop_bridge)

static void assert_survives(const uint8_t *data, size_t size)
{
    make_random_calls(call_bridge, data, size);
    messages_take();
    bitmap = mock_bitmap();
    context = mock_context(bitmap);
    assert_ok(OP_DrawTriangle, .a0 = context, .a1 = mock_triangle(0xFFFFFF, four_color_texture()));
    assert_four_colors();
}

TEST(seeded_random_calls)
{
    uint32_t state = 2011;
    for (int round = 0; round < 24; round++) {
        uint8_t data[250 * RANDOM_STEP_SIZE];
        for (size_t i = 0; i < sizeof data; i++) {
            state = state * 1664525 + 1013904223;
            data[i] = (uint8_t)(state >> 24);
        }
        assert_survives(data, sizeof data);
    }
}

TEST(the_inputs_kept_from_fuzzing)
{
    glob_t found;
    assert_equal(glob(CORPUS "/*", 0, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        uint8_t data[4096];
        FILE *file = fopen(found.gl_pathv[i], "rb");
        ck_assert(file);
        size_t size = fread(data, 1, sizeof data, file);
        fclose(file);
        assert_survives(data, size);
    }
    globfree(&found);
}
