#include "core/surface/surface_cache.h"

#include <string.h>

#include "core/base/budget.h"
#include "core/surface/surface_private.h"

/* Of colour, and of depth. More may stay for a while if they are small. */
enum { MOST_SPARES = 3, SMALL_SHARE_OF_BUDGET = 8 };

/* The longest round of a program that cycles through its targets. */
enum { CYCLE_FRAMES = 4 * BUDGET_IDLE_FRAMES };

/* --- Spare surfaces: those that a cache holds, and that are not its current one --- */

struct spares {
    int count;
    uint64_t bytes;
};

static bool is_spare_of_kind(const struct surface *surface, bool is_depth)
{
    return surface->spare.is_spare && surface_is_depth(surface) == is_depth;
}

static bool should_go(const struct surface *surface, struct spares spares)
{
    uint64_t idle = budget_frame() - surface->spare.used_in_frame;
    bool is_stale = idle >= BUDGET_IDLE_FRAMES;
    if ((surface->spare.came_back && idle < CYCLE_FRAMES) || surface->damage.count)
        return false;
    if (is_stale && surface->spare.is_of_another_mode)
        return true;
    if (spares.count > MOST_SPARES &&
        (is_stale || spares.bytes > budget_bytes() / SMALL_SHARE_OF_BUDGET))
        return true;
    return idle > BUDGET_RECENT_FRAMES && !budget_has_room(0);
}

/* `spares` starts with any that is about to become one. */
static bool drop_oldest(bool is_depth, struct spares spares)
{
    for (surface_id id = 0; (id = surface_next(id));) {
        if (is_spare_of_kind(surface_get(id), is_depth)) {
            spares.count++;
            spares.bytes += surface_get(id)->counted_bytes;
        }
    }
    surface_id oldest = 0;
    for (surface_id id = 0; spares.count && (id = surface_next(id));) {
        const struct surface *surface = surface_get(id);
        if (is_spare_of_kind(surface, is_depth) && should_go(surface, spares) &&
            (!oldest || surface->revision < surface_get(oldest)->revision))
            oldest = id;
    }
    surface_destroy(oldest);
    return oldest != 0;
}

void surface_caches_trim(void)
{
    while (drop_oldest(false, (struct spares){0}) || drop_oldest(true, (struct spares){0}))
        continue;
}

static void make_room_after(const struct surface *current)
{
    while (current &&
           drop_oldest(surface_is_depth(current), (struct spares){1, current->counted_bytes}))
        continue;
}

/* --- Looking up --- */

static bool same_layout(const struct surface_desc *a, const struct surface_desc *b)
{
    return a->memory == b->memory && a->pitch == b->pitch && a->format == b->format &&
           a->antialiased == b->antialiased;
}

/* The entry for this address, or else the one to give up. */
static int position_of(const struct surface_cache *cache, const void *memory)
{
    int vacant = -1;
    for (int at = 0; at < SURFACE_CACHE_SIZE; at++) {
        if (cache->recent[at].desc.memory == memory)
            return at;
        if (!surface_get(cache->recent[at].id))
            vacant = at;
    }
    return vacant >= 0 ? vacant : SURFACE_CACHE_SIZE - 1;
}

/* A program that cycles through many targets must not have each made again in every cycle. */
static bool comes_back(const struct surface_cache_entry *entry, const struct surface_desc *desc)
{
    return same_layout(&entry->desc, desc) && budget_frame() - entry->left_in_frame < CYCLE_FRAMES;
}

static bool renew(struct surface_cache *cache, int at, const struct surface_desc *desc)
{
    struct surface_cache_entry *entry = &cache->recent[at];
    const struct surface_desc *known = surface_describe(entry->id);
    struct surface_desc wanted = *desc;
    if (known && same_layout(known, desc)) {
        if (known->width >= desc->width && known->height >= desc->height)
            return true;
        wanted.width = max_int(wanted.width, known->width);
        wanted.height = max_int(wanted.height, known->height);
        surface_publish(entry->id);
    }
    bool came_back = !known && comes_back(entry, desc);
    if (at > 0)
        make_room_after(surface_get(cache->recent[0].id));
    surface_id created = surface_create(&wanted);
    if (!created)
        return false;
    surface_destroy(entry->id);
    surface_get(created)->spare.came_back = came_back;
    *entry = (struct surface_cache_entry){created, .desc = wanted};
    return true;
}

static void make_current(struct surface_cache *cache, int at)
{
    struct surface_cache_entry entry = cache->recent[at];
    cache->recent[0].left_in_frame = budget_frame();
    surface_set_spare(cache->recent[0].id, true);
    surface_set_spare(entry.id, false);
    memmove(&cache->recent[1], &cache->recent[0], (size_t)at * sizeof entry);
    cache->recent[0] = entry;
    for (at = 1; at < SURFACE_CACHE_SIZE; at++) {
        struct surface *other = surface_get(cache->recent[at].id);
        if (other)
            other->spare.is_of_another_mode = other->desc.pitch != entry.desc.pitch;
    }
}

surface_id surface_cache_get(struct surface_cache *cache, const struct surface_desc *desc)
{
    int at = position_of(cache, desc->memory);
    if (!renew(cache, at, desc))
        return 0;

    struct surface *surface = surface_get(cache->recent[at].id);
    surface->extent = (struct rect){0, 0, desc->width, desc->height};
    surface->compared = rect_intersect(surface->compared, surface->extent);
    if (at > 0)
        make_current(cache, at);
    return cache->recent[0].id;
}

void surface_cache_empty(struct surface_cache *cache)
{
    for (int at = 0; at < SURFACE_CACHE_SIZE; at++)
        surface_destroy(cache->recent[at].id);
    *cache = (struct surface_cache){0};
}
