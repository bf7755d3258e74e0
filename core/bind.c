#include "core/bind.h"

#include "core/log.h"
#include "core/pipeline.h"
#include "core/queue.h"
#include "core/surface_private.h"
#include "core/texture_private.h"

struct bound_textures bound_textures;

struct unit {
    struct texture *texture, *palette;
};

static struct texture *ready(struct texture *texture)
{
    return texture && (!texture->needs_work || texture_make_ready(texture)) ? texture : NULL;
}

static struct unit prepare_unit(texture_id id, const struct ir_sampler *sampler)
{
    struct texture *texture = texture_get(id);
    if (texture && sampler->key.mode != IR_KEY_OFF)
        texture_respect_key(texture, &sampler->key);
    texture = ready(texture);
    return (struct unit){texture, texture ? ready(texture_get(texture->palette)) : NULL};
}

static struct ir_binding arrays_of(struct unit unit)
{
    return (struct ir_binding){unit.texture ? unit.texture->slot.array : 0,
                               unit.palette ? unit.palette->slot.array : 0};
}

static void use_unit(int number, struct unit unit)
{
    int slot = 0;
    if (unit.texture) {
        unit.texture->batch_serial = batch.serial;
        slot = unit.texture->slot.layer;
    }
    if (unit.palette) {
        unit.palette->batch_serial = batch.serial;
        slot += IR_MAX_LAYERS * unit.palette->slot.layer;
    }
    batch.slots[number] = (float)slot;
}

static void finish_binding(struct painter *painter)
{
    memcpy(bound_textures.ids, painter->textures, sizeof bound_textures.ids);
    batch_unbind();
    painter->binding = batch.binding;
}

/* Another layer of the same arrays needs only another slot. */
bool bind_textures(struct painter *painter)
{
    for (unsigned left = bound_textures.units; left; left &= left - 1) {
        int number = __builtin_ctz(left);
        struct unit unit =
            prepare_unit(painter->textures[number], &painter->pipeline.samplers[number]);
        struct ir_binding arrays = arrays_of(unit);
        if (memcmp(&arrays, &batch.state.units[number], sizeof arrays) != 0)
            return bind_state(painter);
        use_unit(number, unit);
    }
    finish_binding(painter);
    return true;
}

static struct surface *matching_depth(const struct surface *color, struct surface *depth)
{
    if (color && depth && (color->scale != depth->scale || color->samples != depth->samples)) {
        log_once("a depth buffer is ignored: its scale or samples differ from its target's");
        return NULL;
    }
    return depth;
}

bool bind_state(struct painter *painter)
{
    struct surface *color = surface_get(painter->color);
    struct surface *depth = matching_depth(color, surface_get(painter->depth));
    struct ir_state state = {.pipeline = painter->pipeline, .clip = painter->clip};
    struct pipeline_needs needs =
        pipeline_simplify(&state.pipeline, color ? color->desc.format : FORMAT_NONE,
                          depth ? depth->desc.format : FORMAT_NONE);
    state.attributes = needs.attributes;
    if (!needs.depth_surface)
        depth = NULL;
    if (!color && !depth)
        return false;
    if (color) {
        state.color_surface = (uint16_t)color->number;
        state.clip = rect_intersect(state.clip, surface_bounds(color));
    }
    if (depth) {
        state.depth_surface = (uint16_t)depth->number;
        state.clip = rect_intersect(state.clip, surface_bounds(depth));
    }

    struct unit units[IR_UNITS] = {0};
    for (int number = 0; number < IR_UNITS; number++) {
        struct ir_sampler *sampler = &state.pipeline.samplers[number];
        if (needs.units >> number & 1)
            units[number] = prepare_unit(painter->textures[number], sampler);
        state.units[number] = arrays_of(units[number]);
        if (!units[number].texture)
            *sampler = (struct ir_sampler){0};
        else if (units[number].texture->level_count == 1)
            sampler->mip = IR_MIP_NONE;
    }

    if (queue_is_heavy())
        batch_next_chunk();
    batch_set_state(&state, color, depth);
    if (state.pipeline.shading.stipple)
        batch_set_stipple(&painter->stipple);
    batch.origin = (vec4){painter->origin_x, painter->origin_y, 0, 0};
    for (int number = 0; number < IR_UNITS; number++)
        use_unit(number, units[number]);
    bound_textures.units = needs.units;
    finish_binding(painter);
    return true;
}
