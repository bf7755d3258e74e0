#include "tools/conform/art.h"

#include <math.h>
#include <stdlib.h>

#include "core/base/util.h"
#include "tools/scene/driver.h"

uint32_t art_hash(uint32_t value)
{
    /* MurmurHash3's finaliser, moved off its fixed point at 0. */
    value += 0x9E3779B9U;
    value = (value ^ value >> 16) * 0x85EBCA6BU;
    value = (value ^ value >> 13) * 0xC2B2AE35U;
    return value ^ value >> 16;
}

static bool is_in_letter(double u, double v)
{
    static const uint8_t rows[8] = {0x00, 0x3E, 0x20, 0x3C, 0x20, 0x20, 0x20, 0x00};
    return rows[(int)(v * 8)] >> (7 - (int)(u * 8)) & 1;
}

static uint32_t card(int x, int y, double u, double v, int level)
{
    static const uint32_t fields[] = {0xC84838, 0x48A848, 0x3868C8, 0xC8A828};
    static const uint32_t tints[] = {0, 0x00FFFF, 0xFF8000, 0x8000FF, 0x80FF00, 0xFF0080, 0xFFFFFF};
    uint32_t color = fields[(u >= 0.5) + 2 * (v >= 0.5)] + ((x ^ y) & 1) * 0x202020;
    if (is_in_letter(u, v))
        color = 0xF8F8F0;
    if (level)
        color = (color >> 1 & 0x7F7F7F) + (tints[level % COUNT_OF(tints)] >> 1 & 0x7F7F7F);
    return color;
}

static uint32_t color_at(enum art_pattern pattern, int x, int y, int width, int height, int level)
{
    double u = (x + 0.5) / width;
    double v = (y + 0.5) / height;
    if (pattern == ART_GLOW) {
        uint32_t light = (uint32_t)(255 * fmax(1 - 1.5 * hypot(u - 0.6, v - 0.4), 0));
        return light << 24 | light << 16 | (light * 3 / 4 + 32) << 8 | (160 - light / 2);
    }
    if ((pattern == ART_CUT_OUT || pattern == ART_HOLES) && (is_in_letter(u, v) || u + v > 1.6))
        return pattern == ART_HOLES ? ART_KEY & 0xFFFFFF : ART_KEY;
    uint32_t alpha = pattern == ART_FADING && width > 1 ? 255 * x / (width - 1) : 255;
    return alpha << 24 | card(x, y, u, v, level);
}

static void fill_level(const struct art *art, int width, int height, int level, uint8_t *texels)
{
    if (art->pattern == ART_NOISE) {
        size_t size = scene_image_bytes(art->format, width, height);
        for (size_t i = 0; i < size; i++)
            texels[i] = (uint8_t)(size == 256 ? i * 167 : art_hash(i + 0x10000 * level));
        return;
    }
    /* A paletted picture's indices are its colours, as 332. */
    enum scene_format format = art->format == SCENE_INDEX8 ? SCENE_RGB332 : art->format;
    for (int i = 0; i < width * height; i++)
        scene_store_pixel(format, texels + scene_row_bytes(format, i),
                          color_at(art->pattern, i % width, i / width, width, height, level));
}

static struct scene_palette *create_palette(struct scene_target *target, const struct art *art)
{
    uint32_t colors[1024];
    int count = scene_format_info(art->format)->palette_entries;
    for (int i = 0; i < count; i++)
        colors[i] =
            art->pattern == ART_NOISE ? art_hash(i) : scene_load_pixel(SCENE_RGB332, &(uint8_t){i});
    return count ? scene_palette_create(target, art->format, colors) : NULL;
}

struct scene_texture *art_create(struct scene_target *target, const struct art *art,
                                 struct scene_palette **palette)
{
    if (!art->pattern)
        return NULL;
    struct scene_texture_desc desc = {
        .width = art->width ? art->width : 16,
        .height = art->height ? art->height : 16,
        .format = art->format,
        .palette = create_palette(target, art),
        .wrap_u = art->wrap_u,
        .wrap_v = art->wrap_v,
        .border_color = 0xFFE070A0,
        .keyed = art->keyed,
        .key = ART_KEY,
    };
    if (palette)
        *palette = desc.palette;

    int count = art->mipmapped ? 1 + log2_int(max_int(desc.width, desc.height)) : 1;
    size_t room = scene_image_bytes(desc.format, desc.width, desc.height);
    uint8_t *texels = scene_allocate(target, room * count);
    for (int level = 0; texels && level < count; level++) {
        desc.levels[level] = texels + room * level;
        fill_level(art, scene_level_size(desc.width, level), scene_level_size(desc.height, level),
                   level, texels + room * level);
    }
    struct scene_texture *texture = scene_texture_create(target, &desc);
    free(texels);
    return texture;
}
