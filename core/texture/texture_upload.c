/* Keeps the GPU's copy of each texture in step with core's. */
#include "core/base/counters.h"
#include "core/pixels/texels.h"
#include "core/stream/batch.h"
#include "core/stream/queue.h"
#include "core/surface/surface_private.h"
#include "core/texture/texture_private.h"

static bool take_slot(struct texture *texture, int scale)
{
    struct pool_shape shape = {format_texels(texture->desc.format),
                               texture->desc.width,
                               texture->desc.height,
                               texture->level_count,
                               scale,
                               texture->linked != 0};
    texture->slot = pool_take(&shape);
    texture->captured_revision = UINT64_MAX;
    for (int level = 0; level < texture->level_count; level++)
        texture->unsent[level] = texture_level_bounds(texture, level);
    return texture->slot.array != 0;
}

static bool send_level(struct texture *texture, int level)
{
    pixel_format format = texture->desc.format;
    struct rect area = texture->unsent[level];
    size_t bytes = rect_area(area) * ir_texel_size(format_texels(format));
    if (bytes == 0)
        return true;

    struct ir_array_write *write = queue_reserve(IR_ARRAY_WRITE, sizeof *write + bytes);
    if (!write)
        return false;
    *write = (struct ir_array_write){texture->slot.array, texture->slot.layer, level, area};
    texels_from_image(format, texture->levels[level], texture_level_bounds(texture, level).right,
                      area, write->texels);
    texture->unsent[level] = (struct rect){0};
    counter_add(TP_COUNTER_TEXTURE_BYTES, bytes);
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
    if (!texture->slot.array && !take_slot(texture, source ? source->scale : 1))
        return false;
    if (source)
        return capture(texture, source);

    texture_emit_draws(texture);
    texture_generate_levels(texture);
    for (int level = 0; level < texture->level_count; level++) {
        if (!send_level(texture, level))
            return false;
    }
    texture->needs_work = false;
    return true;
}
