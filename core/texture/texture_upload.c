/* Keeps the GPU's copy of each texture in step with core's. */
#include "core/base/counters.h"
#include "core/pixels/texels.h"
#include "core/stream/batch.h"
#include "core/stream/queue.h"
#include "core/stream/wait.h"
#include "core/surface/surface_private.h"
#include "core/texture/texture_private.h"

bool texture_take_slot(struct texture *texture, int scale)
{
    struct pool_shape shape = {format_texels(texture->desc.format),
                               texture->desc.width,
                               texture->desc.height,
                               texture->level_count,
                               scale,
                               texture->linked != 0,
                               texture->is_replacement};
    texture->slot = pool_take(&shape);
    texture->captured_revision = UINT64_MAX;
    for (int level = 0; level < texture->level_count; level++)
        texture->unsent[level] = texture_level_bounds(texture, level);
    return texture->slot.array != 0;
}

bool texture_send(const struct texture *texture, int level, const uint8_t *texels, struct rect area)
{
    if (rect_is_empty(area))
        return true;
    pixel_format format = texture->desc.format;
    size_t row_bytes = (size_t)rect_width(area) * ir_texel_size(format_texels(format));
    for (struct rect band = area; band.top < area.bottom; band.top = band.bottom) {
        band.bottom = min_int(band.top + (int)(QUEUE_BAND_BYTES / row_bytes), area.bottom);
        size_t bytes = row_bytes * (size_t)rect_height(band);
        if (queue_is_heavy())
            batch_next_chunk();
        struct ir_array_write *write = queue_reserve(IR_ARRAY_WRITE, sizeof *write + bytes);
        if (!write)
            return false;
        *write = (struct ir_array_write){texture->slot.array, texture->slot.layer, level, band};
        texels_from_image(format, texels, texture_level_bounds(texture, level).right, band,
                          write->texels);
        counter_add(TP_COUNTER_TEXTURE_BYTES, bytes);
    }
    return true;
}

static bool capture(struct texture *texture, struct surface *surface)
{
    if (surface == batch.color || surface == batch.depth)
        batch_emit();
    shadow_upload_changes(surface, surface_bounds(surface));
    if (texture->captured_revision == surface->revision)
        return true;

    texture_emit_draws(texture);
    texture->captured_revision = surface->revision;
    struct ir_array_capture command = {texture->slot.array, texture->slot.layer, surface->number};
    return queue_push(IR_ARRAY_CAPTURE, &command, sizeof command);
}

bool texture_make_ready(struct texture *texture)
{
    if (queue_is_heavy())
        batch_next_chunk();

    struct surface *source = surface_get(texture->linked);
    if (texture->linked && !source) {
        texture->linked = 0;
        texture_evict(texture);
    }
    if (!texture->slot.array && !texture_take_slot(texture, source ? source->scale : 1))
        return false;
    if (source)
        return capture(texture, source);

    texture_emit_draws(texture);
    texture_generate_levels(texture);
    for (int level = 0; level < texture->level_count; level++) {
        if (!texture_send(texture, level, texture->levels[level], texture->unsent[level]))
            return false;
        texture->unsent[level] = (struct rect){0};
    }
    texture->needs_work = false;
    return true;
}

void textures_recover(void)
{
    surfaces_recover();
    if (device_info()->failures_seen != stream_failures() || pool_is_crowded()) {
        device_info()->failures_seen = stream_failures();
        textures_evict_all();
    }
}

void textures_trim(bool is_short)
{
    if (!pool_mark_sparse(is_short))
        return;
    for (texture_id id = 0; (id = handle_next(&textures, id));) {
        if (pool_is_sparse(texture_get(id)->slot))
            texture_evict(texture_get(id));
    }
}
