#include "front_cif/win32/ddraw/formats.h"

#include "core/settings/settings.h"

enum { LAYOUT_565 = 1 };

static const pixel_format with_masks[] = {
    FORMAT_RGB332,   FORMAT_XRGB1555, FORMAT_ARGB1555, FORMAT_XBGR1555, FORMAT_RGB565,
    FORMAT_BGR565,   FORMAT_XRGB4444, FORMAT_ARGB4444, FORMAT_RGB888,   FORMAT_XRGB8888,
    FORMAT_ARGB8888, FORMAT_XBGR8888, FORMAT_ABGR8888,
};

pixel_format dd_format_of_depth(DWORD bits)
{
    switch (bits) {
    case 8:
        return FORMAT_INDEX8;
    case 15:
        return FORMAT_XRGB1555;
    case 16:
        return setting(SETTING_DDRAW_16_BIT) == LAYOUT_565 ? FORMAT_RGB565 : FORMAT_XRGB1555;
    case 24:
        return FORMAT_RGB888;
    case 32:
        return FORMAT_XRGB8888;
    default:
        return FORMAT_NONE;
    }
}

int dd_format_pixel_bytes(pixel_format format)
{
    return format_info(format)->block_bytes / format_info(format)->block_width;
}

static uint32_t mask_of(pixel_format format, int channel)
{
    struct format_field field = format_info(format)->fields[channel];
    return (uint32_t)(((1ULL << field.bits) - 1) << field.shift);
}

uint32_t dd_format_key_mask(pixel_format format)
{
    if (format_info(format)->kind != KIND_DIRECT)
        return UINT32_MAX >> (32 - 8 * dd_format_pixel_bytes(format));
    return mask_of(format, 0) | mask_of(format, 1) | mask_of(format, 2);
}

DDPIXELFORMAT dd_format_describe(pixel_format format)
{
    DDPIXELFORMAT description = {.dwSize = sizeof description};
    description.dwRGBBitCount = 8 * (DWORD)dd_format_pixel_bytes(format);
    switch (format_info(format)->kind) {
    case KIND_INDEX:
        description.dwFlags = DDPF_RGB | DDPF_PALETTEINDEXED8;
        break;
    case KIND_YUV:
        description.dwFlags = DDPF_FOURCC;
        description.dwFourCC = format == FORMAT_YUYV ? CODE_YUY2 : CODE_UYVY;
        break;
    case KIND_DEPTH:
        description.dwFlags = DDPF_ZBUFFER;
        description.dwZBitMask = dd_format_key_mask(format);
        break;
    default:
        description.dwFlags = DDPF_RGB | (format_has_alpha(format) ? DDPF_ALPHAPIXELS : 0);
        description.dwRBitMask = mask_of(format, 0);
        description.dwGBitMask = mask_of(format, 1);
        description.dwBBitMask = mask_of(format, 2);
        description.dwRGBAlphaBitMask = format_has_alpha(format) ? mask_of(format, 3) : 0;
    }
    return description;
}

static bool has_masks_of(const DDPIXELFORMAT *given, pixel_format format)
{
    DDPIXELFORMAT known = dd_format_describe(format);
    return given->dwRGBBitCount == known.dwRGBBitCount && given->dwRBitMask == known.dwRBitMask &&
           given->dwGBitMask == known.dwGBitMask && given->dwBBitMask == known.dwBBitMask &&
           !((given->dwFlags ^ known.dwFlags) & DDPF_ALPHAPIXELS);
}

pixel_format dd_format_from_description(const DDPIXELFORMAT *description)
{
    DWORD bits = description->dwRGBBitCount;
    if (description->dwFlags & DDPF_ZBUFFER)
        return bits == 16 ? FORMAT_DEPTH16 : bits == 32 ? FORMAT_DEPTH32 : FORMAT_NONE;
    if (description->dwFlags & DDPF_FOURCC) {
        DWORD code = description->dwFourCC;
        return code == CODE_YUY2 ? FORMAT_YUYV : code == CODE_UYVY ? FORMAT_UYVY : FORMAT_NONE;
    }
    if (description->dwFlags & DDPF_PALETTEINDEXED8)
        return FORMAT_INDEX8;
    for (size_t i = 0; i < COUNT_OF(with_masks); i++) {
        if (has_masks_of(description, with_masks[i]))
            return with_masks[i];
    }
    /* To ATI3DCIF a texture's surface is only so many bytes, so its masks need not make sense. */
    return dd_format_of_depth(bits);
}
