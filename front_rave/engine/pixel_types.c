#include "front_rave/engine/pixel_types.h"

#include <ATIRave.h>
#include <triptych/radeon.h>

enum { IMAGE = PIXEL_IN_TEXTURE | PIXEL_IN_BITMAP, ANY = IMAGE | PIXEL_IN_CONTEXT };

static const struct pixel_type {
    uint32_t type;
    pixel_format format;
    unsigned traits;
} pixel_types[] = {
    {kQAPixel_Alpha1, FORMAT_A1, PIXEL_IN_BITMAP},
    {kQAPixel_RGB16, FORMAT_XRGB1555, ANY},
    {kQAPixel_ARGB16, FORMAT_ARGB1555, ANY},
    {kQAPixel_RGB32, FORMAT_XRGB8888, ANY | PIXEL_KEPT_AS_IS},
    {kQAPixel_ARGB32, FORMAT_ARGB8888, ANY | PIXEL_KEPT_AS_IS},
    {kQAPixel_CL4, FORMAT_INDEX4_PACKED, IMAGE},
    {kQAPixel_CL8, FORMAT_INDEX8, IMAGE | PIXEL_KEPT_AS_IS},
    {kQAPixel_RGB16_565, FORMAT_RGB565, ANY},
    {kQAPixel_RGB24, FORMAT_RGB888, ANY},
    {kQAPixel_RGB8_332, FORMAT_RGB332, ANY},
    {kQAPixel_ARGB16_4444, FORMAT_ARGB4444, ANY},
    {kQAPixel_ACL16_88, FORMAT_ALPHA_INDEX88, IMAGE | PIXEL_KEPT_AS_IS},
    {kQAPixel_I8, FORMAT_L8, IMAGE},
    {kQAPixel_AI16_88, FORMAT_AL88, IMAGE},
    {kQAPixel_YUVS, FORMAT_YUYV, IMAGE | PIXEL_KEPT_AS_IS},
    {kQAPixel_YUVU, FORMAT_YUYV_SIGNED, IMAGE | PIXEL_KEPT_AS_IS},
    {kQAPixel_YVYU422, FORMAT_YVYU, IMAGE | PIXEL_KEPT_AS_IS},
    {kQAPixel_UYVY422, FORMAT_UYVY, IMAGE | PIXEL_KEPT_AS_IS},

    {kQATIPixel_RGB4444, FORMAT_XRGB4444, IMAGE},
    {kQATIPixel_ARGB4444, FORMAT_ARGB4444, IMAGE},
    {kQATIPixel_YUV422, FORMAT_YUYV, IMAGE},
    {kQATIPixel_ARGB8, FORMAT_RGB332, IMAGE},

    {TP_FOURCC_ATI1N, FORMAT_ATI1N, IMAGE},
    {TP_FOURCC_ATI2N, FORMAT_ATI2N, IMAGE},
    {TP_FOURCC_INTZ, FORMAT_DEPTH24_STENCIL8, PIXEL_IN_TEXTURE},
    {TP_FOURCC_DF16, FORMAT_DEPTH16, PIXEL_IN_TEXTURE},
    {TP_FOURCC_DF24, FORMAT_DEPTH32, PIXEL_IN_TEXTURE},
    {TP_FORMAT_D24S8, FORMAT_DEPTH24_STENCIL8, PIXEL_IN_TEXTURE | PIXEL_COMPARES},
    {TP_FORMAT_D24X8, FORMAT_DEPTH32, PIXEL_IN_TEXTURE | PIXEL_COMPARES},
    {TP_FORMAT_D16, FORMAT_DEPTH16, PIXEL_IN_TEXTURE | PIXEL_COMPARES},
    {TP_FOURCC_NULL, FORMAT_NONE, PIXEL_IN_CONTEXT},
};

static struct pixel_type look_up(TQAImagePixelType type)
{
    for (size_t i = 0; i < COUNT_OF(pixel_types); i++) {
        if (pixel_types[i].type == type)
            return pixel_types[i];
    }
    return (struct pixel_type){0};
}

pixel_format rave_pixel_format(TQAImagePixelType type)
{
    return look_up(type).format;
}

bool rave_pixel_type_has(TQAImagePixelType type, unsigned traits)
{
    return (look_up(type).traits & traits) == traits;
}
