/* Makes a mipmap level from the one above. */
#pragma once

#include "core/pixels/format.h"

/* Fills `area` of the level below a packed `width` x `height` image. Direct colour is averaged
 * over the texels that `key` keeps; the other kinds take every second block. */
void mipmap_halve(pixel_format format, const uint8_t *image, int width, int height,
                  const struct ir_key *key, struct rect area, uint8_t *half);
