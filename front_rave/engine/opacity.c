/* Which alphas an image holds. Many a texture of a type with alpha is opaque, or only has holes. */
#include "core/pixels/pixels.h"
#include "front_rave/engine/image.h"

enum { SPAN = 256 };

static unsigned alphas_of_span(const rgba8 *texels, int count, bool index_0_is_clear)
{
    unsigned alphas = 0;
    for (int i = 0; i < count; i++) {
        int alpha = index_0_is_clear && !rgba8_channel(texels[i], 0) ? 0 : (int)(texels[i] >> 24);
        alphas |= alpha == 0 ? ALPHA_CLEAR : alpha == UINT8_MAX ? ALPHA_SOLID : ALPHA_PARTIAL;
    }
    return alphas;
}

static unsigned alphas_of_level(const struct rave_image *image, int level, bool index_0_is_clear)
{
    pixel_format format = image->desc.format;
    int width = texture_level_size(image->desc.width, level);
    int height = texture_level_size(image->desc.height, level);
    const uint8_t *row = texture_texels(image->texture, level);
    unsigned alphas = 0;
    for (int y = 0; y < height && alphas != ALPHA_ANY; y++) {
        for (int x = 0; x < width; x += SPAN) {
            rgba8 texels[SPAN];
            int count = min_int(SPAN, width - x);
            pixels_unpack(format, row + format_row_bytes(format, x), texels, count);
            alphas |= alphas_of_span(texels, count, index_0_is_clear);
        }
        row += format_row_bytes(format, width);
    }
    return alphas;
}

struct rave_opacity rave_find_opacity(const struct rave_image *image)
{
    bool index_0_is_clear = image->table && image->table->has_clear_entry;
    bool has_alpha = format_has_alpha(image->desc.format) && image->type != kQAPixel_Alpha1;
    if (!has_alpha && !index_0_is_clear)
        return (struct rave_opacity){ALPHA_SOLID, false};

    bool has_one_bit = !has_alpha || image->type == kQAPixel_ARGB16;
    if (image->is_drawn)
        return (struct rave_opacity){has_one_bit ? ALPHA_SOLID | ALPHA_CLEAR : ALPHA_ANY,
                                     has_one_bit};

    /* A deeper alpha that is 0 throughout is no hole: it makes a premultiplied glow. */
    unsigned alphas = alphas_of_level(image, 0, index_0_is_clear);
    bool cuts_out = alphas == (ALPHA_SOLID | ALPHA_CLEAR);
    for (int level = 1; level < texture_level_count(&image->desc); level++)
        alphas |= alphas_of_level(image, level, index_0_is_clear);
    return (struct rave_opacity){(uint8_t)alphas,
                                 has_one_bit ? (alphas & ALPHA_CLEAR) != 0 : cuts_out};
}
