/* Textures, palettes and code books. Core keeps its own copy of each, so they need no device, and
 * sends what changed when a draw next uses it. Earlier draws keep the old texels.
 *
 * A function given a stale id does nothing. */
#pragma once

#include "core/base/handle.h"
#include "core/pixels/format.h"
#include "core/surface/surface.h"

typedef handle texture_id;

enum {
    TEXTURE_MAX_SIZE = 4096,
    TEXTURE_MAX_LEVELS = 13,
    PALETTE_ENTRIES = 256,
    CODE_BOOK_ENTRIES = 1024, /* Four for each code. */
};

struct texture_desc {
    int width, height; /* Any size up to the limit. */
    pixel_format format;
    /* It has every level down to 1x1. One that is never written is made from the level above:
     * averaged for direct colour, picked for the other kinds. */
    bool mipmapped;
};

bool texture_desc_is_valid(const struct texture_desc *desc);

static inline int texture_level_size(int size, int level)
{
    return max_int(size >> level, 1);
}

int texture_level_count(const struct texture_desc *desc);

/* The size of a level in packed rows. */
size_t texture_level_bytes(const struct texture_desc *desc, int level);

/* The texels start as zeros. 0 for an invalid description, or, logged, when memory runs out. */
texture_id texture_create(const struct texture_desc *desc);

/* A palette or a code book is a texture one row high, in any direct format. */
texture_id palette_create(int entries, pixel_format format);

void texture_destroy(texture_id id);

/* NULL for a stale id. */
const struct texture_desc *texture_describe(texture_id id);

/* Copies a whole level. A pitch of 0 means packed rows. Only texels that differ count as changed,
 * so offering the same memory again costs one comparison. */
void texture_write(texture_id id, int level, const void *texels, ptrdiff_t pitch);

/* `texels` is the area's top left. False unless the area is inside the level and starts on a block
 * of the format. */
bool texture_write_area(texture_id id, int level, struct rect area, const void *texels,
                        ptrdiff_t pitch);

/* Core's copy of a level, written or generated, in packed rows. It stays at its address while the
 * texture lives. NULL for a level that the texture lacks. */
const void *texture_texels(texture_id id, int level);

/* 0 or a palette that is later destroyed shows indices as grey levels. */
void texture_set_palette(texture_id id, texture_id palette);

/* A texture that shows what a colour or depth surface holds at the time of each draw, without
 * leaving the GPU. Its first row is the surface's. 0 as texture_create(). */
texture_id texture_create_linked(surface_id surface);

/* Keeps the surface's present pixels and ends the link. Call it before destroying the surface. */
void texture_unlink(texture_id id);
