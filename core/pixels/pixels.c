#include "core/pixels/pixels.h"

#include <string.h>

#include "core/pixels/yuv.h"

/* Conversions go through a span of words on the stack, in loops that the compiler vectorises. */
enum { SPAN = 256 };

static uint32_t field_max(struct format_field field)
{
    return (1U << field.bits) - 1;
}

static uint32_t field_of(uint32_t word, struct format_field field)
{
    return word >> field.shift & field_max(field);
}

static bool is_swapped(pixel_format format)
{
    return (format & FORMAT_BIG_ENDIAN) && format_info(format)->kind != KIND_YUV;
}

/* --- Between bytes and words --- */

/* `size` is a constant wherever these are inlined. */
static inline void load_sized(const uint8_t *in, uint32_t *words, int count, size_t size)
{
    for (int i = 0; i < count; i++) {
        uint16_t half;
        uint32_t word = 0;
        if (size == sizeof half) {
            memcpy(&half, in + i * size, size);
            word = half;
        } else {
            memcpy(&word, in + i * size, size);
        }
        words[i] = word;
    }
}

static inline void store_sized(const uint32_t *words, uint8_t *out, int count, size_t size)
{
    for (int i = 0; i < count; i++) {
        uint16_t half = (uint16_t)words[i];
        memcpy(out + i * size, size == sizeof half ? (const void *)&half : &words[i], size);
    }
}

static void swap_words(uint32_t *words, int count, int size)
{
    for (int i = 0; i < count; i++) {
        uint32_t halves = (words[i] & 0x00FF00FF) << 8 | (words[i] >> 8 & 0x00FF00FF);
        words[i] = (halves << 16 | halves >> 16) >> (32 - 8 * size);
    }
}

static void load_words(pixel_format format, const uint8_t *in, uint32_t *words, int count)
{
    const struct format_info *info = format_info(format);
    int per_byte = info->block_width;
    if (per_byte > 1) {
        int bits = 8 / per_byte;
        for (int i = 0; i < count; i++)
            words[i] = (uint32_t)in[i / per_byte] >> (8 - bits - i % per_byte * bits);
    } else if (info->block_bytes == 1) {
        load_sized(in, words, count, 1);
    } else if (info->block_bytes == 2) {
        load_sized(in, words, count, 2);
    } else if (info->block_bytes == 3) {
        load_sized(in, words, count, 3);
    } else {
        load_sized(in, words, count, 4);
    }
    if (is_swapped(format) && info->block_bytes > 1)
        swap_words(words, count, info->block_bytes);
}

static void store_words(pixel_format format, uint32_t *words, uint8_t *out, int count)
{
    int size = format_info(format)->block_bytes;
    if (is_swapped(format))
        swap_words(words, count, size);
    if (size == 1)
        store_sized(words, out, count, 1);
    else if (size == 2)
        store_sized(words, out, count, 2);
    else if (size == 3)
        store_sized(words, out, count, 3);
    else
        store_sized(words, out, count, 4);
}

/* --- Direct colour --- */

static void widen_channels(const struct format_info *info, uint32_t *words, int count)
{
    uint32_t shift[4];
    uint32_t max[4];
    uint32_t factor[4]; /* 255 / max, in 16.16 */
    uint32_t missing = 0;
    for (int c = 0; c < 4; c++) {
        shift[c] = info->fields[c].shift;
        max[c] = field_max(info->fields[c]);
        factor[c] = max[c] ? ((255U << 16) + max[c] / 2) / max[c] : 0;
        missing |= max[c] ? 0 : 0xFFU << (8 * c);
    }
    for (int i = 0; i < count; i++) {
        uint32_t pixel = missing;
#pragma GCC unroll 4 /* Or the outer loop is not vectorised. */
        for (int c = 0; c < 4; c++)
            pixel |= ((words[i] >> shift[c] & max[c]) * factor[c] + 0x8000) >> 16 << (8 * c);
        words[i] = pixel;
    }
}

static int weigh(rgba8 c, int red, int green, int blue)
{
    return red * rgba8_channel(c, 0) + green * rgba8_channel(c, 1) + blue * rgba8_channel(c, 2);
}

static uint32_t luminance(rgba8 c)
{
    return (uint32_t)(weigh(c, 77, 150, 29) + 128) >> 8;
}

