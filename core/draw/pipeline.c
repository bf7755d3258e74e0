#include "core/draw/pipeline.h"

#include "core/ir/combiners.h"
#include "core/settings/settings.h"

/* Gives a bit for each source that the combiner reads. */
static unsigned simplify_combiner(struct ir_combiner *combiner)
{
    static const uint8_t operand_counts[IR_COMBINE_OP_COUNT] = {
        [IR_SELECT] = 1,     [IR_MODULATE] = 2,    [IR_ADD] = 2,          [IR_SUBTRACT] = 2,
        [IR_ADD_SIGNED] = 2, [IR_INTERPOLATE] = 3, [IR_MULTIPLY_ADD] = 3, [IR_DOT3] = 2,
    };
    if (operand_counts[combiner->op] < 3)
        combiner->c = IR_PREVIOUS;
    if (operand_counts[combiner->op] < 2)
        combiner->b = IR_PREVIOUS;
    return ir_sources_of(combiner);
}

static unsigned simplify_stages(struct ir_shading *shading, struct ir_constants *constants)
{
    unsigned all_sources = 0;
    for (int i = 0; i < IR_STAGES; i++) {
        struct ir_stage *stage = &shading->stages[i];
        unsigned sources = 0;
        if (i < shading->stage_count)
            sources = simplify_combiner(&stage->color) | simplify_combiner(&stage->alpha);
        else
            *stage = (struct ir_stage){0};
        if (!(sources >> IR_CONSTANT & 1))
            constants->stage[i] = (struct color){0};
        all_sources |= sources;
    }
    return all_sources;
}

static void simplify_sampler(struct ir_sampler *sampler)
{
    if (sampler->key.mode == IR_KEY_OFF)
        sampler->key = (struct ir_key){0};
    if (sampler->wrap_s != IR_WRAP_BORDER && sampler->wrap_t != IR_WRAP_BORDER)
        sampler->border = 0;
    if (sampler->lod_bias != 0)
        sampler->lod_bias = clamp_float(sampler->lod_bias, -16, 16);
}

static void simplify_fog(struct ir_shading *shading, struct ir_constants *constants)
{
    if (shading->fog_mode == IR_FOG_OFF) {
        constants->fog_color = (struct color){0};
        shading->fog_distance = IR_DISTANCE_FROM_RHW;
    }
    if (shading->fog_mode == IR_FOG_FACTOR)
        shading->fog_distance = IR_DISTANCE_FROM_FOG;
    if (shading->fog_mode != IR_FOG_LINEAR)
        constants->fog_start = constants->fog_end = 0;
    if (shading->fog_mode < IR_FOG_EXP)
        constants->fog_density = 0;
}

static void simplify_tests(struct ir_depth_stencil *tests, pixel_format depth)
{
    if (depth == FORMAT_NONE) {
        *tests = (struct ir_depth_stencil){0};
    } else if (!ir_uses_stencil(tests) || !format_info(depth)->fields[1].bits) {
        *tests = (struct ir_depth_stencil){.depth_test = tests->depth_test,
                                           .depth_write = tests->depth_write};
    }
}

static uint8_t with_opaque_target(uint8_t factor)
{
    if (factor == IR_BLEND_DST_ALPHA)
        return IR_BLEND_ONE;
    if (factor == IR_BLEND_INV_DST_ALPHA || factor == IR_BLEND_SRC_ALPHA_SATURATE)
        return IR_BLEND_ZERO;
    return factor;
}

static bool replaces(struct ir_blend blend)
{
    return blend.src == IR_BLEND_ONE && blend.dst == IR_BLEND_ZERO;
}

static bool keeps(struct ir_blend blend)
{
    return blend.src == IR_BLEND_ZERO && blend.dst == IR_BLEND_ONE;
}

static void simplify_output(struct ir_output *output, bool target_has_alpha)
{
    if (!target_has_alpha) {
        output->color = (struct ir_blend){with_opaque_target(output->color.src),
                                          with_opaque_target(output->color.dst)};
        output->alpha = output->color;
        output->channel_mask |= IR_ALPHA;
    }
    if (output->merge == IR_MERGE_BLEND && keeps(output->color) && keeps(output->alpha)) {
        output->merge = IR_MERGE_REPLACE;
        output->channel_mask = 0;
    }
    if ((output->merge == IR_MERGE_BLEND && replaces(output->color) && replaces(output->alpha)) ||
        (output->merge == IR_MERGE_LOGIC && output->logic == IR_LOGIC_COPY))
        output->merge = IR_MERGE_REPLACE;
    if (output->merge != IR_MERGE_BLEND)
        output->color = output->alpha = (struct ir_blend){0};
    if (output->merge != IR_MERGE_LOGIC)
        output->logic = 0;
}

static bool gains_from_dither(pixel_format color)
{
    const struct format_info *info = format_info(color);
    return info->kind == KIND_DIRECT && info->fields[0].bits && info->fields[0].bits < 8 &&
           setting(SETTING_DITHER);
}

struct pipeline_needs pipeline_simplify(struct ir_pipeline *pipeline, pixel_format color,
                                        pixel_format depth)
{
    struct ir_shading *shading = &pipeline->shading;
    unsigned sources = simplify_stages(shading, &pipeline->constants);
    for (int unit = 0; unit < IR_UNITS; unit++)
        simplify_sampler(&pipeline->samplers[unit]);
    simplify_fog(shading, &pipeline->constants);
    simplify_tests(&pipeline->tests, depth);
    simplify_output(&pipeline->output, format_has_alpha(color));

    if (shading->alpha_test == IR_ALWAYS)
        pipeline->constants.alpha_reference = 0;
    if (shading->alpha_select >= IR_ALPHA_TARGET && !format_has_alpha(color))
        shading->alpha_select =
            shading->alpha_select == IR_ALPHA_TARGET ? IR_ALPHA_ONE : IR_ALPHA_ZERO;
    shading->dither = shading->dither && gains_from_dither(color);
    shading->depth_from_rhw = shading->depth_from_rhw && ir_uses_depth(&pipeline->tests);

    unsigned units = sources >> IR_TEXTURE0;
    for (int unit = 0; unit < IR_UNITS; unit++) {
        if (units >> unit & 1 && pipeline->samplers[unit].compare)
            sources |= 1U << IR_TINT;
    }
    bool needs_specular = (sources >> IR_SPECULAR & 1) || shading->add_specular ||
                          shading->fog_distance == IR_DISTANCE_FROM_FOG;
    return (struct pipeline_needs){
        .units = units,
        .attributes = IR_ATTRIBUTES_ALWAYS | units << IR_ATTRIBUTE_TEX0 |
                      (unsigned)needs_specular << IR_ATTRIBUTE_SPECULAR |
                      (sources >> IR_TINT & 1) << IR_ATTRIBUTE_TINT,
        .depth_surface = ir_uses_depth(&pipeline->tests) || ir_uses_stencil(&pipeline->tests),
    };
}
