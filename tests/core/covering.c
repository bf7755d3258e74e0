/* Two plain triangles over the whole target become a clear, and nothing that only looks like them.
 */
#include "tests/support/stage.h"

FIXTURE(NULL, stage_close)

enum { LAST = STAGE_SIZE - 1 };

static const struct scene_rect everything = {0, 0, STAGE_SIZE, STAGE_SIZE};

static void draw_at_depth(struct scene_rect area, uint32_t color, float z)
{
    struct scene_vertex corners[4];
    quad_corners(corners, area, color);
    for (int i = 0; i < 4; i++)
        corners[i].z = z;
    scene_draw(stage, SCENE_TRIANGLE_STRIP, corners, 4);
}

static void assert_corners(uint32_t top_left, uint32_t top_right, uint32_t bottom_right)
{
    scene_end_frame(stage);
    assert_rgb(stage_pixel(0, 0), top_left, 0);
    assert_rgb(stage_pixel(LAST, 1), top_right, 0);
    assert_rgb(stage_pixel(LAST, LAST), bottom_right, 0);
}

TEST_EACH(a_covering_rectangle_stores_its_colour_and_its_depth, 3 * SCENE_API_COUNT)
{
    float z = (float)(_i % 3) / 2;
    stage_open(_i / 3);
    scene_set_state(stage, &(struct scene_state){.depth_test = SCENE_LEQUAL});
    draw_at_depth(everything, RED, 0.125F);
    scene_set_state(stage, &(struct scene_state){.depth_test = SCENE_ALWAYS});
    draw_at_depth((struct scene_rect){-5, 0, 100, STAGE_SIZE}, 0xFF336699, z);
    scene_set_state(stage, &(struct scene_state){.depth_test = SCENE_LESS});
    draw_at_depth((struct scene_rect){0, 0, 1, 1}, GREEN, 0.25F);
    draw_at_depth((struct scene_rect){LAST, 1, 1, 1}, BLUE, 0.75F);
    assert_corners(z > 0.25F ? GREEN : 0x336699, z > 0.75F ? BLUE : 0x336699, 0x336699);
}

TEST_EACH_API(a_blend_that_keeps_the_colours_still_stores_depth)
{
    stage_open(_i);
    stage_fill((struct scene_rect){0, 0, 1, 1}, RED);
    scene_set_state(
        stage, &(struct scene_state){.depth_test = SCENE_ALWAYS, .blend = {SCENE_ZERO, SCENE_ONE}});
    draw_at_depth(everything, WHITE, 0);
    scene_set_state(stage, &(struct scene_state){.depth_test = SCENE_LESS});
    draw_at_depth(everything, BLUE, 0.5F);
    assert_corners(RED, BLACK, BLACK);
}

TEST_EACH(a_covering_rectangle_spares_protected_channels, 2)
{
    stage_open(_i ? SCENE_WARP3D : SCENE_RAVE);
    scene_set_state(stage, &(struct scene_state){.protected_channels = 1U << SCENE_GREEN});
    draw_at_depth(everything, WHITE, 0);
    assert_corners(MAGENTA, MAGENTA, MAGENTA);
}

TEST_EACH_API(one_half_drawn_twice_does_not_cover)
{
    struct scene_vertex corners[4];
    stage_open(_i);
    quad_corners(corners, everything, RED);
    scene_draw_triangle(stage, &corners[0], &corners[1], &corners[2]);
    scene_draw_triangle(stage, &corners[2], &corners[1], &corners[0]);
    assert_corners(RED, BLACK, BLACK);
}

TEST_EACH_API(halves_on_different_diagonals_do_not_cover)
{
    struct scene_vertex corners[4];
    stage_open(_i);
    quad_corners(corners, everything, RED);
    scene_draw_triangle(stage, &corners[0], &corners[1], &corners[2]);
    scene_draw_triangle(stage, &corners[0], &corners[3], &corners[2]);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(0, STAGE_SIZE / 2), RED, 0);
    assert_rgb(stage_pixel(LAST, STAGE_SIZE / 2), BLACK, 0);
}

TEST_EACH_API(a_rectangle_that_stops_short_of_the_last_centres_does_not_cover)
{
    struct scene_vertex corners[4];
    stage_open(_i);
    quad_corners(corners, everything, RED);
    corners[1].x = corners[3].x = LAST + 0.25F;
    scene_draw(stage, SCENE_TRIANGLE_STRIP, corners, 4);
    assert_corners(RED, BLACK, BLACK);
}

TEST_EACH_API(a_covering_gradient_stays_one)
{
    struct scene_vertex corners[4];
    stage_open(_i);
    quad_corners(corners, everything, RED);
    corners[1].r = corners[3].r = 0;
    scene_draw(stage, SCENE_TRIANGLE_STRIP, corners, 4);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(7, 0), argb_of(1 - 7.5 / STAGE_SIZE, 0, 0, 1), 1);
}
