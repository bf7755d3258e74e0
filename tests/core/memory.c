/* Memory follows what is live, by the counters, and whatever was given up comes back unseen. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "tests/support/stage.h"
#include "tests/support/tiny_png.h"

enum { MIB = 1 << 20, QUIET_FRAMES = 125 };

static const struct scene_rect whole = {0, 0, STAGE_SIZE, STAGE_SIZE};

static void close_and_expect_nothing_held(void)
{
    stage_close();
    ck_assert_uint_eq(tp_counter_total(TP_COUNTER_LIVE_BYTES), 0);
    ck_assert_uint_eq(tp_counter_total(TP_COUNTER_CACHE_BYTES), 0);
}

FIXTURE(NULL, close_and_expect_nothing_held)

static uint64_t cached(void)
{
    return tp_counter_total(TP_COUNTER_CACHE_BYTES);
}

static uint64_t held(void)
{
    return tp_counter_total(TP_COUNTER_LIVE_BYTES) + cached();
}

static void next_frame(void)
{
    scene_end_frame(stage);
    scene_begin_frame(stage);
}

static void pass_frames(int count)
{
    for (int frame = 0; frame < count; frame++) {
        stage_fill((struct scene_rect){0, 0, 1, 1}, WHITE);
        next_frame();
    }
}

/* The colour at the left of a frame that shows the texture alone. */
static uint32_t show(struct scene_texture *texture, enum scene_filter filter)
{
    stage_paste(texture, filter, whole);
    scene_end_frame(stage);
    uint32_t color = stage_pixel(4, 4);
    scene_begin_frame(stage);
    return color;
}

/* --- Replacements --- */

/* A texture whose replacement, of 512x512 and 1.3 MiB, has this colour on its left. */
static struct scene_texture *replaced_texture(uint32_t color)
{
    const uint32_t texels[] = {color ^ 0xFFFFFF, BLACK};
    char name[64];
    snprintf(name, sizeof name, "large/%016llx.png", pack_hash(2, 1, texels));
    mkdir(scratch_path("large"), 0777);
    tp_set_option("texture_pack", scratch_path("large"));
    ck_assert(tiny_png_write(scratch_path(name), 512, color, WHITE));
    return stage_texture(2, 1, texels);
}

TEST_EACH_API(replacements_stay_within_the_budget_and_come_back)
{
    enum { COUNT = 24, BUDGET = 20 };
    struct scene_texture *textures[COUNT];
    tp_set_option("memory_budget", "20");
    stage_open(_i);
    for (uint32_t i = 0; i < COUNT; i++)
        textures[i] = replaced_texture(BLACK + i);
    for (uint32_t i = 0; i < COUNT + 4; i++) {
        assert_rgb(show(textures[i % COUNT], SCENE_NEAREST), i % COUNT, 0);
        ck_assert_uint_le(cached(), BUDGET * MIB);
    }
}

TEST(replacements_that_every_frame_needs_are_read_once_whatever_the_budget)
{
    struct scene_texture *textures[4];
    tp_set_option("memory_budget", "1");
    stage_open(SCENE_RAVE);
    for (uint32_t i = 0; i < COUNT_OF(textures); i++)
        textures[i] = replaced_texture(BLACK + i);
    for (int frame = 0; frame < 8; frame++) {
        for (int i = 0; i < 4; i++)
            stage_paste(textures[i], SCENE_NEAREST, (struct scene_rect){8 * i, 0, 8, 8});
        next_frame();
        ck_assert(frame == 0 || tp_counter_last_frame(TP_COUNTER_TEXTURE_BYTES) == 0);
    }
    scene_end_frame(stage);
    assert_rgb(stage_pixel(25, 1), 3, 0);
}

TEST_EACH_API(replacements_go_after_their_textures)
{
    stage_open(_i);
    struct scene_texture *textures[] = {replaced_texture(RED), replaced_texture(GREEN)};
    assert_rgb(show(textures[0], SCENE_NEAREST), RED, 0);
    uint64_t with_one = cached();
    assert_rgb(show(textures[1], SCENE_NEAREST), GREEN, 0);
    scene_texture_destroy(textures[0]);
    scene_texture_destroy(textures[1]);
    pass_frames(QUIET_FRAMES);
    ck_assert_uint_le(cached() + MIB, with_one);
    assert_rgb(show(replaced_texture(RED), SCENE_NEAREST), RED, 0);
}

