/* The moments at which a surface's memory and its GPU image are brought into step. */
#include "core/base/counters.h"
#include "core/stream/batch.h"
#include "core/stream/queue.h"
#include "core/stream/wait.h"
#include "core/surface/surface_private.h"
#include "core/trace/recorder.h"

/* --- From the program to the GPU --- */

void surface_upload_for_trace(struct surface *surface)
{
    if (trace_is_recording() && !surface_is_depth(surface))
        shadow_upload_changes(surface, surface_bounds(surface));
}

void surface_touch(surface_id id)
{
    struct surface *surface = surface_get(id);
    if (!surface)
        return;
    batch_close();
    surface->compared = (struct rect){0};
}

bool surface_take_writes(surface_id id)
{
    struct surface *surface = surface_get(id);
    if (!surface)
        return false;
    surface_touch(id);
    uint64_t before = surface->revision;
    shadow_upload_changes(surface, surface_bounds(surface));
    return surface->revision != before;
}

/* NULL unless the area lies in the surface. */
static struct surface *begin_overwrite(surface_id id, struct rect area, bool whole)
{
    struct surface *surface = surface_get(id);
    if (!surface || rect_is_empty(area) || !rect_contains(surface_bounds(surface), area))
        return NULL;
    if (queue_is_heavy())
        batch_submit();
    batch_close();
    if (whole && rect_contains(area, surface->damage.bounds))
        region_empty(&surface->damage);
    return surface;
}

void surface_overwrite(surface_id id, struct rect area, const uint8_t *written)
{
    struct surface *surface = begin_overwrite(id, area, !written);
    if (surface)
        shadow_upload(surface, area, !written, written);
}

void surface_overwrite_filled(surface_id id, struct rect area)
{
    struct surface *surface = begin_overwrite(id, area, true);
    if (surface)
        shadow_upload_fill(surface, area);
}

void surface_revert(surface_id id)
{
    struct surface *surface = surface_get(id);
    if (!surface)
        return;
    batch_close();
    shadow_upload(surface, surface->damage.bounds, true, NULL);
    region_empty(&surface->damage);
}

/* --- From the GPU to the program --- */

_Static_assert(2 * REGION_MOST_PARTS <= IR_MAX_READS, "two surfaces are read in one chunk");

struct part {
    const struct surface *surface;
    struct rect area;
    bool at_scale;
    struct surface *twin; /* If not NULL, all of it is like the area. */
};

static size_t bytes_of(struct part part)
{
    struct rect area = rect_scale(part.area, part.at_scale ? part.surface->scale : 1);
    return ir_read_bytes(rect_area(area), surface_is_depth16(part.surface));
}

/* All in one wait. The pixels are NULL if there are none; false is as for stream_finish(). */
static bool read_back(const struct part *parts, int count, const uint8_t **pixels)
{
    if (queue_is_heavy())
        batch_submit(); /* Or the chunk might end between two of the reads. */
    bool are_asked = true;
    for (const struct part *part = parts; part < parts + count; part++) {
        struct ir_surface_read read = {part->surface->number, part->area, part->at_scale};
        are_asked &= queue_push(IR_SURFACE_READ, &read, sizeof read);
        counter_add(TP_COUNTER_READBACK_BYTES, bytes_of(*part));
    }
    counter_add(TP_COUNTER_READBACKS, 1);
    bool succeeded = stream_finish();
    const uint8_t *given = queue_take_pixels();
    *pixels = are_asked ? given : NULL;
    return succeeded;
}

static bool publish(const struct part *parts, int count)
{
    const uint8_t *pixels;
    bool succeeded = read_back(parts, count, &pixels);
    for (int i = 0; pixels && i < count; i++) {
        shadow_merge(parts[i].surface, parts[i].area, pixels);
        if (parts[i].twin) {
            shadow_merge(parts[i].twin, surface_bounds(parts[i].twin), pixels);
            region_empty(&parts[i].twin->damage);
        }
        pixels += bytes_of(parts[i]);
    }
    if (!succeeded)
        surfaces_recover();
    return succeeded;
}

