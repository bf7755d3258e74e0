/* Block-compressed formats, decoded here because OpenGL 3.3 core has no S3TC. */
#pragma once

#include "core/pixels/format.h"

/* Row `y` (0 to 3) of a row of blocks. */
void compressed_unpack_row(pixel_format format, const uint8_t *blocks, int y, rgba8 *out,
                           int count);
