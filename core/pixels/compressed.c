#include "core/pixels/compressed.h"

#include <string.h>

#include "core/pixels/pixels.h"

static uint32_t mix(int a, int b, int toward_b, int steps)
{
    return (uint32_t)((a * (steps - toward_b) + b * toward_b + steps / 2) / steps);
}

static rgba8 mix_colors(rgba8 a, rgba8 b, int toward_b, int steps)
{
    rgba8 mixed = 0;
    for (int c = 0; c < 4; c++)
        mixed |= mix(rgba8_channel(a, c), rgba8_channel(b, c), toward_b, steps) << (8 * c);
    return mixed;
}

/* Two 565 colours, then two bits for each texel. */
static void color_row(pixel_format format, const uint8_t *block, int y, rgba8 out[4])
{
    uint16_t ends[2];
    rgba8 colors[4];
    memcpy(ends, block, sizeof ends);
    pixels_unpack(FORMAT_RGB565, block, colors, 2);

    if (ends[0] > ends[1] || format_info(format)->block_bytes > 8) {
        colors[2] = mix_colors(colors[0], colors[1], 1, 3);
        colors[3] = mix_colors(colors[0], colors[1], 2, 3);
    } else {
        colors[2] = mix_colors(colors[0], colors[1], 1, 2);
        colors[3] = rgba8_make(0, 0, 0, format_has_alpha(format) ? 0 : 255);
    }
    for (int x = 0; x < 4; x++)
        out[x] = colors[block[4 + y] >> (2 * x) & 3];
}

/* Two levels, then three bits for each texel. */
static uint32_t ramp_texel(const uint8_t *block, int texel)
{
    uint64_t bits;
    memcpy(&bits, block, sizeof bits);
    int code = (int)(bits >> (16 + 3 * texel) & 7);
    if (code < 2)
        return block[code];
    if (block[0] > block[1])
        return mix(block[0], block[1], code - 1, 7);
    return code < 6 ? mix(block[0], block[1], code - 1, 5) : code == 6 ? 0 : 255;
}

static void block_row(pixel_format format, const uint8_t *block, int y, rgba8 out[4])
{
    if (format == FORMAT_BC1 || format == FORMAT_BC1_ALPHA) {
        color_row(format, block, y, out);
        return;
    }
    if (format == FORMAT_ATI1N || format == FORMAT_ATI2N) {
        bool has_green = format == FORMAT_ATI2N;
        for (int x = 0; x < 4; x++) {
            out[x] = rgba8_make(ramp_texel(block + 8 * has_green, 4 * y + x),
                                has_green ? ramp_texel(block, 4 * y + x) : 0, 0, 255);
        }
        return;
    }
    color_row(format, block + 8, y, out);
    for (int x = 0; x < 4; x++) {
        int texel = 4 * y + x;
        uint32_t alpha = format == FORMAT_BC2 ? (block[texel / 2] >> (texel % 2 * 4) & 15U) * 17
                                              : ramp_texel(block, texel);
        out[x] = (out[x] & 0x00FFFFFF) | alpha << 24;
    }
}

void compressed_unpack_row(pixel_format format, const uint8_t *blocks, int y, rgba8 *out, int count)
{
    format &= ~(pixel_format)FORMAT_BIG_ENDIAN;
    for (int x = 0; x < count; x += 4, blocks += format_info(format)->block_bytes) {
        rgba8 texels[4];
        block_row(format, blocks, y, texels);
        memcpy(out + x, texels, (size_t)min_int(4, count - x) * sizeof *out);
    }
}
