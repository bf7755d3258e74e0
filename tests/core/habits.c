/* What real programs do in all three APIs. */
#include <math.h>
#include <stdlib.h>

#include "tests/support/stage.h"

FIXTURE(NULL, stage_close)

static const struct scene_rect whole = {0, 0, STAGE_SIZE, STAGE_SIZE};
static const struct scene_rect left_third = {0, 0, 8, 8}, middle_third = {8, 0, 8, 8},
                               right_third = {16, 0, 8, 8};

TEST_EACH_API(a_filtered_key_leaves_no_trace_of_its_colour)
{
    stage_open(_i);
    const uint32_t texels[] = {GREEN, MAGENTA, GREEN, MAGENTA};
    struct scene_texture_desc desc = {2,
                                      2,
                                      SCENE_ARGB8888,
                                      {texels},
                                      .wrap_u = SCENE_CLAMP,
                                      .wrap_v = SCENE_CLAMP,
                                      .keyed = true,
                                      .key = MAGENTA};
    stage_paste(scene_texture_create(stage, &desc), SCENE_BILINEAR, whole);
    scene_end_frame(stage);
    for (int x = 0; x < STAGE_SIZE; x++)
        assert_rgb(stage_pixel(x, 9), x < STAGE_SIZE / 2 ? GREEN : BLACK, 0);
}

TEST_EACH_API(a_mipmap_filter_draws_from_a_lone_level)
{
    static uint32_t texels[64 * 64];
    for (size_t i = 0; i < COUNT_OF(texels); i++)
        texels[i] = RED;
    stage_open(_i);
    stage_paste(stage_texture(64, 64, texels), SCENE_TRILINEAR, left_third);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(4, 4), RED, 0);
}

TEST_EACH_API(a_nan_or_infinite_triangle_spoils_nothing)
{
    const float wild[] = {NAN, INFINITY, -INFINITY};
    stage_open(_i);
    stage_fill(left_third, RED);
    for (size_t i = 0; i < 2 * COUNT_OF(wild); i++) {
        struct scene_vertex corners[4];
        quad_corners(corners, middle_third, WHITE);
        *(i % 2 ? &corners[1].x : &corners[1].y) = wild[i / 2];
        scene_draw_triangle(stage, &corners[0], &corners[1], &corners[2]);
    }
    stage_fill(right_third, GREEN);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(4, 4), RED, 0);
    assert_rgb(stage_pixel(9, 1), BLACK, 0);
    assert_rgb(stage_pixel(20, 4), GREEN, 0);

    scene_begin_frame(stage);
    stage_fill(middle_third, BLUE);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(12, 4), BLUE, 0);
}

TEST_EACH_API(rubbish_in_unused_fields_and_negative_z_move_nothing)
{
    const float rubbish[] = {0, -3, NAN, INFINITY};
    stage_open(_i);
    for (int i = 0; i < 4; i++) {
        struct scene_vertex corners[4];
        quad_corners(corners, (struct scene_rect){8 * i, 8, 8, 8}, GREEN);
        for (struct scene_vertex *v = corners; v < corners + 4; v++)
            v->z = v->rhw = v->u = v->v = v->u2 = v->specular[0] = rubbish[i];
        scene_draw(stage, SCENE_TRIANGLE_STRIP, corners, 4);
    }
    scene_end_frame(stage);
    for (int i = 0; i < STAGE_SIZE * STAGE_SIZE; i++)
        assert_rgb(stage_pixel(i % STAGE_SIZE, i / STAGE_SIZE),
                   i / STAGE_SIZE / 8 == 1 ? GREEN : BLACK, 0);
}

TEST_EACH_API(an_additive_fan_or_mesh_hits_each_pixel_once)
{
    const float rim[][2] = {{15.5F, 16.5F}, {0, 0},      {12.5F, 0}, {32, 0}, {32, 16.5F},
                            {32, 32},       {15.5F, 32}, {0, 32},    {0, 0}};
    struct scene_vertex fan[COUNT_OF(rim)];
    uint32_t indices[3 * (COUNT_OF(rim) - 2)];
    for (size_t i = 0; i < COUNT_OF(rim); i++)
        fan[i] = (struct scene_vertex){rim[i][0], rim[i][1], 0.5F, 1, .r = 0.2F, .a = 1};
    for (uint32_t i = 0; i < COUNT_OF(indices); i++)
        indices[i] = i % 3 ? i / 3 + i % 3 : 0;

    stage_open(_i);
    scene_set_state(stage, &(struct scene_state){.blend = {SCENE_ONE, SCENE_ONE}});
    scene_draw_mesh(stage, fan, COUNT_OF(fan), indices, COUNT_OF(indices));
    bool has_fans = !scene_lacks_primitive(_i, SCENE_TRIANGLE_FAN);
    if (has_fans)
        scene_draw(stage, SCENE_TRIANGLE_FAN, fan, COUNT_OF(fan));
    scene_end_frame(stage);
    for (int i = 0; i < STAGE_SIZE * STAGE_SIZE; i++)
        assert_rgb(stage_pixel(i % STAGE_SIZE, i / STAGE_SIZE), has_fans ? 0x660000 : 0x330000, 1);
}

