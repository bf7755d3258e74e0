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
    if (whole && rect_contains(area, surface->damage))
        surface->damage = (struct rect){0};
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
    shadow_upload(surface, surface->damage, true, NULL);
    surface->damage = (struct rect){0};
}

/* --- From the GPU to the program --- */

/* Into queue_pixels(). */
static bool read_back(const struct surface *surface, struct rect area, bool at_scale)
{
    size_t count = rect_area(at_scale ? rect_scale(area, surface->scale) : area);
    struct ir_surface_read read = {surface->number, area, at_scale};
    if (!queue_expect_pixels(count) || !queue_push(IR_SURFACE_READ, &read, sizeof read))
        return false;
    counter_add(TP_COUNTER_READBACKS, 1);
    counter_add(TP_COUNTER_READBACK_BYTES, count * sizeof(uint32_t));
    bool succeeded = stream_finish();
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
    return !rect_is_empty(surface->damage);
}

struct rect surface_unpublished(surface_id id)
{
    return surface_is_ahead(id) ? surface_get(id)->damage : (struct rect){0};
}

bool surface_publish(surface_id id)
{
    if (!surface_is_ahead(id))
        return true;
    struct surface *surface = surface_get(id);
    surface_upload_for_trace(surface);
    struct rect area = surface->damage;
    surface->damage = (struct rect){0};

    bool whole = read_back(surface, area, false);
    if (queue_pixels())
        shadow_merge(surface, area, queue_pixels());
    return whole;
}

bool surface_publish_with_original(surface_id id, struct rect area, surface_id original_id)
{
    struct surface *original = surface_get(original_id);
    struct rect damage = surface_unpublished(id);
    bool is_whole_copy = original && memcmp(&damage, &area, sizeof area) == 0 &&
                         rect_width(area) == original->desc.width &&
                         rect_height(area) == original->desc.height;
    if (!surface_publish(id))
        return false;
    if (is_whole_copy && queue_pixels()) {
        shadow_merge(original, surface_bounds(original), queue_pixels());
        original->damage = (struct rect){0};
    }
    return true;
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
    read_back(surface, surface_bounds(surface), true);
    return queue_pixels();
}
