/* Palettes, code books, and the chip's one palette that they are loaded into. */
#pragma once

#include <ati3dcif.h>

#include "core/texture/texture.h"

/* C3D_ECI_TMAP_TRUE_COLOR unless the handle is live. */
C3D_ECI_TMAP_TYPE cif_palette_kind(uintptr_t palette);

/* Loads a palette's flagged entries into the chip, and gives the colours that indices then show.
 * No palette, or a destroyed one, loads nothing. */
texture_id cif_palette_load(handle palette);

/* 0 for a destroyed one. */
texture_id cif_code_book(handle palette);

void cif_palettes_destroy_all(void);
