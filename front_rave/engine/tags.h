/* A context's state, as the program sets it and reads it back. */
#pragma once

#include "core/ir/ir_state.h"
#include "front_rave/engine/tag_table.h"

_Static_assert(RAVE_LAYERS == IR_UNITS - 1, "each unit but the first is a layer");

static inline float rave_layer_float(const struct rave_tags *tags, int layer, unsigned tag)
{
    uint32_t bits = (uint32_t)rave_slot(tags, layer, tag);
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static inline float rave_float(const struct rave_tags *tags, unsigned tag)
{
    return rave_layer_float(tags, 0, tag);
}

/* From four tags that run a, r, g, b. */
static inline struct color rave_color(const struct rave_tags *tags, int layer, unsigned alpha_tag)
{
    return (struct color){clamp_float(rave_layer_float(tags, layer, alpha_tag + 1), 0, 1),
                          clamp_float(rave_layer_float(tags, layer, alpha_tag + 2), 0, 1),
                          clamp_float(rave_layer_float(tags, layer, alpha_tag + 3), 0, 1),
                          clamp_float(rave_layer_float(tags, layer, alpha_tag), 0, 1)};
}

static inline const void *rave_pointer(const struct rave_tags *tags, int layer, unsigned tag)
{
    return (const void *)(uintptr_t)rave_slot(tags, layer, tag);
}

struct rave_context;

void rave_tags_reset(struct rave_context *context, unsigned long flags);
