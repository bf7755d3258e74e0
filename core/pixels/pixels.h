/* Conversion between the programs' pixel formats and the IR's. */
#pragma once

#include "core/pixels/format.h"

/* A row as the IR's words. A narrow channel widens to round(255 v / max), a missing one is 255, and
 * an index becomes a grey. Not for VQ or compressed formats. */
void pixels_unpack(pixel_format format, const void *row, uint32_t *out, int count);

/* The reverse. Narrowing keeps the top bits, as the period's hardware did, and unused bits are 0.
 * Formats of less than a byte cannot be packed. */
void pixels_pack(pixel_format format, const uint32_t *in, void *row, int count);

/* The bits of a block that mean something, as a little-endian load of it sees them. */
uint32_t pixels_used_bits(pixel_format format);
