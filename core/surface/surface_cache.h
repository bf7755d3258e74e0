/* For APIs that name a target by its address alone, and flip between a few of them. */
#pragma once

#include "core/surface/surface.h"

enum { SURFACE_CACHE_SIZE = 16 };

/* It outlasts its surface, to tell when the program comes back to that target. */
struct surface_cache_entry {
    surface_id id;
    struct surface_desc desc;
    uint64_t left_in_frame;
};

/* Zeros make an empty cache. */
struct surface_cache {
    struct surface_cache_entry recent[SURFACE_CACHE_SIZE]; /* The last used first. */
};

/* The surface over `desc->memory`, made on first use. One with the same address, pitch and format
 * that is at least as large is kept. Core then reads only the memory that `desc` covers, and the
 * caller's clip must keep drawing inside it. The cache's other surfaces may be destroyed from then
 * on, so publish a target when leaving it. 0 as surface_create(). */
surface_id surface_cache_get(struct surface_cache *cache, const struct surface_desc *desc);

/* Destroys the surfaces, of any cache, that the program seems to have left for good. */
void surface_caches_trim(void);

/* Destroys the surfaces. */
void surface_cache_empty(struct surface_cache *cache);
