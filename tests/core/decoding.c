/* Filtered palettes and keys come from a decoded copy, which must never be stale. */
#include <string.h>

#include "tests/support/stage.h"

static int side; /* Of the test's textures. */

static void start_small(void)
{
    side = 2;
}

FIXTURE(start_small, stage_close)

/* The texture's middle two texels on a column of pixels, whose centres lie between them. */
static void paste_mean(struct scene_texture *texture, int x, struct scene_blend blend)
{
    struct scene_vertex corners[4];
    quad_corners(corners, (struct scene_rect){x, 0, 1, STAGE_SIZE}, WHITE);
    for (int i = 0; i < 4; i++)
        corners[i].u = 0.5F + (i % 2 ? 1.0F : -1.0F) / (float)side;
    scene_set_state(
        stage, &(struct scene_state){.texture = texture, .filter = SCENE_BILINEAR, .blend = blend});
    scene_draw(stage, SCENE_TRIANGLE_STRIP, corners, 4);
}

static void paste(struct scene_texture *texture, int x)
{
    paste_mean(texture, x, (struct scene_blend){0});
}

static void next_frame(void)
{
    scene_end_frame(stage);
    scene_begin_frame(stage);
}

static void assert_column(int x, double red, double green, double blue)
{
    assert_rgb(stage_pixel(x, 0), argb_of(red, green, blue, 1), 1);
}

/* A small texture's indices are looked up by the CPU, and a large one's by the GPU. */
#define TEST_EACH_API_AND_SIZE(name) TEST_EACH(name, 2 * SCENE_API_COUNT)

enum { LARGE = 256 };

static uint8_t indices[LARGE * LARGE];

static void open_with_size(int api_and_size)
{
    side = api_and_size % 2 ? LARGE : 2;
    stage_open(api_and_size / 2);
}

/* Its left half has one index, and its right half another. */
static struct scene_texture *indexed_pair(struct scene_palette *palette, uint8_t left,
                                          uint8_t right)
{
    for (int i = 0; i < side * side; i++)
        indices[i] = i % side < side / 2 ? left : right;
    return scene_texture_create(
        stage,
        &(struct scene_texture_desc){side, side, SCENE_INDEX8, {indices}, .palette = palette});
}

static void set_left_index(struct scene_texture *texture, uint8_t index)
{
    memset(indices, index, sizeof indices);
    scene_texture_update(texture, (struct scene_rect){0, 0, side / 2, side}, indices);
}

static struct scene_texture *keyed_pair(uint32_t left, uint32_t right, uint32_t key)
{
    const uint32_t texels[] = {left, right};
    return scene_texture_create(
        stage, &(struct scene_texture_desc){2, 1, .levels = {texels}, .keyed = true, .key = key});
}

TEST_EACH_API_AND_SIZE(each_draw_sees_the_palette_and_the_indices_of_its_moment)
{
    open_with_size(_i);
    uint32_t colors[256] = {BLACK, RED, WHITE};
    struct scene_palette *palette = scene_palette_create(stage, SCENE_INDEX8, colors);
    struct scene_texture *texture = indexed_pair(palette, 0, 1);
    paste(texture, 0);
    scene_palette_update(palette, 1, 1, &(uint32_t){GREEN});
    paste(texture, 1);
    next_frame();
    paste(texture, 2);
    next_frame();
    scene_palette_update(palette, 1, 1, &(uint32_t){BLUE});
    paste(texture, 3);
    next_frame();
    set_left_index(texture, 2);
    paste(texture, 4);
    scene_end_frame(stage);

    assert_column(0, 0.5, 0, 0);
    assert_column(1, 0, 0.5, 0);
    assert_column(2, 0, 0.5, 0);
    assert_column(3, 0, 0, 0.5);
    assert_column(4, 0.5, 0.5, 1);
}

TEST_EACH_API_AND_SIZE(a_texture_stays_right_when_its_array_grows)
{
    open_with_size(_i);
    uint32_t colors[256] = {BLACK, RED, GREEN};
    struct scene_palette *palette = scene_palette_create(stage, SCENE_INDEX8, colors);
    struct scene_texture *first = indexed_pair(palette, 0, 1);
    paste(first, 0);
    next_frame();
    for (int i = 0; i < 40; i++)
        paste(indexed_pair(palette, 0, 2), 1);
    paste(first, 2);
    scene_end_frame(stage);
    assert_column(1, 0, 0.5, 0);
    assert_column(2, 0.5, 0, 0);
}

