/* What happens between draws: clears, the program's own pixels, and textures that change. */
#include <string.h>

#include "tools/conform/cases/drawings.h"

static void write_pixels(const struct stage *stage, struct scene_pixels pixels,
                         struct scene_rect area)
{
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++)
            scene_store_pixel(stage->of->target.format,
                              scene_pixel_at(pixels, stage->of->target.format, x, y),
                              0xFF000000 | art_hash(x / 2 + y / 2 * 32));
    }
}

static void write_in_frame(const struct stage *stage, struct scene_rect area)
{
    write_pixels(stage, scene_lock(stage->target), area);
    scene_unlock(stage->target);
}

static void next_frame(const struct stage *stage)
{
    scene_begin_frame(stage->target);
    scene_set_state(stage->target, &stage->state);
}

static void draw_written_background(struct stage *stage)
{
    scene_end_frame(stage->target);
    write_pixels(stage, scene_pixels(stage->target), (struct scene_rect){0, 0, 64, 64});
    next_frame(stage);
    draw_floor(stage);
}

static void draw_status_bar(struct stage *stage)
{
    draw_floor(stage);
    write_in_frame(stage, (struct scene_rect){0, 50, 64, 12});
}

static void draw_interleaved(struct stage *stage)
{
    for (int i = 0; i < 6; i++) {
        draw_box(stage, box_at(2 + 8 * (float)i, 2 + 8 * (float)i, 16, 16, nth_color(i)));
        write_in_frame(stage, (struct scene_rect){9 + 8 * i, 3 + 8 * i, 13, 9});
    }
}

static void draw_depth_across_lock(struct stage *stage)
{
    draw_box(stage, box_at_depth(box_at(4, 4, 40, 40, RED), 0.25F, 0.25F));
    write_in_frame(stage, (struct scene_rect){12, 28, 44, 8});
    draw_box(stage, box_at_depth(box_at(20, 20, 40, 40, BLUE), 0.75F, 0.75F));
}

static void draw_and_copy(struct stage *stage)
{
    draw_box(stage, box_at(4, 4, 24, 56, RED));
    draw_box(stage, box_at(10, 20, 22, 10, YELLOW));
    struct scene_pixels pixels = scene_lock(stage->target);
    for (int y = 0; y < CASE_SIZE; y++)
        memcpy(scene_pixel_at(pixels, stage->of->target.format, 32, y),
               scene_pixel_at(pixels, stage->of->target.format, 0, CASE_SIZE - 1 - y),
               scene_row_bytes(stage->of->target.format, 32));
    scene_unlock(stage->target);
}

static void draw_two_frames(struct stage *stage)
{
    draw_box(stage, box_at_depth(box_at(4, 4, 40, 40, RED), 0.25F, 0.25F));
    scene_end_frame(stage->target);
    next_frame(stage);
    draw_box(stage, box_at_depth(box_at(20, 20, 40, 40, BLUE), 0.75F, 0.75F));
}

/* `variant` is the buffers. */
static void draw_around_clear(struct stage *stage)
{
    draw_box(stage, box_at_depth(box_at(4, 4, 40, 40, RED), 0.25F, 0.25F));
    scene_clear(stage->target, stage->of->variant, 0xFF306040);
    draw_box(stage, box_at_depth(box_at(20, 20, 40, 40, BLUE), 0.75F, 0.75F));
}

static struct box quarter(int i)
{
    int row = i / 2;
    return box_at(32 * (float)(i % 2), 32 * (float)row, 32, 32, WHITE);
}

static void draw_texture_updates(struct stage *stage)
{
    static const struct scene_rect areas[] = {{3, 5, 7, 2}, {15, 0, 1, 16}, {0, 0, 16, 16}};
    uint32_t texels[16 * 16];
    for (int i = 0; i < 3; i++) {
        draw_box(stage, quarter(i));
        for (uint32_t n = 0; n < COUNT_OF(texels); n++)
            texels[n] = art_hash(n + 256 * i);
        scene_texture_update(stage->state.texture, areas[i], texels);
    }
    draw_box(stage, quarter(3));
}

static void draw_update_between_frames(struct stage *stage)
{
    static const uint32_t texels[] = {RED, GREEN, BLUE, YELLOW, WHITE, 0xFF000000};
    draw_box(stage, quarter(0));
    scene_end_frame(stage->target);
    scene_texture_update(stage->state.texture, (struct scene_rect){9, 8, 3, 2}, texels);
    next_frame(stage);
    draw_box(stage, quarter(3));
}

static void draw_palette_updates(struct stage *stage)
{
    static const int spans[][2] = {{0, 256}, {40, 100}, {250, 6}};
    uint32_t colors[256];
    for (int i = 0; i < 3; i++) {
        draw_box(stage, quarter(i));
        for (uint32_t n = 0; n < COUNT_OF(colors); n++)
            colors[n] = n << 8 * i;
        scene_palette_update(stage->palette, spans[i][0], spans[i][1], colors);
    }
    draw_box(stage, quarter(3));
}

