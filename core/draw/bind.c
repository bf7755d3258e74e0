#include "core/draw/bind.h"

#include "core/base/log.h"
#include "core/draw/pipeline.h"
#include "core/settings/settings.h"
#include "core/stream/queue.h"
#include "core/surface/surface_private.h"
#include "core/texture/packs.h"
#include "core/texture/texture_private.h"

struct bound_textures bound_textures;

struct unit {
    struct texture *texture, *palette;
};

static struct texture *ready(struct texture *texture)
{
    return texture && (!texture->needs_work || texture_make_ready(texture)) ? texture : NULL;
}

static void force_filter(struct ir_sampler *sampler)
{
    int forced = setting(SETTING_FILTER);
    if (forced != FORCE_NOTHING)
        sampler->min = sampler->mag = forced == FORCE_NEAREST ? IR_NEAREST : IR_LINEAR;
    if (forced == FORCE_TRILINEAR)
        sampler->mip = IR_MIP_LINEAR;
    if (sampler->min == IR_LINEAR && setting(SETTING_ANISOTROPY) > max_int(sampler->anisotropy, 1))
        sampler->anisotropy = (uint8_t)setting(SETTING_ANISOTROPY);
}

/* The settings improve pictures, but must leave depths and indices as they are. */
static struct texture *enhance(struct texture *texture, struct ir_sampler *sampler,
                               const struct surface *target)
{
    pixel_format format = texture->desc.format;
    bool is_depth = format_info(format)->kind == KIND_DEPTH;
    sampler->compare = sampler->compare && is_depth;
    sampler->gather = sampler->gather && format_has_one_channel(format) &&
                      sampler->min == IR_NEAREST && sampler->mag == IR_NEAREST;
    if (is_depth || sampler->gather ||
        (target && format_info(target->desc.format)->kind == KIND_INDEX))
        return texture;
    force_filter(sampler);
    return packs_are_in_use() ? packs_look_up(texture, sampler) : texture;
}

static struct unit prepare_unit(struct texture *texture, const struct ir_sampler *sampler)
{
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

/* Such a texture must be captured again before each draw. */
static bool samples_own_target(const struct painter *painter)
{
    for (unsigned left = bound_textures.units; left; left &= left - 1) {
        const struct texture *texture = texture_get(painter->textures[__builtin_ctz(left)]);
        surface_id linked = texture ? texture->linked : 0;
        if (linked && (linked == painter->color ||
                       (linked == painter->depth && batch.state.pipeline.tests.depth_write)))
            return true;
    }
    return false;
}

static void finish_binding(struct painter *painter)
{
    memcpy(bound_textures.ids, painter->textures, sizeof bound_textures.ids);
    batch_unbind();
    painter->binding = samples_own_target(painter) ? 0 : batch.binding;
}

/* Another layer of the same arrays needs only another slot. */
bool bind_textures(struct painter *painter)
{
    if (bound_textures.shape_samplers)
        return bind_state(painter);
    for (unsigned left = bound_textures.units; left; left &= left - 1) {
        int number = __builtin_ctz(left);
        struct unit unit = prepare_unit(texture_get(painter->textures[number]),
                                        &painter->pipeline.samplers[number]);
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
    textures_recover();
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
    bound_textures.shape_samplers = packs_are_in_use();
    for (int number = 0; number < IR_UNITS; number++) {
        struct ir_sampler *sampler = &state.pipeline.samplers[number];
        struct texture *texture = texture_get(painter->textures[number]);
        bound_textures.shape_samplers |= sampler->gather;
        if (texture && needs.units >> number & 1)
            units[number] = prepare_unit(enhance(texture, sampler, color), sampler);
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
