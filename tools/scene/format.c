#include "tools/scene/format.h"

#include <math.h>

#define DIRECT(name, bytes, r, g, b, a) \
    [SCENE_##name] = {#name, {r, g, b, a}, bytes, 1, 1, .has_alpha = (a) != 0}
#define DIRECT_BE(name, r, g, b) [SCENE_##name] = {#name, {r, g, b}, 2, 1, 1, .big_endian = true}
#define CODED(name, bytes, width, height, alpha, entries) \
    [SCENE_##name] = {#name, {0}, bytes, width, height, false, alpha, entries}

static const struct scene_format_info formats[SCENE_FORMAT_COUNT] = {
    DIRECT(ARGB8888, 4, 0xFF0000, 0xFF00, 0xFF, 0xFF000000),
    DIRECT(XRGB8888, 4, 0xFF0000, 0xFF00, 0xFF, 0),
    DIRECT(ABGR8888, 4, 0xFF, 0xFF00, 0xFF0000, 0xFF000000),
    DIRECT(BGRA8888, 4, 0xFF00, 0xFF0000, 0xFF000000, 0xFF),
    DIRECT(RGBA8888, 4, 0xFF000000, 0xFF0000, 0xFF00, 0xFF),
    DIRECT(RGB888, 3, 0xFF0000, 0xFF00, 0xFF, 0),
    DIRECT(BGR888, 3, 0xFF, 0xFF00, 0xFF0000, 0),
    DIRECT(RGB565, 2, 0xF800, 0x07E0, 0x001F, 0),
    DIRECT(BGR565, 2, 0x001F, 0x07E0, 0xF800, 0),
    DIRECT(XRGB1555, 2, 0x7C00, 0x03E0, 0x001F, 0),
    DIRECT(XBGR1555, 2, 0x001F, 0x03E0, 0x7C00, 0),
    DIRECT(ARGB1555, 2, 0x7C00, 0x03E0, 0x001F, 0x8000),
    DIRECT(ARGB4444, 2, 0x0F00, 0x00F0, 0x000F, 0xF000),
    DIRECT(RGB332, 1, 0xE0, 0x1C, 0x03, 0),
    DIRECT(A8, 1, 0, 0, 0, 0xFF),
    DIRECT(L8, 1, 0xFF, 0xFF, 0xFF, 0),
    DIRECT(I8, 1, 0xFF, 0xFF, 0xFF, 0xFF),
    DIRECT(AL88, 2, 0xFF, 0xFF, 0xFF, 0xFF00),
    DIRECT_BE(RGB565_BE, 0xF800, 0x07E0, 0x001F),
    DIRECT_BE(BGR565_BE, 0x001F, 0x07E0, 0xF800),
    DIRECT_BE(XRGB1555_BE, 0x7C00, 0x03E0, 0x001F),
    DIRECT_BE(XBGR1555_BE, 0x001F, 0x03E0, 0x7C00),
    CODED(INDEX8, 1, 1, 1, false, 256),
    CODED(INDEX4, 1, 2, 1, false, 16),
    CODED(INDEX4_LOW, 1, 1, 1, false, 16),
    CODED(INDEX4_HIGH, 1, 1, 1, false, 16),
    CODED(ALPHA_INDEX88, 2, 1, 1, true, 256),
    CODED(VQ, 1, 2, 2, false, 1024),
    CODED(YUYV, 4, 2, 1, false, 0),
    CODED(YUYV_SIGNED, 4, 2, 1, false, 0),
    CODED(YVYU, 4, 2, 1, false, 0),
    CODED(UYVY, 4, 2, 1, false, 0),
    CODED(DXT1, 8, 4, 4, false, 0),
    CODED(DXT3, 16, 4, 4, true, 0),
    CODED(DXT5, 16, 4, 4, true, 0),
};

const struct scene_format_info *scene_format_info(enum scene_format format)
{
    return &formats[format];
}

size_t scene_row_bytes(enum scene_format format, int width)
{
    const struct scene_format_info *info = &formats[format];
    return (size_t)((width + info->block_width - 1) / info->block_width) * info->block_bytes;
}

size_t scene_image_bytes(enum scene_format format, int width, int height)
{
    int block_height = formats[format].block_height;
    return scene_row_bytes(format, width) * (size_t)((height + block_height - 1) / block_height);
}

static int shift_of_byte(const struct scene_format_info *info, int byte)
{
    return 8 * (info->big_endian ? info->block_bytes - 1 - byte : byte);
}

uint32_t scene_load_word(enum scene_format format, const void *pixel)
{
    const struct scene_format_info *info = &formats[format];
    uint32_t word = 0;
    for (int i = 0; i < info->block_bytes; i++)
        word |= (uint32_t)((const uint8_t *)pixel)[i] << shift_of_byte(info, i);
    return word;
}

double scene_channel_of(enum scene_format format, uint32_t word, enum scene_channel channel)
{
    uint32_t mask = formats[format].masks[channel];
    return mask ? (double)(word & mask) / mask : 1;
}

void scene_store_pixel(enum scene_format format, void *pixel, uint32_t argb)
{
    const struct scene_format_info *info = &formats[format];
    uint32_t word = 0;
    for (int channel = 0; channel < SCENE_CHANNELS; channel++) {
        uint32_t mask = info->masks[channel];
        if (!mask)
            continue;
        int shift = __builtin_ctz(mask);
        uint32_t level = (scene_byte_of(argb, channel) * (mask >> shift) + 127) / 255;
        word = (word & ~mask) | level << shift;
    }
    for (int i = 0; i < info->block_bytes; i++)
        ((uint8_t *)pixel)[i] = (uint8_t)(word >> shift_of_byte(info, i));
}

uint32_t scene_load_pixel(enum scene_format format, const void *pixel)
{
    uint32_t word = scene_load_word(format, pixel);
    uint32_t argb = 0;
    for (int channel = 0; channel < SCENE_CHANNELS; channel++) {
        uint32_t byte = (uint32_t)lround(255 * scene_channel_of(format, word, channel));
        argb |= byte << scene_channel_shift(channel);
    }
    return argb;
}