void surface_set_mask(surface_id id, struct rect area, const uint8_t *mask, ptrdiff_t pitch)
{
    struct surface *surface = surface_get(id);
    if (surface) {
        surface->mask = mask;
        surface->mask_area = area;
        surface->mask_pitch = pitch;
    }
}

bool surface_is_ahead(surface_id id)
{
    const struct surface *surface = surface_get(id);
    if (!surface)
        return false;
    if (surface == batch.color || surface == batch.depth)
        batch_close();
    return surface->damage.count > 0;
}

struct rect surface_unpublished(surface_id id)
{
    return surface_is_ahead(id) ? surface_get(id)->damage.bounds : (struct rect){0};
}

/* Gives how many parts it has filled in. */
static int take_damage(surface_id id, struct part *parts)
{
    if (!surface_is_ahead(id))
        return 0;
    struct surface *surface = surface_get(id);
    surface_upload_for_trace(surface);
    int count = surface->damage.count;
    for (int i = 0; i < count; i++)
        parts[i] = (struct part){surface, surface->damage.parts[i], .at_scale = false};
    region_empty(&surface->damage);
    return count;
}

bool surface_publish_pair(surface_id first, surface_id second)
{
    struct part parts[2 * REGION_MOST_PARTS];
    int count = take_damage(first, parts);
    count += take_damage(second, parts + count);
    return count == 0 || publish(parts, count);
}

bool surface_publish(surface_id id)
{
    return surface_publish_pair(id, 0);
}

bool surface_publish_with_original(surface_id id, struct rect area, surface_id original_id)
{
    struct surface *original = surface_get(original_id);
    struct part parts[REGION_MOST_PARTS];
    int count = take_damage(id, parts);
    if (count == 1 && original && memcmp(&parts[0].area, &area, sizeof area) == 0 &&
        rect_width(area) == original->desc.width && rect_height(area) == original->desc.height)
        parts[0].twin = original;
    return count == 0 || publish(parts, count);
}

/* The damage stays as it is, since publishing a pixel twice does no harm. */
bool surface_publish_area(surface_id id, struct rect area)
{
    enum { TILE = 32, MOST_PEEKS = 4 };
    struct surface *surface = surface_get(id);
    if (!surface_is_ahead(id) || !region_meets(&surface->damage, area) ||
        (surface->peek_count && rect_contains(surface->peeked, area)))
        return true;
    /* A program that looks in many places would pay more for the waits than for the pixels. */
    if (surface->peek_count == MOST_PEEKS)
        return surface_publish(id);

    struct rect tiles = {area.left & -TILE, area.top & -TILE, (area.right + TILE - 1) & -TILE,
                         (area.bottom + TILE - 1) & -TILE};
    if (rect_contains(tiles, surface->damage.bounds))
        return surface_publish(id);
    surface_upload_for_trace(surface);
    struct part part = {surface, .area = rect_intersect(tiles, surface->damage.bounds)};
    bool succeeded = publish(&part, 1);
    surface->peeked = succeeded ? tiles : (struct rect){0};
    surface->peek_count++;
    return succeeded;
}

const rgba8 *surface_picture(surface_id id, int *width, int *height)
{
    struct surface *surface = surface_get(id);
    if (!surface || surface_is_depth(surface))
        return NULL;
    batch_close();
    shadow_upload_changes(surface, surface_bounds(surface));
    *width = surface->desc.width * surface->scale;
    *height = surface->desc.height * surface->scale;
    const uint8_t *pixels;
    read_back(&(struct part){surface, surface_bounds(surface), .at_scale = true}, 1, &pixels);
    if (!pixels)
        surfaces_recover();
    return (const rgba8 *)pixels;
}
