/* The settings that change the picture. */
#include <stdlib.h>
#include <string.h>
#include <triptych/radeon.h>

#include "tests/support/stage.h"

FIXTURE(NULL, stage_close)

static const struct scene_rect whole = {0, 0, STAGE_SIZE, STAGE_SIZE};
static const uint32_t half_red = 0x800000;

/* Its right edge runs down the middle of column 8. */
static void draw_to_half_a_pixel(float z)
{
    struct scene_vertex corners[4];
    quad_corners(corners, (struct scene_rect){0, 0, 8, STAGE_SIZE}, RED);
    corners[1].x = corners[3].x = 8.5F;
    for (int i = 0; i < 4; i++)
        corners[i].z = z;
    scene_draw(stage, SCENE_TRIANGLE_STRIP, corners, 4);
}

/* Opens the stage with msaa on. Where the driver has none, the log must say so. */
static bool open_multisampled(enum scene_api api, enum scene_format format)
{
    bool can = tp_radeon_supports(TP_ALPHA_TO_COVERAGE_ENABLE, TP_RADEON_RENDER_TARGET);
    tp_set_option("msaa", "4");
    stage_open_as(api, (struct scene_target_desc){STAGE_SIZE, STAGE_SIZE, .format = format});
    if (!can)
        assert_logged("msaa is lowered from 4 to 1");
    return can;
}

TEST_EACH_API(scale_sharpens_the_picture_and_supersamples_the_memory)
{
    tp_set_option("scale", "4");
    stage_open(_i);
    draw_to_half_a_pixel(0.5F);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(7, 5), RED, 0);
    assert_rgb(stage_pixel(8, 5), half_red, 1);
    struct picture shown = stage_screenshot();
    assert_rgb(picture_at(shown, 33, 20), RED, 0);
    assert_rgb(picture_at(shown, 34, 20), BLACK, 0);
    free(shown.pixels);
}

TEST_EACH_API(scaled_lines_and_points_keep_their_width)
{
    const struct scene_vertex ends[] = {{2.5F, 4.5F, 0, 1, .g = 1, .a = 1},
                                        {12.5F, 4.5F, 0, 1, .g = 1, .a = 1}};
    tp_set_option("scale", "3");
    stage_open(_i);
    scene_draw(stage, SCENE_LINES, ends, 2);
    scene_draw(stage, SCENE_POINTS, &(struct scene_vertex){6.5F, 9.5F, 0, 1, .g = 1, .a = 1}, 1);
    scene_end_frame(stage);
    for (int y = 0; y < STAGE_SIZE; y++)
        assert_rgb(stage_pixel(6, y), y == 4 || y == 9 ? GREEN : BLACK, 0);
}

TEST_EACH_API(msaa_smooths_edges_and_keeps_depth_and_the_programs_pixels)
{
    bool smooth = open_multisampled(_i, SCENE_ARGB8888);
    const struct scene_state tested = {.depth_test = SCENE_LESS};
    scene_set_state(stage, &tested);
    draw_to_half_a_pixel(0.25F);
    scene_lock(stage);
    stage_poke(3, 3, BLUE);
    scene_unlock(stage);
    stage_fill(whole, GREEN);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(3, 3), BLUE, 0);
    assert_rgb(stage_pixel(7, 5), RED, 0);
    assert_rgb(stage_pixel(8, 5), smooth ? 0x808000 : GREEN, 1);
    assert_rgb(stage_pixel(9, 5), GREEN, 0);
}

TEST(msaa_beyond_the_drivers_limit_is_lowered)
{
    tp_set_option("msaa", "16");
    stage_open(SCENE_RAVE);
    assert_logged("msaa is lowered from 16");
    stage_fill(whole, GREEN);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(5, 5), GREEN, 0);
}

static bool lacks_dual_source_blending(void)
{
    char driver[256] = "";
    tp_describe_driver(driver, sizeof driver);
    return strstr(driver, "OpenGL 3.1") != NULL;
}

