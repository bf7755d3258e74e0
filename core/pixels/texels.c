#include "core/pixels/texels.h"

#include "core/pixels/compressed.h"
#include "core/pixels/pixels.h"
#include "core/pixels/yuv.h"

enum { SPAN = 256 /* Texels converted at a time, on the stack. */ };

static void indices_to_texels(pixel_format format, const uint8_t *row, int count, uint8_t *out)
{
    bool has_alpha = format_has_alpha(format);
    for (int done = 0; done < count; done += SPAN) {
        uint32_t greys[SPAN];
        int span = min_int(SPAN, count - done);
        pixels_unpack(format, row + format_row_bytes(format, done), greys, span);
        for (int i = 0; i < span; i++) {
            *out++ = (uint8_t)greys[i];
            if (has_alpha)
                *out++ = (uint8_t)(greys[i] >> 24);
        }
    }
}

static void row_to_texels(pixel_format format, const uint8_t *row, int y, int count, uint8_t *out)
{
    switch (format_info(format)->kind) {
    case KIND_INDEX:
        indices_to_texels(format, row, count, out);
        break;
    case KIND_CODE:
        for (int x = 0; x < count; x++)
            out[x] = row[x / 2];
        break;
    case KIND_YUV:
        for (int x = 0; x < count; x++) {
            *out++ = yuv_part(format, row, x, x % 2 ? YUV_Y1 : YUV_Y0);
            *out++ = yuv_part(format, row, x, x % 2 ? YUV_V : YUV_U);
        }
        break;
    case KIND_COMPRESSED:
        compressed_unpack_row(format, row, y % 4, (uint32_t *)(void *)out, count);
        break;
    default:
        pixels_unpack(format, row, (uint32_t *)(void *)out, count);
    }
}

void texels_from_image(pixel_format format, const uint8_t *image, int width, struct rect area,
                       uint8_t *out)
{
    size_t pitch = format_row_bytes(format, width);
    size_t out_pitch = (size_t)rect_width(area) * ir_texel_size(format_texels(format));
    image += format_row_bytes(format, area.left);
    for (int y = area.top; y < area.bottom; y++, out += out_pitch) {
        const uint8_t *row = image + (size_t)(y / format_info(format)->block_height) * pitch;
        row_to_texels(format, row, y, rect_width(area), out);
    }
}