static bool is_grey(const struct format_info *info)
{
    return info->fields[1].bits && info->fields[0].shift == info->fields[1].shift;
}

static void narrow_channels(const struct format_info *info, const uint32_t *restrict in,
                            uint32_t *restrict words, int count)
{
    const struct format_field *fields = info->fields;
    if (is_grey(info)) {
        uint32_t alpha_mask = fields[3].shift ? 0xFF00 : 0;
        for (int i = 0; i < count; i++)
            words[i] = luminance(in[i]) | (in[i] >> 16 & alpha_mask);
        return;
    }

    uint32_t down[4];
    uint32_t max[4];
    uint32_t up[4];
    for (int c = 0; c < 4; c++) {
        down[c] = (8U * (uint32_t)c + 8 - fields[c].bits) % 32;
        max[c] = field_max(fields[c]);
        up[c] = fields[c].shift;
    }
    for (int i = 0; i < count; i++) {
        uint32_t word = 0;
#pragma GCC unroll 4 /* Or the outer loop is not vectorised. */
        for (int c = 0; c < 4; c++)
            word |= (in[i] >> down[c] & max[c]) << up[c];
        words[i] = word;
    }
}

/* The usual read-back. In halves of words, which makes it twice as fast as the general way; they
 * are shifted by multiplying, since C would widen them for a shift. */
static inline void pack_halves(const struct format_info *info, const uint8_t *restrict in,
                               uint8_t *restrict out, size_t count, bool swaps)
{
    uint16_t down[4];
    uint16_t up[4];
    for (int c = 0; c < 4; c++) {
        down[c] = (uint16_t)(1U << info->fields[c].bits);
        up[c] = (uint16_t)(1U << info->fields[c].shift);
    }
    for (size_t i = 0; i < count; i++) {
        uint16_t rg;
        uint16_t ba;
        memcpy(&rg, in + 4 * i, sizeof rg);
        memcpy(&ba, in + 4 * i + 2, sizeof ba);
        const uint16_t tops[4] = {(uint16_t)(rg << 8), rg, (uint16_t)(ba << 8), ba};
        uint16_t half = 0;
#pragma GCC unroll 4 /* Or the outer loop is not vectorised. */
        for (int c = 0; c < 4; c++)
            half |= (uint16_t)((uint16_t)((uint32_t)tops[c] * down[c] >> 16) * up[c]);
        half = swaps ? __builtin_bswap16(half) : half;
        memcpy(out + 2 * i, &half, sizeof half);
    }
}

__attribute__((flatten)) static void pack_row_of_halves(pixel_format format, const void *in,
                                                        void *out, int count)
{
    if (is_swapped(format))
        pack_halves(format_info(format), in, out, (size_t)count, true);
    else
        pack_halves(format_info(format), in, out, (size_t)count, false);
}

/* The same in AVX2 takes a tenth off a frame's CPU time. GCC misaligns its stack on Win64, and
 * Zig cannot link the test for it. */
#if defined(__linux__) && defined(__x86_64__) && !defined(__clang__)
__attribute__((flatten, target("avx2"))) static void
pack_in_avx2(pixel_format format, const void *in, void *out, int count)
{
    pack_row_of_halves(format, in, out, count);
}
#define FASTEST_PACK_OF_HALVES (__builtin_cpu_supports("avx2") ? pack_in_avx2 : pack_row_of_halves)
#else
#define FASTEST_PACK_OF_HALVES pack_row_of_halves
#endif

/* --- Indices and depth --- */

static void widen_indices(const struct format_info *info, uint32_t *words, int count)
{
    for (int i = 0; i < count; i++) {
        uint32_t index = field_of(words[i], info->fields[0]);
        uint32_t alpha = info->fields[3].bits ? field_of(words[i], info->fields[3]) : 255;
        words[i] = rgba8_make(index, index, index, alpha);
    }
}

static void narrow_indices(const struct format_info *info, const uint32_t *in, uint32_t *words,
                           int count)
{
    const struct format_field *fields = info->fields;
    for (int i = 0; i < count; i++) {
        words[i] = (in[i] & field_max(fields[0])) << fields[0].shift |
                   (in[i] >> 24 & field_max(fields[3])) << fields[3].shift;
    }
}

