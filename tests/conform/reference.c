/* The reference, against values that were worked out by hand. */
#include <string.h>

#include "tests/conform/support.h"
#include "tools/conform/cases/drawings.h"

static struct stage stage;

static void begin(enum scene_format format, struct reference_options options)
{
    struct scene_target_desc desc = {.width = 8, .height = 8, .format = format};
    scene_close(stage.target);
    stage.target = reference_open(&desc, options);
    ck_assert_ptr_nonnull(stage.target);
    scene_begin_cleared_frame(stage.target, 0xFF000000);
}

static void setup(void)
{
    stage.target = NULL;
    begin(SCENE_ARGB8888, (struct reference_options){.scale = 1});
}

static void teardown(void)
{
    scene_close(stage.target);
}

FIXTURE(setup, teardown)

static void assert_red(int x, int y, int low, int high)
{
    struct allowed allowed = reference_allowed(stage.target, x, y);
    ck_assert_msg(allowed.compared && allowed.low[0] == low && allowed.high[0] == high,
                  "(%d, %d) allows %d-%d, not %d-%d", x, y, allowed.low[0], allowed.high[0], low,
                  high);
}

/* Black on the left and white on the right. */
static struct scene_texture *two_texels(bool keyed)
{
    static const uint32_t texels[] = {0xFF000000, 0xFFFFFFFF};
    struct scene_texture_desc desc = {
        .width = 2, .height = 1, .levels = {texels}, .wrap_u = SCENE_CLAMP, .keyed = keyed};
    return scene_texture_create(stage.target, &desc);
}

TEST(top_and_left_edges_own_their_centres)
{
    draw_box(&stage, box_at(1.5F, 1.5F, 2, 2, 0xFF800000));
    for (int i = 0; i < 25; i++) {
        int x = i % 5;
        int y = i / 5;
        int red = x >= 1 && x <= 2 && y >= 1 && y <= 2 ? 0x80 : 0;
        assert_red(x, y, red, red);
    }
}

TEST(a_shaded_value_may_be_either_neighbour)
{
    struct box ramp = box_at(0, 0, 8, 8, WHITE);
    ramp.corners[0].r = ramp.corners[2].r = 0;
    draw_box(&stage, ramp);
    assert_red(2, 5, 79, 80); /* 255 x 2.5 / 8 = 79.7 */

    begin(SCENE_RGB565, (struct reference_options){.scale = 1});
    draw_box(&stage, ramp);
    assert_red(2, 5, 9, 10); /* 31 x 2.5 / 8 = 9.7 */
}

TEST(a_blend_may_round_both_products)
{
    scene_clear(stage.target, SCENE_COLOR, 0xFF640000);
    scene_set_state(stage.target,
                    &(struct scene_state){.blend = {SCENE_SRC_ALPHA, SCENE_INV_SRC_ALPHA}});
    draw_box(&stage, box_at(0, 0, 8, 8, 0x40C80000));
    assert_red(3, 3, 124, 126); /* 200 x 64/255 = 50.2 and 100 x 191/255 = 74.9 */
}

TEST(a_filter_is_loose_only_between_unlike_texels)
{
    scene_set_state(stage.target,
                    &(struct scene_state){.texture = two_texels(false), .filter = SCENE_BILINEAR});
    draw_box(&stage, box_at(0, 0, 8, 8, WHITE));
    assert_red(0, 3, 0, 0);
    assert_red(3, 3, 92, 99); /* 255 x 3/8 = 95.6, with 1 for the place and 2 for the filter */
    assert_red(7, 3, 255, 255);
}

TEST(a_key_does_not_bleed)
{
    scene_clear(stage.target, SCENE_COLOR, 0xFF400000);
    scene_set_state(stage.target,
                    &(struct scene_state){.texture = two_texels(true), .filter = SCENE_BILINEAR});
    draw_box(&stage, box_at(0, 0, 8, 8, WHITE));
    assert_red(3, 3, 0x40, 0x40);
    assert_red(4, 3, 255, 255);
}

TEST(texels_follow_rhw)
{
    /* With the right end at distance 3, the middle of the texture lies three quarters across. */
    struct box box = box_at(0, 0, 8, 8, WHITE);
    box.corners[1].rhw = box.corners[3].rhw = 1.0F / 3;
    scene_set_state(stage.target, &(struct scene_state){.texture = two_texels(false)});
    draw_box(&stage, box);
    assert_red(5, 3, 0, 0);
    assert_red(6, 3, 255, 255);
}

TEST(fog_follows_its_formulas)
{
    /* At distance 2: (1/2 - 1/4) / (1 - 1/4), (4 - 2) / (4 - 1), exp(-0.6) and exp(-0.36). */
    static const int ranges[][2] = {{84, 86}, {170, 170}, {139, 140}, {177, 178}};
    struct box box = box_at(0, 0, 8, 8, WHITE);
    for (int i = 0; i < 4; i++)
        box.corners[i].rhw = 0.5F;
    for (int i = 0; i < 4; i++) {
        scene_set_state(stage.target,
                        &(struct scene_state){.fog = {SCENE_FOG_VERTEX + i, 0, 1, 4, 0.3F}});
        draw_box(&stage, box);
        assert_red(3, 3, ranges[i][0], ranges[i][1]);
    }
}

TEST(a_depth_test_that_is_too_close_allows_both_colours)
{
    scene_set_state(stage.target, &(struct scene_state){.depth_test = SCENE_LESS});
    draw_box(&stage, box_at(0, 0, 8, 8, 0xFF100000));
    draw_box(&stage, box_at_depth(box_at(0, 0, 2, 8, 0xFF200000), 0.5F, 0.5F));
    draw_box(&stage, box_at_depth(box_at(2, 0, 2, 8, 0xFF200000), 0.499999F, 0.499999F));
    draw_box(&stage, box_at_depth(box_at(4, 0, 2, 8, 0xFF200000), 0.4999F, 0.4999F));
    assert_red(1, 3, 0x10, 0x10);
    assert_red(3, 3, 0x10, 0x20);
    assert_red(5, 3, 0x20, 0x20);
}

TEST(only_pixels_that_an_edge_crosses_are_left_out)
{
    begin(SCENE_ARGB8888, (struct reference_options){.scale = 3, .interior_only = true});
    struct scene_vertex v[] = {corner(1.5F, 1, WHITE), corner(8, 1, WHITE),
                               corner(1.5F, 7.5F, WHITE)};
    scene_draw(stage.target, SCENE_TRIANGLES, v, 3);
    ck_assert(!reference_allowed(stage.target, 1, 3).compared);
    ck_assert(!reference_allowed(stage.target, 4, 4).compared);
    assert_red(2, 0, 0, 0);
    assert_red(2, 1, 255, 255);
    assert_red(0, 3, 0, 0);
}
