#include "core/pixels/mipmap.h"

#include "core/pixels/pixels.h"

enum { SPAN = 128 };

/* Mostly dropped stays dropped. */
static rgba8 average(const rgba8 quad[4], const struct ir_key *key)
{
    int sums[4] = {0};
    int kept = 0;
    rgba8 dropped = 0;
    for (int i = 0; i < 4; i++) {
        if (ir_key_drops(key, quad[i])) {
            dropped = quad[i];
            continue;
        }
        kept++;
        for (int c = 0; c < 4; c++)
            sums[c] += rgba8_channel(quad[i], c);
    }
    if (kept < 2)
        return dropped;

    rgba8 mean = 0;
    for (int c = 0; c < 4; c++)
        mean |= (rgba8)((sums[c] + kept / 2) / kept) << (8 * c);
    return mean;
}

static void average_row(pixel_format format, const uint8_t *upper, const uint8_t *lower, int width,
                        const struct ir_key *key, struct rect area, uint8_t *out)
{
    for (int x = area.left; x < area.right; x += SPAN) {
        int span = min_int(SPAN, area.right - x);
        int wide = min_int(2 * span, width - 2 * x);
        rgba8 rows[2][2 * SPAN];
        rgba8 means[SPAN];
        pixels_unpack(format, upper + format_row_bytes(format, 2 * x), rows[0], wide);
        pixels_unpack(format, lower + format_row_bytes(format, 2 * x), rows[1], wide);
        for (int i = 0; i < span; i++) {
            int right = min_int(2 * i + 1, wide - 1);
            const rgba8 quad[] = {rows[0][2 * i], rows[0][right], rows[1][2 * i], rows[1][right]};
            means[i] = average(quad, key);
        }
        pixels_pack(format, means, out + format_row_bytes(format, x), span);
    }
}

static void pick_row(pixel_format format, const uint8_t *row, int width, struct rect area,
                     uint8_t *out)
{
    size_t size = format_info(format)->block_bytes;
    size_t last = format_row_bytes(format, width) - size;
    size_t end = format_row_bytes(format, area.right);
    for (size_t at = format_row_bytes(format, area.left); at < end; at += size)
        memcpy(out + at, row + (2 * at < last ? 2 * at : last), size);
}

void mipmap_halve(pixel_format format, const uint8_t *image, int width, int height,
                  const struct ir_key *key, struct rect area, uint8_t *half)
{
    const struct format_info *info = format_info(format);
    size_t pitch = format_row_bytes(format, width);
    size_t half_pitch = format_row_bytes(format, max_int(width / 2, 1));
    int last_row = format_row_count(format, height) - 1;
    int end = format_row_count(format, area.bottom);

    for (int y = format_row_count(format, area.top); y < end; y++) {
        const uint8_t *upper = image + (size_t)min_int(2 * y, last_row) * pitch;
        const uint8_t *lower = image + (size_t)min_int(2 * y + 1, last_row) * pitch;
        uint8_t *out = half + (size_t)y * half_pitch;
        if (info->kind == KIND_DIRECT && info->block_width == 1)
            average_row(format, upper, lower, width, key, area, out);
        else
            pick_row(format, upper, width, area, out);
    }
}
