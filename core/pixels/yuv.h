/* The bytes of a 4:2:2 row, in which two pixels share their U and V. */
#pragma once

#include "core/pixels/format.h"

enum { YUV_Y0, YUV_U, YUV_V, YUV_Y1 };

static inline uint8_t yuv_chroma_flip(pixel_format format)
{
    return format_info(format) == format_info(FORMAT_YUYV_SIGNED) ? 0x80 : 0;
}

static inline uint8_t yuv_part(pixel_format format, const uint8_t *row, int x, int part)
{
    uint8_t byte = row[x / 2 * 4 + format_info(format)->fields[part].shift / 8];
    return part == YUV_U || part == YUV_V ? byte ^ yuv_chroma_flip(format) : byte;
}