TEST_EACH(the_programs_own_pixels_survive_between_draws, 2 * SCENE_API_COUNT)
{
    int scale = _i % 2 ? 4 : 1;
    tp_set_option("scale", _i % 2 ? "4" : "1");
    stage_open(_i / 2);
    stage_fill(left_third, RED);
    scene_lock(stage);
    stage_poke(4, 4, WHITE);
    stage_poke(12, 4, BLUE);
    scene_unlock(stage);
    stage_fill(right_third, GREEN);
    scene_end_frame(stage);

    const uint32_t expected[][2] = {{3, RED},    {4, WHITE}, {5, RED},
                                    {11, BLACK}, {12, BLUE}, {20, GREEN}};
    struct picture shown = stage_screenshot();
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        int x = (int)expected[i][0];
        assert_rgb(stage_pixel(x, 4), expected[i][1], 0);
        assert_rgb(picture_at(shown, x * scale, 5 * scale - 1), expected[i][1], 0);
    }
    free(shown.pixels);
}

TEST_EACH_API(queued_draws_keep_a_texture_that_is_changed_or_freed)
{
    stage_open(_i);
    struct scene_texture *texture = stage_texture(2, 2, (const uint32_t[]){RED, RED, RED, RED});
    stage_paste(texture, SCENE_NEAREST, left_third);
    scene_texture_update(texture, (struct scene_rect){0, 0, 2, 2},
                         (const uint32_t[]){GREEN, GREEN, GREEN, GREEN});
    stage_paste(texture, SCENE_NEAREST, middle_third);
    scene_texture_destroy(texture);
    stage_paste(stage_texture(2, 2, (const uint32_t[]){BLUE, BLUE, BLUE, BLUE}), SCENE_NEAREST,
                right_third);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(4, 4), RED, 0);
    assert_rgb(stage_pixel(12, 4), GREEN, 0);
    assert_rgb(stage_pixel(20, 4), BLUE, 0);
}

TEST_EACH_API(five_hundred_textures_from_one_buffer_stay_apart)
{
    enum { COUNT = 500 };
    struct scene_texture *textures[COUNT];
    uint32_t buffer[4];
    stage_open(_i);
    for (int i = 0; i < COUNT; i++) {
        buffer[0] = buffer[1] = buffer[2] = buffer[3] = BLACK | (uint32_t)(i + 1) * 32003;
        textures[i] = stage_texture(2, 2, buffer);
    }
    for (int i = 0; i < COUNT; i++)
        stage_paste(textures[i], SCENE_NEAREST,
                    (struct scene_rect){i % STAGE_SIZE, i / STAGE_SIZE, 1, 1});
    scene_end_frame(stage);
    for (int i = 0; i < COUNT; i++)
        assert_rgb(stage_pixel(i % STAGE_SIZE, i / STAGE_SIZE), (uint32_t)(i + 1) * 32003, 0);
}

/* The tiles are the green left half of an atlas whose right half is red. */
static void draw_tiles(void)
{
    uint32_t atlas[16 * 8];
    for (size_t i = 0; i < COUNT_OF(atlas); i++)
        atlas[i] = i % 16 < 8 ? GREEN : RED;
    struct scene_texture_desc desc = {16, 8, SCENE_ARGB8888, .levels = {atlas}};
    scene_set_state(stage, &(struct scene_state){.texture = scene_texture_create(stage, &desc)});
    const int edges[] = {0, 8, 11, 24, 25, 32};
    for (size_t tile = 1; tile < COUNT_OF(edges); tile++) {
        struct scene_vertex corners[4];
        quad_corners(
            corners,
            (struct scene_rect){edges[tile - 1], 0, edges[tile] - edges[tile - 1], STAGE_SIZE},
            WHITE);
        corners[1].u = corners[3].u = 0.5F;
        scene_draw(stage, SCENE_TRIANGLE_STRIP, corners, 4);
    }
    scene_end_frame(stage);
}

TEST_EACH_API(point_filtered_tiles_have_no_seams_at_any_scale)
{
    for (char scale[] = "1"; scale[0] <= '4'; scale[0]++) {
        tp_set_option("scale", scale);
        stage_open(_i);
        draw_tiles();
        struct picture shown = stage_screenshot();
        ck_assert_int_eq(shown.width, STAGE_SIZE * (scale[0] - '0'));
        for (int i = 0; i < shown.width * shown.height; i++)
            assert_rgb(shown.pixels[i], GREEN, 0);
        free(shown.pixels);
        stage_close();
    }
}
