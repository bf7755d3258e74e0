#include "core/pixels/format.h"

#define ROW(name, ...) [FORMAT_##name] = {#name, __VA_ARGS__}

static const struct format_info formats[FORMAT_COUNT] = {
    ROW(NONE, KIND_DIRECT, 1, 1, 1, {{0}}),
    ROW(RGB332, KIND_DIRECT, 1, 1, 1, {{5, 3}, {2, 3}, {0, 2}}),
    ROW(XRGB1555, KIND_DIRECT, 1, 1, 2, {{10, 5}, {5, 5}, {0, 5}}),
    ROW(XBGR1555, KIND_DIRECT, 1, 1, 2, {{0, 5}, {5, 5}, {10, 5}}),
    ROW(ARGB1555, KIND_DIRECT, 1, 1, 2, {{10, 5}, {5, 5}, {0, 5}, {15, 1}}),
    ROW(RGB565, KIND_DIRECT, 1, 1, 2, {{11, 5}, {5, 6}, {0, 5}}),
    ROW(BGR565, KIND_DIRECT, 1, 1, 2, {{0, 5}, {5, 6}, {11, 5}}),
    ROW(XRGB4444, KIND_DIRECT, 1, 1, 2, {{8, 4}, {4, 4}, {0, 4}}),
    ROW(ARGB4444, KIND_DIRECT, 1, 1, 2, {{8, 4}, {4, 4}, {0, 4}, {12, 4}}),
    ROW(RGB888, KIND_DIRECT, 1, 1, 3, {{16, 8}, {8, 8}, {0, 8}}),
    ROW(XRGB8888, KIND_DIRECT, 1, 1, 4, {{16, 8}, {8, 8}, {0, 8}}),
    ROW(XBGR8888, KIND_DIRECT, 1, 1, 4, {{0, 8}, {8, 8}, {16, 8}}),
    ROW(ARGB8888, KIND_DIRECT, 1, 1, 4, {{16, 8}, {8, 8}, {0, 8}, {24, 8}}),
    ROW(ABGR8888, KIND_DIRECT, 1, 1, 4, {{0, 8}, {8, 8}, {16, 8}, {24, 8}}),
    ROW(A1, KIND_DIRECT, 8, 1, 1, {[3] = {0, 1}}),
    ROW(A8, KIND_DIRECT, 1, 1, 1, {[3] = {0, 8}}),
    ROW(L8, KIND_DIRECT, 1, 1, 1, {{0, 8}, {0, 8}, {0, 8}}),
    ROW(I8, KIND_DIRECT, 1, 1, 1, {{0, 8}, {0, 8}, {0, 8}, {0, 8}}),
    ROW(AL88, KIND_DIRECT, 1, 1, 2, {{0, 8}, {0, 8}, {0, 8}, {8, 8}}),
    ROW(INDEX4_PACKED, KIND_INDEX, 2, 1, 1, {{0, 4}}),
    ROW(INDEX4_HIGH, KIND_INDEX, 1, 1, 1, {{4, 4}}),
    ROW(INDEX4_LOW, KIND_INDEX, 1, 1, 1, {{0, 4}}),
    ROW(INDEX8, KIND_INDEX, 1, 1, 1, {{0, 8}}),
    ROW(ALPHA_INDEX88, KIND_INDEX, 1, 1, 2, {{0, 8}, [3] = {8, 8}}),
    ROW(VQ, KIND_CODE, 2, 2, 1, {{0, 8}}),
    ROW(YUYV, KIND_YUV, 2, 1, 4, {{0, 8}, {8, 8}, {24, 8}, {16, 8}}),
    ROW(YUYV_SIGNED, KIND_YUV, 2, 1, 4, {{0, 8}, {8, 8}, {24, 8}, {16, 8}}),
    ROW(YVYU, KIND_YUV, 2, 1, 4, {{0, 8}, {24, 8}, {8, 8}, {16, 8}}),
    ROW(UYVY, KIND_YUV, 2, 1, 4, {{8, 8}, {0, 8}, {16, 8}, {24, 8}}),
    ROW(BC1, KIND_COMPRESSED, 4, 4, 8, {{0, 8}, {0, 8}, {0, 8}}),
    ROW(BC1_ALPHA, KIND_COMPRESSED, 4, 4, 8, {{0, 8}, {0, 8}, {0, 8}, {0, 1}}),
    ROW(BC2, KIND_COMPRESSED, 4, 4, 16, {{0, 8}, {0, 8}, {0, 8}, {0, 4}}),
    ROW(BC3, KIND_COMPRESSED, 4, 4, 16, {{0, 8}, {0, 8}, {0, 8}, {0, 8}}),
    ROW(ATI1N, KIND_COMPRESSED, 4, 4, 8, {{0, 8}}),
    ROW(ATI2N, KIND_COMPRESSED, 4, 4, 16, {{0, 8}, {0, 8}}),
    ROW(DEPTH16, KIND_DEPTH, 1, 1, 2, {{0, 16}}),
    ROW(DEPTH32, KIND_DEPTH, 1, 1, 4, {{8, 24}}),
    ROW(DEPTH24_STENCIL8, KIND_DEPTH, 1, 1, 4, {{8, 24}, {0, 8}}),
};

const struct format_info *format_info(pixel_format format)
{
    return &formats[format & ~(pixel_format)FORMAT_BIG_ENDIAN];
}

bool format_has_alpha(pixel_format format)
{
    const struct format_info *info = format_info(format);
    return info->kind != KIND_YUV && info->fields[3].bits;
}

bool format_has_one_channel(pixel_format format)
{
    format &= ~(pixel_format)FORMAT_BIG_ENDIAN;
    return format == FORMAT_L8 || format == FORMAT_I8 || format == FORMAT_ATI1N ||
           format_info(format)->kind == KIND_DEPTH;
}

rgba8 format_significant_bits(pixel_format format)
{
    const struct format_info *info = format_info(format);
    if (info->kind != KIND_DIRECT)
        return 0xFFFFFFFF;
    rgba8 mask = 0;
    for (int channel = 0; channel < 4; channel++)
        mask |= (0xFF00U >> info->fields[channel].bits & 0xFF) << (8 * channel);
    return mask;
}

enum ir_texels format_texels(pixel_format format)
{
    switch (format_info(format)->kind) {
    case KIND_INDEX:
        return format_has_alpha(format) ? IR_TEXELS_INDEX_ALPHA : IR_TEXELS_INDEX;
    case KIND_CODE:
        return IR_TEXELS_CODE;
    case KIND_YUV:
        return IR_TEXELS_YUV;
    case KIND_DEPTH:
        return IR_TEXELS_DEPTH;
    default:
        return IR_TEXELS_RGBA;
    }
}

/* Blocks are powers of two in size. */
static int divide_up(int value, int block)
{
    return (value + block - 1) >> log2_int((uint32_t)block);
}

size_t format_row_bytes(pixel_format format, int width)
{
    const struct format_info *info = format_info(format);
    return (size_t)divide_up(width, info->block_width) * info->block_bytes;
}

int format_row_count(pixel_format format, int height)
{
    return divide_up(height, format_info(format)->block_height);
}

struct rect format_align(pixel_format format, struct rect area)
{
    int across = format_info(format)->block_width;
    int down = format_info(format)->block_height;
    return (struct rect){area.left & -across, area.top & -down, (area.right + across - 1) & -across,
                         (area.bottom + down - 1) & -down};
}
