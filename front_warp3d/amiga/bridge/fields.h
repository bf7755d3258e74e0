/* Copies the public fields of contexts and textures between the front-end and the guest. */
#pragma once

#include "front_warp3d/amiga/bridge/bridge.h"

/* Offsets in the guest's W3D_Context and W3D_Texture. */
enum {
    CONTEXT_RESIDENT_LIST = 80,
    CONTEXT_ABSENT_LIST = 92,
    CONTEXT_CURRENT_TEX = 356,
    CONTEXT_FRONT_FACE = 628,
    TEXTURE_MIPMAPS = 34,
};

/* Every field but the lists of textures. */
void amiga_store_new_context(const struct amiga_context *context);

/* The fields that a call may change and a program does not write. */
void amiga_store_context(const struct amiga_context *context);

/* Programs write the array fields themselves, so there the guest's copy is the original. Drawing
 * needs only the units that exist. */
void amiga_load_arrays(const struct amiga_context *context, int units);
void amiga_store_arrays(const struct amiga_context *context);

/* Every field but `link` and `mipmaps`. */
void amiga_store_texture(const struct amiga_texture *texture);