/* --- Arrays and decoded copies --- */

static struct scene_texture *plain_texture(int side, uint32_t color)
{
    uint32_t *texels = malloc(sizeof *texels * (size_t)side * (size_t)side);
    for (int i = 0; i < side * side; i++)
        texels[i] = color;
    struct scene_texture *texture = stage_texture(side, side, texels);
    free(texels);
    return texture;
}

TEST_EACH_API(an_array_shrinks_round_the_texture_that_outlives_its_level)
{
    enum { COUNT = 256, SURVIVOR = 200 };
    struct scene_texture *textures[COUNT];
    stage_open(_i);
    for (uint32_t i = 0; i < COUNT; i++) {
        textures[i] = plain_texture(128, BLACK + i);
        stage_paste(textures[i], SCENE_NEAREST, (struct scene_rect){0, 0, 1, 1});
    }
    next_frame();
    ck_assert_uint_ge(held(), 32 * MIB);
    for (int i = 0; i < COUNT; i++)
        scene_texture_destroy(i == SURVIVOR ? NULL : textures[i]);
    for (int frame = 0; frame < QUIET_FRAMES; frame++)
        assert_rgb(show(textures[SURVIVOR], SCENE_NEAREST), SURVIVOR, 0);
    ck_assert_uint_le(held(), 4 * MIB); /* The queue's buffers have shrunk too. */
}

static struct scene_texture *sprite(struct scene_palette *palette)
{
    static uint8_t indices[256 * 256];
    memset(indices, 1, sizeof indices);
    return scene_texture_create(
        stage,
        &(struct scene_texture_desc){
            256, 256, SCENE_INDEX8, {indices}, .palette = palette, .keyed = true, .key = MAGENTA});
}

static const uint32_t sprite_colors[256] = {MAGENTA, GREEN};

/* One more than 8 MiB, where an array that doubles would be half empty. */
TEST(eight_mebibytes_of_keyed_sprites_take_no_more_than_112)
{
    stage_open(SCENE_CIF);
    struct scene_palette *palette = scene_palette_create(stage, SCENE_INDEX8, sprite_colors);
    for (int i = 0; i < 129; i++)
        stage_paste(sprite(palette), SCENE_BILINEAR, (struct scene_rect){0, 0, 8, 8});
    pass_frames(QUIET_FRAMES);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(4, 4), GREEN, 0);
    ck_assert_uint_le(held(), 112 * MIB);
}

TEST(a_decoded_copy_gives_way_and_comes_back)
{
    stage_open(SCENE_WARP3D);
    struct scene_texture *texture =
        sprite(scene_palette_create(stage, SCENE_INDEX8, sprite_colors));
    assert_rgb(show(texture, SCENE_BILINEAR), GREEN, 0);
    scene_set_state(stage, &(struct scene_state){0});
    pass_frames(1);
    uint64_t with_copy = cached();
    tp_set_option("memory_budget", "1");
    pass_frames(10);
    ck_assert_uint_le(cached() + 2 * MIB, with_copy);
    assert_rgb(show(texture, SCENE_BILINEAR), GREEN, 0); /* Through the shader. */
    tp_set_option("memory_budget", NULL);
    pass_frames(1);
    assert_rgb(show(texture, SCENE_BILINEAR), GREEN, 0);
}

/* --- Shaders --- */

static void draw_with_shader(int number)
{
    static const enum scene_compare tests[] = {SCENE_NO_TEST, SCENE_GREATER, SCENE_GEQUAL,
                                               SCENE_NOTEQUAL};
    struct scene_state state = {
        .alpha_test = tests[number % 4],
        .depth_test = number & 4 ? SCENE_ALWAYS : SCENE_NO_TEST,
        .fog = {number / 8 ? SCENE_FOG_VERTEX + number / 8 : 0, GREEN, 1, 2, 1}};
    scene_set_state(stage, &state);
    stage_fill(whole, GREEN);
    next_frame();
}

