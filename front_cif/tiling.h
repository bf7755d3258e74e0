/* The Rage Pro's tiled order of texels. */
#pragma once

#include "core/base/util.h"

/* Puts a tiled map of 1-, 2- or 4-byte texels into packed rows. Its sides are powers of two, up to
 * 1024. */
void cif_untile(const uint8_t *tiled, uint8_t *rows, int width, int height, size_t texel_bytes);
