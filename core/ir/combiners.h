/* Short ways to build a pipeline's stages, and to ask what they read. */
#pragma once

#include "core/ir/ir_state.h"

static inline struct ir_combiner ir_combine(enum ir_combine_op op, unsigned a, unsigned b,
                                            unsigned c)
{
    return (struct ir_combiner){.op = op, .a = (uint8_t)a, .b = (uint8_t)b, .c = (uint8_t)c};
}

static inline struct ir_combiner ir_select(unsigned source)
{
    return ir_combine(IR_SELECT, source, 0, 0);
}

/* From `under` to `over`, as `share` runs from 0 to 1. */
static inline struct ir_combiner ir_mix(unsigned under, unsigned over, unsigned share)
{
    return ir_combine(IR_INTERPOLATE, over, under, share);
}

/* Gives the new stage's constant, to fill in. */
static inline struct color *ir_add_stage(struct ir_pipeline *pipeline, struct ir_combiner color,
                                         struct ir_combiner alpha)
{
    int at = pipeline->shading.stage_count++;
    pipeline->shading.stages[at] = (struct ir_stage){color, alpha};
    return &pipeline->constants.stage[at];
}

/* A bit for each source among its operands. */
static inline unsigned ir_sources_of(const struct ir_combiner *combiner)
{
    return 1U << (combiner->a & IR_SOURCE_MASK) | 1U << (combiner->b & IR_SOURCE_MASK) |
           1U << (combiner->c & IR_SOURCE_MASK);
}