TEST(shaders_beyond_their_share_are_dropped_and_compiled_again)
{
    tp_set_option("memory_budget", "16");
    stage_open(SCENE_WARP3D);
    for (int number = 0; number < 24; number++)
        draw_with_shader(number);
    uint64_t compiled = tp_counter_total(TP_COUNTER_SHADERS);
    draw_with_shader(23);
    ck_assert_uint_eq(tp_counter_total(TP_COUNTER_SHADERS), compiled);
    stage_fill(whole, RED);
    draw_with_shader(0);
    scene_end_frame(stage);
    ck_assert_uint_eq(tp_counter_total(TP_COUNTER_SHADERS), compiled + 1);
    assert_rgb(stage_pixel(9, 9), GREEN, 0);
}

/* --- Targets --- */

enum { MODES = 16, MODE_SIDE = 128, TARGET_BYTES = 16 * MODE_SIDE * MODE_SIDE * (4 + 2) };

static struct scene_target *open_mode(int number)
{
    return scene_open(
        SCENE_CIF, &(struct scene_target_desc){MODE_SIDE - 8 * (number % 2), .height = MODE_SIDE});
}

static void draw_into(struct scene_target *target, uint32_t color)
{
    stage = target;
    scene_begin_frame(stage);
    scene_set_state(stage, &(struct scene_state){.depth_test = SCENE_ALWAYS});
    stage_fill(whole, color);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(9, 9), color, 0);
}

TEST(changes_of_mode_keep_at_most_three_unused_targets)
{
    struct scene_target *targets[MODES];
    tp_set_option("scale", "4");
    tp_set_option("memory_budget", "12");
    stage_open(SCENE_CIF);
    stage_close();
    uint64_t with_one = 0;
    for (int i = 0; i < MODES; i++) {
        draw_into(targets[i] = open_mode(i), BLACK + i);
        with_one = i ? with_one : held();
        ck_assert_uint_le(held(), with_one + 7 * TARGET_BYTES / 2);
    }

    /* A program that goes on to cycle through them all gets them back, and keeps them. */
    for (int round = 0; round < 2; round++) {
        uint64_t uploaded = tp_counter_total(TP_COUNTER_SURFACE_BYTES);
        for (int i = 0; i < MODES; i++)
            draw_into(targets[i], BLUE + round);
        ck_assert(round < 1 || tp_counter_total(TP_COUNTER_SURFACE_BYTES) - uploaded < MIB / 16);
    }
    for (int i = 0; i < MODES - 1; i++)
        scene_close(targets[i]);
}

TEST(the_targets_of_an_earlier_mode_go_in_the_end)
{
    tp_set_option("scale", "4");
    stage_open(SCENE_CIF);
    scene_end_frame(stage);
    struct scene_target *small = stage;
    struct scene_target *large = open_mode(0);
    draw_into(large, RED);
    uint64_t with_both = held();
    for (int frame = 0; frame < 185; frame++)
        draw_into(small, GREEN);
    ck_assert_uint_le(held() + TARGET_BYTES, with_both);
    scene_close(large);
}

/* --- The queue --- */

TEST(a_large_picture_goes_in_bands_past_a_waiting_draw)
{
    enum { SIDE = 2560 };
    stage_open_as(SCENE_WARP3D, (struct scene_target_desc){.width = SIDE, .height = SIDE});
    scene_end_frame(stage);
    uint32_t *pixels = scene_pixels(stage).address;
    for (uint32_t i = 0; i < SIDE * SIDE; i++)
        pixels[i] = BLACK | i;
    scene_begin_frame(stage);
    scene_set_state(stage, &(struct scene_state){.blend = {SCENE_ONE, SCENE_ONE}});
    stage_fill((struct scene_rect){0, 0, 1, 1}, 0xFF800000);
    stage_fill((struct scene_rect){SIDE - 1, SIDE - 1, 1, 1}, 0xFF800000);
    scene_end_frame(stage);
    assert_rgb(pixels[0], 0x800000, 0);
    assert_rgb(pixels[SIDE * SIDE - 1], 0x800000 + SIDE * SIDE - 1, 0);
    for (uint32_t i = 1; i < SIDE * SIDE - 1; i += 997)
        assert_rgb(pixels[i], i, 0);
    /* Two copies of the read-back, and three chunks that together hold less than two uploads. */
    ck_assert_uint_le(cached(), (uint64_t)SIDE * SIDE * (4 * 5 / 2 + 2 * 5));
}