static void widen_depths(const struct format_info *info, uint32_t *words, int count)
{
    uint32_t repeat = info->block_bytes == 2 ? 0x10001 : 1;
    uint32_t keep = 0xFFFFFF00 | field_max(info->fields[1]);
    for (int i = 0; i < count; i++)
        words[i] = words[i] * repeat & keep;
}

static void narrow_depths(const struct format_info *info, const uint32_t *in, uint32_t *words,
                          int count)
{
    int down = 32 - 8 * info->block_bytes;
    uint32_t stencil = field_max(info->fields[1]);
    for (int i = 0; i < count; i++)
        words[i] = ((in[i] & (0xFFFFFF00 | stencil)) | (in[i] >> 24 & ~stencil)) >> down;
}

/* --- YUV --- */

static uint32_t to_byte(int fixed_point)
{
    return (uint32_t)clamp_int((fixed_point + 128) / 256, 0, 255);
}

static void unpack_yuv(pixel_format format, const uint8_t *row, uint32_t *out, int count)
{
    for (int x = 0; x < count; x++) {
        int y = 298 * (yuv_part(format, row, x, x % 2 ? YUV_Y1 : YUV_Y0) - 16);
        int u = yuv_part(format, row, x, YUV_U) - 128;
        int v = yuv_part(format, row, x, YUV_V) - 128;
        out[x] = rgba8_make(to_byte(y + 409 * v), to_byte(y - 100 * u - 208 * v),
                            to_byte(y + 516 * u), 255);
    }
}

static void pack_yuv(pixel_format format, const uint32_t *in, uint8_t *row, int count)
{
    for (int x = 0; x < count; x += 2, row += 4) {
        rgba8 left = in[x];
        rgba8 right = in[min_int(x + 1, count - 1)];
        int u = (weigh(left, -38, -74, 112) + weigh(right, -38, -74, 112)) / 2;
        int v = (weigh(left, 112, -94, -18) + weigh(right, 112, -94, -18)) / 2;
        const uint32_t parts[] = {
            [YUV_Y0] = to_byte(weigh(left, 66, 129, 25) + 16 * 256),
            [YUV_U] = to_byte(u + 128 * 256) ^ yuv_chroma_flip(format),
            [YUV_V] = to_byte(v + 128 * 256) ^ yuv_chroma_flip(format),
            [YUV_Y1] = to_byte(weigh(right, 66, 129, 25) + 16 * 256),
        };
        for (int part = 0; part < 4; part++)
            row[format_info(format)->fields[part].shift / 8] = (uint8_t)parts[part];
    }
}

/* --- Rows --- */

void pixels_unpack(pixel_format format, const void *row, uint32_t *out, int count)
{
    const struct format_info *info = format_info(format);
    if (info->kind == KIND_YUV) {
        unpack_yuv(format, row, out, count);
        return;
    }
    load_words(format, row, out, count);
    if (info->kind == KIND_INDEX)
        widen_indices(info, out, count);
    else if (info->kind == KIND_DEPTH)
        widen_depths(info, out, count);
    else
        widen_channels(info, out, count);
}

void pixels_pack(pixel_format format, const uint32_t *in, void *row, int count)
{
    const struct format_info *info = format_info(format);
    if (info->kind == KIND_YUV) {
        pack_yuv(format, in, row, count);
        return;
    }
    if (info->kind == KIND_DIRECT && info->block_bytes == 2 && !is_grey(info)) {
        FASTEST_PACK_OF_HALVES(format, in, row, count);
        return;
    }
    for (int done = 0; done < count; done += SPAN) {
        uint32_t words[SPAN];
        int span = min_int(SPAN, count - done);
        if (info->kind == KIND_INDEX)
            narrow_indices(info, in + done, words, span);
        else if (info->kind == KIND_DEPTH)
            narrow_depths(info, in + done, words, span);
        else
            narrow_channels(info, in + done, words, span);
        store_words(format, words, (uint8_t *)row + done * info->block_bytes, span);
    }
}

uint32_t pixels_used_bits(pixel_format format)
{
    const struct format_info *info = format_info(format);
    uint32_t used = 0;
    for (int c = 0; c < 4; c++)
        used |= field_max(info->fields[c]) << info->fields[c].shift;
    if (is_swapped(format))
        swap_words(&used, 1, info->block_bytes);
    return used;
}
