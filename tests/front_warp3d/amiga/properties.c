/* Whatever a guest has done, the next context draws right. */
#include "tests/front_warp3d/amiga/fixture.h"
#include "tests/front_warp3d/amiga/random_calls.h"
#include "tests/support/inputs.h"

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
    for_each_random_input(24, 250 * RANDOM_STEP_SIZE, assert_survives);
}

TEST(the_inputs_kept_from_fuzzing)
{
    for_each_file(CORPUS "/*", assert_survives);
}
