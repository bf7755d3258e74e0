/* Registered textures. Their texels stay in the program's memory, and may change at any time. */
#pragma once

#include <ati3dcif.h>

#include "core/texture/texture.h"

struct cif_level {
    const uint8_t *texels; /* NULL if core makes the level from the one before. */
    size_t size;
    bool is_outside;    /* Of what the video memory holds. */
    uint8_t *last_seen; /* Of a tiled level, so that only a change costs untiling. */
};

struct cif_texture {
    texture_id image;
    struct texture_desc desc;
    handle palette;
    bool is_indexed; /* CI4 or CI8. */
    bool clamps_s, clamps_t, alpha_is_factor;
    struct ir_key chroma_key, alpha_mask;
    uint64_t read_at; /* The period in which its texels were last read. */
    int level_count;
    struct cif_level levels[cu32MAX_TMAP_LEV];
};

/* NULL unless the handle is live. */
struct cif_texture *cif_texture_get(uintptr_t texture);

/* Core's texture, with the palette loaded and the texels as they were in this period. */
texture_id cif_texture_use(struct cif_texture *texture);

/* Starts a period: each texture is read again when it is first used. */
void cif_textures_expire(void);

void cif_textures_destroy_all(void);