/* Each from one buffer that is used again. `variant` destroys each as soon as it is drawn. */
static void draw_many_textures(struct stage *stage)
{
    struct scene_texture *textures[512];
    for (uint32_t i = 0; i < COUNT_OF(textures); i++) {
        uint32_t texels[] = {art_hash(i), art_hash(~i)};
        struct scene_texture_desc desc = {.width = 2, .height = 1, .levels = {texels}};
        textures[i] = scene_texture_create(stage->target, &desc);
        uint32_t row = i / 16;
        scene_set_texture(stage->target, textures[i]);
        draw_box(stage, box_at(4 * (float)(i % 16), 2 * (float)row, 4, 2, WHITE));
        if (stage->of->variant)
            scene_texture_destroy(textures[i]);
    }
}

/* Each differs from the one before in format, size, key or wrapping. */
static void draw_unlike_textures(struct stage *stage)
{
    static const struct art arts[] = {
        {ART_CUT_OUT, SCENE_RGB565, .keyed = true},
        {ART_CUT_OUT, SCENE_INDEX8, .wrap_u = SCENE_CLAMP},
        {ART_NOISE, SCENE_INDEX8, .wrap_v = SCENE_CLAMP},
        {ART_FADING, SCENE_ARGB4444, .width = 8, .height = 8},
    };
    struct scene_texture *textures[COUNT_OF(arts)];
    for (size_t i = 0; i < COUNT_OF(arts); i++)
        textures[i] = art_create(stage->target, &arts[i], NULL);
    for (int i = 0; i < 16; i++) {
        int row = i / 4;
        scene_set_texture(stage->target, textures[(i + row * i) % 4]);
        draw_box(stage, box_tiled(box_at(16 * (float)(i % 4), 16 * (float)row, 16, 16, WHITE),
                                  -0.2F, 1.1F));
    }
}

#define TESTED .state = {.depth_test = SCENE_LESS}
#define CARD .texture = {.pattern = ART_CARD}

const struct conform_case frame_cases[] = {
    {"mixed/background", "3D over a picture that the program wrote before the frame.",
     .draw = draw_written_background},
    {"mixed/blended-background", "The program's pixels take part in blending.",
     .draw = draw_written_background, .state = {.blend = {SCENE_SRC_ALPHA, SCENE_INV_SRC_ALPHA}}},
    {"mixed/16-bit-background", "16-bit pixels that nothing drew keep their bits.",
     .draw = draw_written_background, .target = {.format = SCENE_XRGB1555}},
    {"mixed/status-bar", "The program writes over 3D.", .draw = draw_status_bar, CARD},
    {"mixed/interleaved", "Draws and writes take turns, and each covers the one before.",
     .draw = draw_interleaved},
    {"mixed/interleaved-16-bit", "Draws and writes take turns on a 16-bit target.",
     .draw = draw_interleaved, .target = {.format = SCENE_RGB565}},
    {"mixed/depth", "Depth outlives a write to the colours.", .draw = draw_depth_across_lock,
     TESTED},
    {"mixed/read", "The program reads what it drew, and copies it upside down.",
     .draw = draw_and_copy},

    {"clear/next-frame", "A new frame may keep the colours, with depth cleared.",
     .draw = draw_two_frames, TESTED},
    {"clear/color", "A colour clear leaves depth.", .draw = draw_around_clear,
     .variant = SCENE_COLOR, TESTED},
    {"clear/depth", "A depth clear leaves the colours.", .draw = draw_around_clear,
     .variant = SCENE_DEPTH, TESTED},
    {"clear/stencil", "A stencil clear leaves the colours.", .draw = draw_around_clear,
     .variant = SCENE_STENCIL, .target = {.stencil = true},
     .state = {.stencil = {SCENE_EQUAL, .on_pass = SCENE_INCREMENT}}, .cannot = CIF | RAVE},

    {"update/texels", "Each draw shows the texels of its own time.", .draw = draw_texture_updates,
     CARD},
    {"update/16-bit-texels", "Each draw shows the 565 texels of its own time.",
     .draw = draw_texture_updates, .texture = {.pattern = ART_CARD, .format = SCENE_RGB565}},
    {"update/indices", "Each draw shows the indices of its own time.", .draw = draw_texture_updates,
     .texture = {.pattern = ART_CARD, .format = SCENE_INDEX8}},
    {"update/between-frames", "Texels that change between frames.",
     .draw = draw_update_between_frames, CARD},
    {"update/palette", "Each draw shows the palette of its own time.", .draw = draw_palette_updates,
     .texture = {.pattern = ART_NOISE, .format = SCENE_INDEX8}},
    {"update/many-textures", "512 live textures, each with its own image.",
     .draw = draw_many_textures},
    {"update/destroyed-textures", "A texture that is destroyed at once has still been drawn.",
     .draw = draw_many_textures, .variant = 1},
    {"update/unlike-textures", "Format, palette, key and wrapping change with the texture.",
     .draw = draw_unlike_textures, .state = {.blend = {SCENE_SRC_ALPHA, SCENE_INV_SRC_ALPHA}}},
    {0},
};
