/* The scene layer's pixel formats. The table is its own, so that it can disagree with core's. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A name gives a little-endian word's channels from its top bit down; _BE words are big-endian.
 * X is unused, L is luminance, and I is luminance and alpha at once. */
enum scene_format {
    SCENE_ARGB8888, /* All three APIs, as target and as texture. */
    SCENE_RGB565,   /* The same. */
    SCENE_XRGB1555, /* All three, as a target. */
    SCENE_ARGB1555, /* All three, as a texture. */
    SCENE_ARGB4444, /* The same. */
    SCENE_INDEX8,   /* The same. */
    SCENE_XRGB8888,
    SCENE_RGB332,
    SCENE_RGB888,
    SCENE_BGR888,
    SCENE_ABGR8888,
    SCENE_BGRA8888,
    SCENE_RGBA8888,
    SCENE_BGR565,
    SCENE_XBGR1555,
    SCENE_RGB565_BE,
    SCENE_BGR565_BE,
    SCENE_XRGB1555_BE,
    SCENE_XBGR1555_BE,
    SCENE_A8,
    SCENE_L8,
    SCENE_I8,
    SCENE_AL88,
    SCENE_INDEX4,      /* Two to a byte, the left one in the top bits. */
    SCENE_INDEX4_LOW,  /* One to a byte. */
    SCENE_INDEX4_HIGH, /* The same. */
    SCENE_ALPHA_INDEX88,
    SCENE_VQ,   /* A byte for each 2x2 block. It names four palette entries, in reading order. */
    SCENE_YUYV, /* The bytes of two pixels, in this order. */
    SCENE_YUYV_SIGNED,
    SCENE_YVYU,
    SCENE_UYVY,
    SCENE_DXT1,
    SCENE_DXT3,
    SCENE_DXT5,
    SCENE_FORMAT_COUNT,
};

enum scene_channel { SCENE_RED, SCENE_GREEN, SCENE_BLUE, SCENE_ALPHA, SCENE_CHANNELS };

struct scene_format_info {
    const char *name;
    uint32_t masks[SCENE_CHANNELS]; /* The bits of the channels that are stored directly. */
    uint8_t block_bytes, block_width, block_height;
    bool big_endian;
    bool has_alpha;
    int palette_entries;
};

const struct scene_format_info *scene_format_info(enum scene_format format);

/* The bytes in a packed row of blocks, and in a packed image. */
size_t scene_row_bytes(enum scene_format format, int width);
size_t scene_image_bytes(enum scene_format format, int width, int height);

/* The rest serves formats of one pixel to a block. */
uint32_t scene_load_word(enum scene_format format, const void *pixel);

/* A channel of such a word, from 0 to 1. One that the format lacks is 1. */
double scene_channel_of(enum scene_format format, uint32_t word, enum scene_channel channel);

/* Both convert from or to 0xAARRGGBB, to the nearest value. */
void scene_store_pixel(enum scene_format format, void *pixel, uint32_t argb);
uint32_t scene_load_pixel(enum scene_format format, const void *pixel);

static inline int scene_channel_shift(enum scene_channel channel)
{
    return channel == SCENE_ALPHA ? 24 : 16 - 8 * (int)channel;
}

static inline uint8_t scene_byte_of(uint32_t argb, enum scene_channel channel)
{
    return (uint8_t)(argb >> scene_channel_shift(channel));
}

static inline float scene_fraction_of(uint32_t argb, enum scene_channel channel)
{
    return (float)scene_byte_of(argb, channel) / 255;
}
