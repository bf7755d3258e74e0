/* A texture's image in the layout that the GPU holds. */
#pragma once

#include "core/pixels/format.h"

/* An area of a packed image as format_texels() has it. The area starts on a block. */
void texels_from_image(pixel_format format, const uint8_t *image, int width, struct rect area,
                       uint8_t *out);
