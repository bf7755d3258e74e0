/* The pictures that `triptych demo` writes. */
#include <stdlib.h>

#include "tests/support/harness.h"
#include "tests/support/picture.h"
#include "tests/support/shell.h"

enum { CAPTION_HEIGHT = 48 };

static struct picture first, other;

/* Every test compares with the first frame, which is drawn once. */
static void load(void)
{
    assert_run(0, "Wrote first.png",
               "test -e first.out || triptych demo --frames 1 --output first.png > first.out; "
               "cat first.out");
    first = picture_load(scratch_path("first.png"));
    other = (struct picture){0};
}

static void unload(void)
{
    free(first.pixels);
    free(other.pixels);
}

FIXTURE(load, unload)

TEST(with_no_display_it_writes_the_first_frame_and_says_so)
{
    assert_run(0, "no display, so the demo is in triptych-demo.png",
               "DISPLAY= triptych demo && cmp triptych-demo.png first.png");
    assert_run(1, "cannot write", "triptych demo --output missing/demo.png");
}

/* ATI3DCIF has fog only at vertices, so its panel may differ a little where the land is far. */
TEST(the_three_panels_match)
{
    int width = first.width / 3;
    int height = first.height - CAPTION_HEIGHT;
    int unlike = 0;
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < 2 * width; x++)
            unlike += !argb_is_near(picture_at(first, x, y), picture_at(first, x + width, y), 8);
    }
    ck_assert_int_lt(unlike, 2 * width * height / 200);
}

TEST(the_sky_is_blue_and_the_scene_moves)
{
    uint32_t zenith = picture_at(first, first.width / 2, 10);
    ck_assert_uint_gt(zenith & 0xFF, zenith >> 16 & 0xFF);
    assert_run(0, "Wrote later.png", "triptych demo --frames 4 --output later.png");
    other = picture_load(scratch_path("later.png"));
    ck_assert(memcmp(first.pixels, other.pixels, sizeof(uint32_t) * first.width * first.height) !=
              0);
}

TEST(scale_enlarges_the_picture_and_keeps_the_captions_in_place)
{
    assert_run(0, "Wrote scaled.png", "TRIPTYCH_SCALE=2 triptych demo --output scaled.png");
    other = picture_load(scratch_path("scaled.png"));
    ck_assert(other.width == 2 * first.width && other.height == 2 * first.height);
    for (int y = other.height - 2 * CAPTION_HEIGHT; y < other.height; y++) {
        for (int x = 0; x < other.width; x++)
            assert_argb(picture_at(other, x, y), picture_at(first, x / 2, y / 2), 0);
    }
}