/* Over 31 pixels, the border between two texels lies in the middle of column 15. */
TEST_EACH(msaa_smooths_keyed_and_alpha_tested_edges, 4 * SCENE_API_COUNT)
{
    bool keyed = _i % 2;
    bool has_alpha = _i / 2 % 2;
    const uint32_t texels[] = {RED, keyed ? MAGENTA : RED & 0xFFFFFF};
    struct scene_texture_desc desc = {2,
                                      1,
                                      SCENE_ARGB8888,
                                      {texels},
                                      .wrap_u = SCENE_CLAMP,
                                      .wrap_v = SCENE_CLAMP,
                                      .keyed = keyed,
                                      .key = MAGENTA};
    enum scene_format without_alpha = _i / 4 == SCENE_CIF ? SCENE_RGB565 : SCENE_XRGB1555;
    bool smooth = open_multisampled(_i / 4, has_alpha ? SCENE_ARGB8888 : without_alpha);
    struct scene_state state = {.texture = scene_texture_create(stage, &desc),
                                .filter = SCENE_BILINEAR,
                                .alpha_test = keyed ? SCENE_NO_TEST : SCENE_GEQUAL,
                                .alpha_reference = 128};
    scene_set_state(stage, &state);
    stage_fill((struct scene_rect){0, 0, 31, 8}, WHITE);
    scene_end_frame(stage);
    assert_argb(stage_pixel(2, 4), RED, 0);
    assert_rgb(stage_pixel(14, 4), RED, 0);
    assert_rgb(stage_pixel(16, 4), BLACK, 0);
    /* Without dual-source blending, coverage can take the place of alpha only where none is stored.
     * Otherwise the edge is hard, and falls to either side. ATI3DCIF stores alpha only under its
     * alpha test. */
    bool stores_alpha = has_alpha && !(keyed && _i / 4 == SCENE_CIF);
    if (stores_alpha && lacks_dual_source_blending())
        assert_rgb(stage_pixel(15, 4), stage_pixel(15, 4) & half_red ? RED : BLACK, 0);
    else if (smooth) /* One sample in four either way: the pattern is the driver's choice. */
        assert_rgb(stage_pixel(15, 4), half_red, 65);
}

TEST_EACH_API(a_filter_can_be_forced_on_or_off)
{
    stage_open(_i);
    struct scene_texture *ramp = stage_texture(2, 1, (const uint32_t[]){BLACK, RED});
    tp_set_option("filter", "bilinear");
    stage_paste(ramp, SCENE_NEAREST, (struct scene_rect){0, 0, 8, 1});
    tp_set_option("filter", "nearest");
    stage_paste(ramp, SCENE_BILINEAR, (struct scene_rect){0, 1, 8, 1});
    scene_end_frame(stage);
    assert_rgb(stage_pixel(3, 0), argb_of(3.5 / 4 - 0.5, 0, 0, 1), 1);
    assert_rgb(stage_pixel(3, 1), BLACK, 0);
}

/* One column in four is red. */
static const uint32_t *stripes(void)
{
    static uint32_t texels[STAGE_SIZE * STAGE_SIZE];
    for (size_t i = 0; i < COUNT_OF(texels); i++)
        texels[i] = i % 4 ? BLACK : RED;
    return texels;
}

TEST_EACH_API(forced_trilinear_makes_the_missing_mipmaps)
{
    tp_set_option("filter", "trilinear");
    stage_open(_i);
    stage_paste(stage_texture(STAGE_SIZE, STAGE_SIZE, stripes()), SCENE_NEAREST,
                (struct scene_rect){0, 0, 4, 4});
    scene_end_frame(stage);
    assert_rgb(stage_pixel(1, 1), 0x400000, 1);
}

TEST_EACH_API(anisotropy_keeps_stripes_that_run_along_the_slant)
{
    const struct scene_rect squashed = {0, 0, STAGE_SIZE, 4};
    tp_set_option("filter", "trilinear");
    stage_open(_i);
    struct scene_texture *texture = stage_texture(STAGE_SIZE, STAGE_SIZE, stripes());
    stage_paste(texture, SCENE_NEAREST, squashed);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(16, 2), 0x400000, 1);

    tp_set_option("anisotropy", "8");
    scene_begin_frame(stage);
    stage_paste(texture, SCENE_NEAREST, squashed);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(16, 2), RED, 1);
    assert_rgb(stage_pixel(18, 2), BLACK, 1);
}