/* Across four pixels, the left texel weighs 3/4 in the first two and 1/4 in the others. */
TEST_EACH_API(a_key_leaves_no_trace_and_does_not_outlive_its_texture)
{
    stage_open(_i);
    paste(keyed_pair(BLUE, BLUE, 0), 8);
    for (int x = 0; x < 8; x += 4) {
        struct scene_texture *texture =
            keyed_pair(GREEN, MAGENTA, (x ? GREEN : MAGENTA) & 0xFFFFFF);
        stage_paste(texture, SCENE_BILINEAR, (struct scene_rect){x, 0, 4, 4});
        scene_texture_destroy(texture); /* The next one takes its layer. */
        next_frame();
    }
    scene_end_frame(stage);
    for (int x = 0; x < 8; x++)
        assert_rgb(stage_pixel(x, 0), x < 2 ? GREEN : x < 6 ? BLACK : MAGENTA, 0);
}

/* ATI3DCIF has no texel alpha under a key. */
TEST_EACH(a_keyed_texture_keeps_the_alpha_that_an_update_gives_it, 2)
{
    const struct scene_blend over = {SCENE_SRC_ALPHA, SCENE_INV_SRC_ALPHA};
    stage_open(_i ? SCENE_WARP3D : SCENE_RAVE);
    struct scene_texture *texture = keyed_pair(WHITE, WHITE, MAGENTA & 0xFFFFFF);
    paste_mean(texture, 0, over);
    next_frame();
    scene_texture_update(texture, (struct scene_rect){0, 0, 1, 1}, &(uint32_t){0x00FFFFFF});
    paste_mean(texture, 1, over);
    next_frame();
    scene_texture_update(texture, (struct scene_rect){1, 0, 1, 1}, &(uint32_t){RED});
    paste_mean(texture, 2, over);
    scene_end_frame(stage);
    assert_column(0, 1, 1, 1);
    assert_column(1, 0.5, 0.5, 0.5);
    /* To RAVE the texture is now a cut-out, whose hole has no colour. */
    assert_column(2, 0.5, _i ? 0.25 : 0, _i ? 0.25 : 0);
}

TEST_EACH_API_AND_SIZE(a_texture_follows_just_the_entries_that_it_has_come_to_use)
{
    static const uint32_t colors[256] = {BLACK, RED};
    open_with_size(_i);
    struct scene_palette *palette = scene_palette_create(stage, SCENE_INDEX8, colors);
    struct scene_texture *texture = indexed_pair(palette, 0, 1);
    paste(texture, 0);
    next_frame();
    scene_palette_update(palette, 255, 1, &(uint32_t){GREEN});
    paste(texture, 1);
    next_frame();
    set_left_index(texture, 255);
    paste(texture, 2);
    next_frame();
    scene_palette_update(palette, 255, 1, &(uint32_t){BLUE});
    paste(texture, 3);
    next_frame();
    scene_palette_update(palette, 1, 1, &(uint32_t){GREEN});
    paste(texture, 4);
    scene_end_frame(stage);

    assert_column(1, 0.5, 0, 0);
    assert_column(2, 0.5, 0.5, 0);
    assert_column(3, 0.5, 0, 0.5);
    assert_column(4, 0, 0.5, 0.5);
}

TEST_EACH_API_AND_SIZE(a_key_drops_the_entries_that_have_its_colour)
{
    static const uint32_t colors[256] = {MAGENTA, GREEN};
    open_with_size(_i);
    struct scene_palette *palette = scene_palette_create(stage, SCENE_INDEX8, colors);
    for (int i = 0; i < side * side; i++)
        indices[i] = i % side >= side / 2;
    struct scene_texture_desc desc = {side,    side,        SCENE_INDEX8,  {indices},
                                      palette, SCENE_CLAMP, .keyed = true, .key = 0xFF00FF};
    stage_fill((struct scene_rect){0, 0, 8, 1}, BLUE);
    stage_paste(scene_texture_create(stage, &desc), SCENE_BILINEAR,
                (struct scene_rect){0, 0, 8, 1});
    scene_end_frame(stage);
    assert_column(3, 0, 0, 1);
    assert_column(4, 0, 1, 0);
}
