#include "back_gl/fallbacks.h"

#include "back_gl/capabilities.h"

static bool color_blend_uses(const struct ir_output *output, uint8_t factor, uint8_t inverse)
{
    struct ir_blend blend = output->color;
    return output->merge == IR_MERGE_BLEND && (blend.src == factor || blend.src == inverse ||
                                               blend.dst == factor || blend.dst == inverse);
}

bool blends_by_source_alpha(const struct ir_output *output)
{
    return color_blend_uses(output, IR_BLEND_SRC_ALPHA, IR_BLEND_INV_SRC_ALPHA);
}

/* This factor became lawful for the target together with dual-source blending. */
static bool lacks_blend_factor(const struct ir_output *output)
{
    return !gl_has.dual_source && output->merge == IR_MERGE_BLEND &&
           (output->color.dst == IR_BLEND_SRC_ALPHA_SATURATE ||
            output->alpha.dst == IR_BLEND_SRC_ALPHA_SATURATE);
}

/* One output cannot hold both the alpha to blend by and another to store. */
static bool needs_two_passes(const struct ir_pipeline *pipeline, bool target_has_alpha)
{
    return !gl_has.dual_source && pipeline->shading.alpha_select != IR_ALPHA_SOURCE &&
           blends_by_source_alpha(&pipeline->output) && target_has_alpha &&
           pipeline->output.channel_mask & IR_ALPHA;
}

/* Whether a triangle's colour depends on what the second pass of an earlier one writes. */
static bool passes_must_alternate(const struct ir_pipeline *pipeline)
{
    return pipeline->tests.depth_write || ir_writes_stencil(&pipeline->tests) ||
           color_blend_uses(&pipeline->output, IR_BLEND_DST_ALPHA, IR_BLEND_INV_DST_ALPHA);
}

/* Clamping at the corners is exact for every other triangle. */
static bool crosses_depth_range(const uint8_t *corners, size_t stride)
{
    float low = FLT_MAX;
    float high = -FLT_MAX;
    for (size_t i = 0; i < 3; i++) {
        float z;
        memcpy(&z, corners + i * stride + offsetof(struct ir_vertex, z), sizeof z);
        low = z < low ? z : low;
        high = z > high ? z : high;
    }
    return (low < 0 && high > 0) || (low < 1 && high > 1);
}

/* A shader that writes depth is slow, and may round differently. So each triangle gets the way that
 * it needs, whatever its neighbours, and a second pass over it finds equal depths. */
static void end_where_crossing_changes(struct draw_part *part, const uint8_t *vertices,
                                       size_t stride)
{
    const uint8_t *first = vertices + part->first * stride;
    part->clamps_depth = crosses_depth_range(first, stride);
    uint32_t count = 3;
    while (count < part->count &&
           crosses_depth_range(first + count * stride, stride) == part->clamps_depth)
        count += 3;
    part->count = count;
}

bool draw_part_next(struct draw_part *part, const struct ir_state *state, bool target_has_alpha,
                    const uint8_t *vertices, uint32_t vertex_count)
{
    if (part->channels == CHANNELS_COLOR) {
        part->channels = CHANNELS_ALPHA;
        return true;
    }
    uint32_t first = part->first + part->count;
    if (vertex_count - first < 3)
        return false;

    const struct ir_pipeline *pipeline = &state->pipeline;
    *part = (struct draw_part){.first = first, .count = (vertex_count - first) / 3 * 3};
    if (lacks_blend_factor(&pipeline->output)) {
        part->blends = true;
        part->count = 3;
    } else if (needs_two_passes(pipeline, target_has_alpha)) {
        part->channels = CHANNELS_COLOR;
        if (passes_must_alternate(pipeline))
            part->count = 3;
    }
    if (!gl_has.depth_clamp && ir_uses_depth(&pipeline->tests) && !pipeline->shading.depth_from_rhw)
        end_where_crossing_changes(part, vertices, ir_vertex_stride(state->attributes));
    return true;
}

void draw_part_adapt(const struct draw_part *part, struct variant *variant, struct raster *raster)
{
    variant->clamps_depth = part->clamps_depth;
    if (gl_has.dual_source)
        return;
    variant->gives_own_alpha = raster->source_alpha == ALPHA_IN_SECOND_OUTPUT &&
                               part->channels != CHANNELS_ALPHA &&
                               blends_by_source_alpha(&raster->output);
    raster->source_alpha = ALPHA_IN_FIRST_OUTPUT;
    if (part->blends) {
        variant->blends = variant->reads_target = true;
        variant->color_blend = raster->output.color;
        variant->alpha_blend = raster->output.alpha;
        raster->output = (struct ir_output){.channel_mask = raster->output.channel_mask};
    }
    if (part->channels == CHANNELS_ALPHA)
        raster->output.channel_mask = IR_ALPHA;
    if (part->channels == CHANNELS_COLOR) {
        raster->output.channel_mask &= (uint8_t)~IR_ALPHA;
        raster->tests.depth_write = false;
        raster->tests.stencil_write_mask = 0;
    }
}
