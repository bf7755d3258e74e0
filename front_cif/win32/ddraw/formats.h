/* DirectDraw's descriptions of pixels, and core's names for them. */
#pragma once

#include <ddraw.h>

#include "core/pixels/format.h"

#define CODE_YUY2 MAKEFOURCC('Y', 'U', 'Y', '2')
#define CODE_UYVY MAKEFOURCC('U', 'Y', 'V', 'Y')

/* What a display of this depth holds; FORMAT_NONE for no such depth. */
pixel_format dd_format_of_depth(DWORD bits);

/* FORMAT_NONE for what a surface cannot hold. */
pixel_format dd_format_from_description(const DDPIXELFORMAT *description);

DDPIXELFORMAT dd_format_describe(pixel_format format);

int dd_format_pixel_bytes(pixel_format format);

/* The bits of a pixel that a colour key is compared with. */
uint32_t dd_format_key_mask(pixel_format format);
