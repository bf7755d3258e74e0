/* Filtered palettes and keys come from a decoded copy, which must never be stale. */
#include "tests/support/stage.h"

FIXTURE(NULL, stage_close)

/* The whole texture on a column of pixels, whose centres lie between its two texels. */
static void paste_mean(struct scene_texture *texture, int x, struct scene_blend blend)
{
    struct scene_vertex corners[4];
    quad_corners(corners, (struct scene_rect){x, 0, 1, STAGE_SIZE}, WHITE);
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

static struct scene_texture *indexed_pair(struct scene_palette *palette, uint8_t left,
                                          uint8_t right)
{
    const uint8_t texels[] = {left, right};
    return scene_texture_create(
        stage, &(struct scene_texture_desc){2, 1, SCENE_INDEX8, {texels}, .palette = palette});
}

static struct scene_texture *keyed_pair(uint32_t left, uint32_t right, uint32_t key)
{
    const uint32_t texels[] = {left, right};
    return scene_texture_create(
        stage, &(struct scene_texture_desc){2, 1, .levels = {texels}, .keyed = true, .key = key});
}

TEST_EACH_API(each_draw_sees_the_palette_and_the_indices_of_its_moment)
{
    stage_open(_i);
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
    scene_texture_update(texture, (struct scene_rect){0, 0, 1, 1}, &(uint8_t){2});
    paste(texture, 4);
    scene_end_frame(stage);

    assert_column(0, 0.5, 0, 0);
    assert_column(1, 0, 0.5, 0);
    assert_column(2, 0, 0.5, 0);
    assert_column(3, 0, 0, 0.5);
    assert_column(4, 0.5, 0.5, 1);
}

TEST_EACH_API(a_texture_stays_right_when_its_array_grows)
{
    stage_open(_i);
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

TEST_EACH_API(a_texture_follows_just_the_entries_that_it_has_come_to_use)
{
    static const uint32_t colors[256] = {BLACK, RED};
    stage_open(_i);
    struct scene_palette *palette = scene_palette_create(stage, SCENE_INDEX8, colors);
    struct scene_texture *texture = indexed_pair(palette, 0, 1);
    paste(texture, 0);
    next_frame();
    scene_palette_update(palette, 255, 1, &(uint32_t){GREEN});
    paste(texture, 1);
    next_frame();
    scene_texture_update(texture, (struct scene_rect){0, 0, 1, 1}, &(uint8_t){255});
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
