/* Brings pixels back from the GPU: any number of areas with one wait. */
#pragma once

#include "back_gl/targets.h"

/* As `pixels` of struct ir_reply. */
const void *download_pixels(const struct ir_surface_read *const *reads, int count);

/* Gives up the room for pixels if it has been far too large since the last call. */
void download_trim(void);

void download_close(void);
