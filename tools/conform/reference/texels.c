/* What each texel format means. */
#include "tools/conform/reference/stages.h"

/* Widening a channel to 8 bits may go either way. */
static struct rgba direct(enum scene_format format, uint32_t word)
{
    struct rgba color;
    for (int c = 0; c < SCENE_CHANNELS; c++)
        color.of[c] = to_8_bits(exactly(scene_channel_of(format, word, c)));
    return color;
}

static struct rgba code_book_entry(uint32_t argb)
{
    uint8_t packed[2];
    scene_store_pixel(SCENE_RGB565, packed, argb);
    return direct(SCENE_RGB565, scene_load_word(SCENE_RGB565, packed));
}

/* ITU-R BT.601: luma runs from 16 to 235, and chroma 112 either side of 128. */
static struct rgba yuv(int y, int u, int v)
{
    const double red_share = 0.299;
    const double blue_share = 0.114;
    double luma = (y - 16) / 219.0;
    double red = luma + (1 - red_share) * (v - 128) / 112;
    double blue = luma + (1 - blue_share) * (u - 128) / 112;
    double green = (luma - red_share * red - blue_share * blue) / (1 - red_share - blue_share);
    struct rgba color = {{exactly(red), exactly(green), exactly(blue), exactly(1)}};
    for (int c = 0; c < 3; c++)
        color.of[c] = to_8_bits(clamped(color.of[c]));
    return color;
}

static unsigned bits_at(const uint8_t *bytes, int first, int count)
{
    unsigned value = 0;
    for (int i = 0; i < count; i++)
        value |= (bytes[(first + i) / 8] >> (first + i) % 8 & 1U) << i;
    return value;
}

/* S3TC: two 565 colours, then two bits for each texel. */
static struct rgba dxt_color(const uint8_t *block, int texel, bool always_four)
{
    unsigned words[] = {bits_at(block, 0, 16), bits_at(block, 16, 16)};
    unsigned code = bits_at(block, 32 + 2 * texel, 2);
    bool four = always_four || words[0] > words[1];
    if (!four && code == 3)
        return color_of(0xFF000000);
    double share = code < 2 ? code : four ? (code - 1) / 3.0 : 0.5;
    struct rgba color = direct(SCENE_RGB565, words[0]);
    struct rgba second = direct(SCENE_RGB565, words[1]);
    for (int c = 0; c < 3; c++)
        color.of[c] = to_8_bits(mixed(color.of[c], second.of[c], exactly(share)));
    return color;
}

/* Two alphas, then three bits for each texel. */
static struct range dxt5_alpha(const uint8_t *block, int texel)
{
    unsigned code = bits_at(block, 16 + 3 * texel, 3);
    bool eight = block[0] > block[1];
    if (!eight && code >= 6)
        return exactly(code - 6);
    double share = code < 2 ? code : (code - 1) / (eight ? 7.0 : 5.0);
    return to_8_bits(mixed(exactly(block[0] * STEP), exactly(block[1] * STEP), exactly(share)));
}

static struct rgba with_alpha(struct rgba color, struct range alpha)
{
    color.of[SCENE_ALPHA] = alpha;
    return color;
}

static struct rgba indexed(enum scene_format format, const uint32_t *colors, const uint8_t *block,
                           int texel)
{
    switch (format) {
    case SCENE_INDEX4:
        return color_of(colors[texel ? block[0] & 15 : block[0] >> 4]);
    case SCENE_INDEX4_LOW:
        return color_of(colors[block[0] & 15]);
    case SCENE_INDEX4_HIGH:
        return color_of(colors[block[0] >> 4]);
    case SCENE_ALPHA_INDEX88:
        return with_alpha(color_of(colors[block[0]]), exactly(block[1] * STEP));
    case SCENE_VQ:
        return code_book_entry(colors[4 * block[0] + texel]);
    default:
        return color_of(colors[block[0]]);
    }
}

struct rgba texel_at(const struct scene_texture *texture, int level, int x, int y)
{
    const struct scene_texture_desc *desc = &texture->desc;
    const struct scene_format_info *info = scene_format_info(desc->format);
    size_t pitch = scene_row_bytes(desc->format, scene_level_size(desc->width, level));
    const uint8_t *block = (const uint8_t *)desc->levels[level] + y / info->block_height * pitch +
                           (size_t)(x / info->block_width) * info->block_bytes;
    int texel = y % info->block_height * info->block_width + x % info->block_width;

    if (desc->palette)
        return indexed(desc->format, desc->palette->colors, block, texel);
    switch (desc->format) {
    case SCENE_YUYV:
        return yuv(block[2 * texel], block[1], block[3]);
    case SCENE_YUYV_SIGNED:
        return yuv(block[2 * texel], block[1] ^ 0x80, block[3] ^ 0x80);
    case SCENE_YVYU:
        return yuv(block[2 * texel], block[3], block[1]);
    case SCENE_UYVY:
        return yuv(block[2 * texel + 1], block[0], block[2]);
    case SCENE_DXT1:
        return dxt_color(block, texel, false);
    case SCENE_DXT3:
        return with_alpha(dxt_color(block + 8, texel, true),
                          exactly(bits_at(block, 4 * texel, 4) / 15.0));
    case SCENE_DXT5:
        return with_alpha(dxt_color(block + 8, texel, true), dxt5_alpha(block, texel));
    default:
        return direct(desc->format, scene_load_word(desc->format, block));
    }
}
