#include "core/surface/surface_cache.h"

#include <string.h>

#include "core/surface/surface_private.h"

static bool same_layout(const struct surface_desc *a, const struct surface_desc *b)
{
    return a->pitch == b->pitch && a->format == b->format && a->antialiased == b->antialiased;
}

/* The entry for this address, or else the one to give up. */
static int position_of(const struct surface_cache *cache, const void *memory)
{
    for (int at = 0; at < SURFACE_CACHE_SIZE; at++) {
        const struct surface_desc *known = surface_describe(cache->recent[at]);
        if (known && known->memory == memory)
            return at;
    }
    return SURFACE_CACHE_SIZE - 1;
}

surface_id surface_cache_get(struct surface_cache *cache, const struct surface_desc *desc)
{
    int at = position_of(cache, desc->memory);
    surface_id id = cache->recent[at];
    const struct surface_desc *known = surface_describe(id);
    bool reusable = known && known->memory == desc->memory && same_layout(known, desc);

    if (!reusable || known->width < desc->width || known->height < desc->height) {
        struct surface_desc wanted = *desc;
        if (reusable) {
            wanted.width = max_int(wanted.width, known->width);
            wanted.height = max_int(wanted.height, known->height);
            surface_publish(id);
        }
        surface_id created = surface_create(&wanted);
        if (!created)
            return 0;
        surface_destroy(id);
        id = created;
    }

    struct surface *surface = surface_get(id);
    surface->extent = (struct rect){0, 0, desc->width, desc->height};
    surface->compared = rect_intersect(surface->compared, surface->extent);

    memmove(&cache->recent[1], &cache->recent[0], (size_t)at * sizeof cache->recent[0]);
    cache->recent[0] = id;
    return id;
}

void surface_cache_empty(struct surface_cache *cache)
{
    for (int at = 0; at < SURFACE_CACHE_SIZE; at++)
        surface_destroy(cache->recent[at]);
    *cache = (struct surface_cache){0};
}
