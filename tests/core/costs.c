/* What reaches the GPU, by the counters. */
#include "tests/support/stage.h"

FIXTURE(NULL, stage_close)

static const struct scene_rect whole = {0, 0, STAGE_SIZE, STAGE_SIZE};

static uint64_t marks[TP_COUNTER_SHADERS + 1];

static void mark_counters(void)
{
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        marks[i] = tp_counter_total(i);
}

static uint64_t since_mark(enum tp_counter counter)
{
    return tp_counter_total(counter) - marks[counter];
}

static void begin_next_frame(void)
{
    scene_end_frame(stage);
    scene_begin_frame(stage);
    scene_lock(stage); /* So that clearing depth is not counted. */
    scene_unlock(stage);
    mark_counters();
}

TEST_EACH_API(thousands_of_calls_and_texture_changes_make_a_few_draws)
{
    enum { TRIANGLES = 5000, TEXTURES = 40 };
    struct scene_texture *textures[TEXTURES];
    stage_open(_i);
    for (uint32_t i = 0; i < TEXTURES; i++)
        textures[i] = stage_texture(2, 2, (const uint32_t[]){i, i, i, i});
    begin_next_frame();
    for (int i = 0; i < TRIANGLES; i++) {
        struct scene_vertex corners[4];
        quad_corners(corners, (struct scene_rect){i % 16 * 2, 0, 2, 2}, WHITE);
        scene_set_state(stage, &(struct scene_state){.texture = textures[i / 3 % TEXTURES],
                                                     .depth_test = SCENE_LEQUAL});
        scene_draw_triangle(stage, &corners[0], &corners[1], &corners[2]);
    }
    scene_end_frame(stage);
    ck_assert_uint_eq(since_mark(TP_COUNTER_TRIANGLES), TRIANGLES);
    ck_assert_uint_le(since_mark(TP_COUNTER_DRAWS), 3);
    for (int i = TRIANGLES - 16; i < TRIANGLES; i++)
        assert_rgb(stage_pixel(i % 16 * 2, 0), i / 3 % TEXTURES, 0);
}

TEST_EACH_API(a_palette_change_uploads_only_the_changed_entries)
{
    static const uint8_t indices[64 * 64] = {7};
    static const uint32_t colors[256];
    stage_open(_i);
    struct scene_palette *palette = scene_palette_create(stage, SCENE_INDEX8, colors);
    struct scene_texture_desc desc = {64, 64, SCENE_INDEX8, {indices}, .palette = palette};
    struct scene_texture *texture = scene_texture_create(stage, &desc);
    stage_paste(texture, SCENE_NEAREST, whole);
    begin_next_frame();
    scene_palette_update(palette, 0, 2, (const uint32_t[]){GREEN, RED});
    stage_paste(texture, SCENE_NEAREST, whole);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(9, 9), GREEN, 0);
    /* RAVE's colour tables cannot change, so there a new one takes the old one's place. */
    ck_assert_uint_le(since_mark(TP_COUNTER_TEXTURE_BYTES),
                      _i == SCENE_RAVE ? sizeof colors : 2 * sizeof *colors);
}

TEST_EACH_API(a_sub_image_uploads_only_itself)
{
    static const uint32_t texels[STAGE_SIZE * STAGE_SIZE];
    const uint32_t patch[] = {RED, RED, RED, RED};
    stage_open(_i);
    struct scene_texture *texture = stage_texture(STAGE_SIZE, STAGE_SIZE, texels);
    stage_paste(texture, SCENE_NEAREST, whole);
    begin_next_frame();
    scene_texture_update(texture, (struct scene_rect){8, 4, 2, 2}, patch);
    stage_paste(texture, SCENE_NEAREST, whole);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(9, 5), RED, 0);
    ck_assert_uint_eq(since_mark(TP_COUNTER_TEXTURE_BYTES), sizeof patch);
}

TEST_EACH_API(a_status_bar_uploads_only_itself)
{
    stage_open(_i);
    scene_end_frame(stage);
    for (int x = 0; x < STAGE_SIZE; x++)
        stage_poke(x, 30, 0xFF404000);
    mark_counters();
    scene_begin_frame(stage);
    scene_set_state(stage, &(struct scene_state){.blend = {SCENE_ONE, SCENE_ONE}});
    stage_fill(whole, BLUE);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(5, 30), 0x4040FF, 0);
    /* Four bytes for a pixel, and one for its mark. */
    ck_assert_uint_eq(since_mark(TP_COUNTER_SURFACE_BYTES), 5 * STAGE_SIZE);
}

TEST_EACH_API(a_lock_reads_back_only_what_was_drawn_since_the_last)
{
    stage_open(_i);
    begin_next_frame();
    for (int x = 0; x < STAGE_SIZE; x++) {
        stage_fill((struct scene_rect){x, x, 1, 1}, RED);
        scene_lock(stage);
        assert_rgb(stage_pixel(x, x), RED, 0);
        scene_unlock(stage);
    }
    scene_end_frame(stage);
    ck_assert_uint_le(since_mark(TP_COUNTER_READBACK_BYTES), 4 * STAGE_SIZE);
}

TEST_EACH_API(no_shader_is_compiled_twice)
{
    stage_open(_i);
    struct scene_texture *texture = stage_texture(1, 1, (const uint32_t[]){RED});
    for (int round = 0; round < 3; round++) {
        begin_next_frame();
        stage_fill(whole, GREEN);
        stage_paste(texture, round ? SCENE_BILINEAR : SCENE_NEAREST, whole);
    }
    scene_end_frame(stage);
    ck_assert_uint_eq(since_mark(TP_COUNTER_SHADERS), 0);
    ck_assert_uint_ge(tp_counter_last_frame(TP_COUNTER_DRAWS), 2);
    ck_assert_uint_eq(tp_counter_last_frame(TP_COUNTER_FRAMES), 1);
}

TEST_EACH_API(the_null_back_end_counts_draws_and_leaves_memory_alone)
{
    tp_set_option("backend", "null");
    stage_open(_i);
    scene_end_frame(stage);
    stage_poke(3, 3, BLUE);
    scene_begin_frame(stage);
    begin_next_frame();
    stage_fill(whole, RED);
    scene_end_frame(stage);
    ck_assert_uint_eq(since_mark(TP_COUNTER_TRIANGLES), 2);
    assert_rgb(stage_pixel(3, 3), BLUE, 0);
}
