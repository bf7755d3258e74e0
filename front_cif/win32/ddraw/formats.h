/* DirectDraw's descriptions of pixels, and core's names for them. */
#pragma once

#include <ddraw.h>

#include "core/pixels/format.h"

/* What a display of this depth holds; FORMAT_NONE for no such depth. */
pixel_format dd_format_of_depth(DWORD bits);

/* FORMAT_NONE for what a surface cannot hold. */
pixel_format dd_format_from_description(const DDPIXELFORMAT *description);

DDPIXELFORMAT dd_format_describe(pixel_format format);

int dd_format_pixel_bytes(pixel_format format);

/* The bits of a pixel that a colour key is compared with. */
uint32_t dd_format_key_mask(pixel_format format);
