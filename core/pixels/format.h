/* Pixel formats: one row of one table each. */
#pragma once

#include "core/ir/ir_state.h"

/* A name gives a word's channels from its top bit down. X is unused, L luminance, I intensity. */
enum {
    FORMAT_NONE,
    FORMAT_RGB332,
    FORMAT_XRGB1555,
    FORMAT_XBGR1555,
    FORMAT_ARGB1555,
    FORMAT_RGB565,
    FORMAT_BGR565,
    FORMAT_XRGB4444,
    FORMAT_ARGB4444,
    FORMAT_RGB888,
    FORMAT_XRGB8888,
    FORMAT_XBGR8888,
    FORMAT_ARGB8888,
    FORMAT_ABGR8888,
    FORMAT_A1, /* Eight to a byte, the leftmost in the top bit. Alpha formats are white. */
    FORMAT_A8,
    FORMAT_L8,
    FORMAT_I8,
    FORMAT_AL88,
    FORMAT_INDEX4_PACKED, /* Two to a byte, the left one in the top bits. */
    FORMAT_INDEX4_HIGH,   /* One to a byte. */
    FORMAT_INDEX4_LOW,
    FORMAT_INDEX8,
    FORMAT_ALPHA_INDEX88,
    FORMAT_VQ,   /* A byte for each 2x2 block, which names four entries of the palette. */
    FORMAT_YUYV, /* The bytes of two pixels in this order; BT.601 with studio range. */
    FORMAT_YUYV_SIGNED,
    FORMAT_YVYU,
    FORMAT_UYVY,
    FORMAT_BC1, /* DXT1, without and with its one-bit alpha. */
    FORMAT_BC1_ALPHA,
    FORMAT_BC2,   /* DXT3 */
    FORMAT_BC3,   /* DXT5 */
    FORMAT_ATI1N, /* BC4: red alone. */
    FORMAT_ATI2N, /* BC5 with green before red. */
    FORMAT_DEPTH16,
    FORMAT_DEPTH32,
    FORMAT_DEPTH24_STENCIL8,
    FORMAT_COUNT,

    /* Words are little-endian without this flag. It does not affect YUV and BC formats. */
    FORMAT_BIG_ENDIAN = 0x100,
};

typedef uint32_t pixel_format;

enum format_kind { KIND_DIRECT, KIND_INDEX, KIND_CODE, KIND_YUV, KIND_COMPRESSED, KIND_DEPTH };

struct format_field {
    uint8_t shift, bits;
};

struct format_info {
    const char *name;
    enum format_kind kind;
    uint8_t block_width, block_height, block_bytes; /* The smallest whole number of bytes. */
    /* Red, green, blue and alpha. An index stands in the first; YUV has Y0, U, V and Y1; depth has
     * depth and stencil. */
    struct format_field fields[4];
};

const struct format_info *format_info(pixel_format format);

bool format_has_alpha(pixel_format format);

/* Whether red says all that there is to say about a texel. */
bool format_has_one_channel(pixel_format format);

/* The bits of an rgba8 that the format stores: all that a colour key can tell apart. */
rgba8 format_significant_bits(pixel_format format);

/* How the GPU holds a texture of this format. */
enum ir_texels format_texels(pixel_format format);

/* The bytes in a packed row of blocks, and the number of such rows. */
size_t format_row_bytes(pixel_format format, int width);
int format_row_count(pixel_format format, int height);

/* Widens an area to whole blocks. */
struct rect format_align(pixel_format format, struct rect area);
