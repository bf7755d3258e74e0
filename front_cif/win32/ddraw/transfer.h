/* Carries out fills and copies that have been checked, on the CPU or the GPU, reading back as
 * little as can be. */
#pragma once

#include "front_cif/win32/ddraw/memory.h"

void transfer_fill(struct dd_memory *target, struct rect area, uint32_t pixel);

/* Pixels of one size are copied as they are, which is all that the cards did, unless they go from
 * YUV to RGB. */
bool transfer_converts(const struct dd_memory *target, const struct dd_memory *source);

/* `blit`'s two images are filled in here. False when memory runs out. */
bool transfer_copy(struct dd_memory *target, struct dd_memory *source, struct blit blit);
