#include "core/show/picture.h"

#include "core/device.h"
#include "core/stream/batch.h"
#include "core/stream/queue.h"
#include "core/stream/wait.h"
#include "core/surface/surface_private.h"

bool picture_describe(surface_id id, struct tp_picture *picture)
{
    const struct surface *surface = surface_get(id);
    if (!surface || surface_is_depth(surface) ||
        format_info(surface->desc.format)->kind == KIND_INDEX)
        return false;
    *picture = (struct tp_picture){surface->desc.width * surface->scale,
                                   surface->desc.height * surface->scale, surface->scale};
    return true;
}

static const uint8_t *mask_at(const struct surface *surface, int x, int y)
{
    return surface->mask + (y - surface->mask_area.top) * surface->mask_pitch +
           (x - surface->mask_area.left);
}

/* A clip region is a few rectangles, so each run of equal rows is taken at once. */
static void restore_hidden_pixels(struct surface *surface)
{
    struct rect area = rect_intersect(surface->mask_area, surface->extent);
    size_t width = (size_t)rect_width(area);
    for (int top = area.top, bottom; top < area.bottom; top = bottom) {
        const uint8_t *row = mask_at(surface, area.left, top);
        for (bottom = top + 1;
             bottom < area.bottom && memcmp(row, mask_at(surface, area.left, bottom), width) == 0;)
            bottom++;
        for (int left = area.left, right; left < area.right; left = right + 1) {
            for (right = left; right < area.right && !row[right - area.left];)
                right++;
            if (right > left)
                shadow_upload(surface, (struct rect){left, top, right, bottom}, true, NULL);
        }
    }
}

void picture_prepare(surface_id id)
{
    surface_touch(id);
    struct surface *surface = surface_get(id);
    if (surface && surface->mask)
        restore_hidden_pixels(surface);
}

void picture_share(surface_id id)
{
    struct surface *surface = surface_get(id);
    if (!surface)
        return;
    batch_close();
    shadow_upload_changes(surface, surface_bounds(surface));
    queue_push(IR_SURFACE_SHARE, &(struct ir_object){surface->number}, sizeof(struct ir_object));
    stream_drain();
}

void picture_change_context(void (*change)(void))
{
    bool is_running = device_is_running();
    if (is_running)
        stream_drain();
    change();
    if (is_running) {
        queue_push(IR_SURFACE_SHARE, &(struct ir_object){0}, sizeof(struct ir_object));
        stream_drain();
        surfaces_recover();
    }
}
