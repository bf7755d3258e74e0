#include "front_warp3d/formats.h"

#include <triptych/radeon.h>

/* In the order of the W3D_FMT_ bits. */
static const pixel_format targets[] = {
    FORMAT_INDEX8,                       /* CLUT */
    FORMAT_XRGB1555 | FORMAT_BIG_ENDIAN, /* R5G5B5 */
    FORMAT_XBGR1555 | FORMAT_BIG_ENDIAN, /* B5G5R5 */
    FORMAT_XRGB1555,                     /* R5G5B5PC */
    FORMAT_XBGR1555,                     /* B5G5R5PC */
    FORMAT_RGB565 | FORMAT_BIG_ENDIAN,   /* R5G6B5 */
    FORMAT_BGR565 | FORMAT_BIG_ENDIAN,   /* B5G6R5 */
    FORMAT_RGB565,                       /* R5G6B5PC */
    FORMAT_BGR565,                       /* B5G6R5PC */
    FORMAT_RGB888 | FORMAT_BIG_ENDIAN,   /* R8G8B8 */
    FORMAT_RGB888,                       /* B8G8R8 */
    FORMAT_ARGB8888 | FORMAT_BIG_ENDIAN, /* A8R8G8B8 */
    FORMAT_ABGR8888 | FORMAT_BIG_ENDIAN, /* A8B8G8R8 */
    FORMAT_ABGR8888,                     /* R8G8B8A8 */
    FORMAT_ARGB8888,                     /* B8G8R8A8 */
};

pixel_format w3d_target_format(ULONG format)
{
    return is_power_of_two(format) && format & W3D_ALL_TARGET_FORMATS ? targets[log2_int(format)]
                                                                      : FORMAT_NONE;
}

int w3d_target_depth(ULONG format)
{
    const struct format_field *fields = format_info(w3d_target_format(format))->fields;
    return fields[0].bits + fields[1].bits + fields[2].bits + fields[3].bits;
}

static const struct w3d_texel_format texels[] = {
    {W3D_CHUNKY, FORMAT_INDEX8, .kind = W3D_KIND_COLOR_ALPHA},
    {W3D_A1R5G5B5, FORMAT_ARGB1555, W3D_KIND_COLOR_ALPHA, .is_word = true, .is_drawable = true},
    {W3D_R5G6B5, FORMAT_RGB565, W3D_KIND_COLOR, .is_word = true, .is_drawable = true},
    {W3D_R8G8B8, FORMAT_RGB888 | FORMAT_BIG_ENDIAN, W3D_KIND_COLOR, .is_drawable = true},
    {W3D_A4R4G4B4, FORMAT_ARGB4444, W3D_KIND_COLOR_ALPHA, .is_word = true, .is_drawable = true},
    {W3D_A8R8G8B8, FORMAT_ARGB8888 | FORMAT_BIG_ENDIAN, W3D_KIND_COLOR_ALPHA, .is_drawable = true},
    {W3D_A8, FORMAT_A8, .kind = W3D_KIND_ALPHA},
    {W3D_L8, FORMAT_L8, .kind = W3D_KIND_COLOR},
    {W3D_L8A8, FORMAT_AL88, .kind = W3D_KIND_COLOR_ALPHA},
    {W3D_I8, FORMAT_I8, .kind = W3D_KIND_INTENSITY},
    {W3D_R8G8B8A8, FORMAT_ABGR8888, W3D_KIND_COLOR_ALPHA, .is_drawable = true},
    {W3D_COMPRESSED_R5G6B5, FORMAT_BC1, .kind = W3D_KIND_COLOR},
    {W3D_A4_COMPRESSED_R5G6B5, FORMAT_BC2, .kind = W3D_KIND_COLOR_ALPHA},
    {W3D_COMPRESSED_A8R5G6B5, FORMAT_BC3, .kind = W3D_KIND_COLOR_ALPHA},
    {TP_FOURCC_ATI1N, FORMAT_ATI1N, .kind = W3D_KIND_COLOR},
    {TP_FOURCC_ATI2N, FORMAT_ATI2N, .kind = W3D_KIND_COLOR},
};

const struct w3d_texel_format *w3d_texel_format(ULONG format)
{
    for (size_t i = 0; i < COUNT_OF(texels); i++) {
        if (texels[i].name == format)
            return &texels[i];
    }
    return NULL;
}
