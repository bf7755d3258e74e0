#include "front_cif/pipeline.h"

#include <math.h>

#include "core/ir/combiners.h"
#include "core/settings/settings.h"

/* --- Sampling --- */

static const struct {
    uint8_t min, mag, mip;
} filters[C3D_ETFILT_NUM] = {
    [C3D_ETFILT_MINPNT_MAGPNT] = {IR_NEAREST, IR_NEAREST, IR_MIP_NEAREST},
    [C3D_ETFILT_MINPNT_MAG2BY2] = {IR_NEAREST, IR_LINEAR, IR_MIP_NEAREST},
    [C3D_ETFILT_MIN2BY2_MAG2BY2] = {IR_LINEAR, IR_LINEAR, IR_MIP_NEAREST},
    [C3D_ETFILT_MIPLIN_MAGPNT] = {IR_NEAREST, IR_NEAREST, IR_MIP_LINEAR},
    [C3D_ETFILT_MIPLIN_MAG2BY2] = {IR_NEAREST, IR_LINEAR, IR_MIP_LINEAR},
    [C3D_ETFILT_MIPTRI_MAG2BY2] = {IR_LINEAR, IR_LINEAR, IR_MIP_LINEAR},
    [C3D_ETFILT_MIN2BY2_MAGPNT] = {IR_LINEAR, IR_NEAREST, IR_MIP_NEAREST},
};

/* The chip turns to the next level when a pixel's stride passes 1 + bias / 16 texels. The IR's
 * nearest level would turn half a level later. The margin keeps a stride of exactly 1 on level 0.
 */
static float lod_bias(uintptr_t bias, enum ir_mip_filter mip)
{
    const float margin = 1.0F / 64;
    float blended = bias ? -log2f(1 + (float)bias / 16) : 0;
    bool picks_one = mip == IR_MIP_NEAREST && setting(SETTING_FILTER) != FORCE_TRILINEAR;
    return picks_one ? blended + 0.5F - margin : blended;
}

struct ir_sampler cif_sampler(const struct cif_context *context, const struct cif_texture *texture,
                              int unit)
{
    const uintptr_t *states = context->states;
    uintptr_t filter = states[unit ? C3D_ERS_COMPOSITE_FILTER : C3D_ERS_TMAP_FILTER];
    struct ir_sampler sampler = {
        .min = filters[filter].min,
        .mag = filters[filter].mag,
        .wrap_s = texture->clamps_s ? IR_WRAP_EDGE : IR_WRAP_REPEAT,
        .wrap_t = texture->clamps_t ? IR_WRAP_EDGE : IR_WRAP_REPEAT,
    };
    if (unit)
        return sampler;

    if (texture->level_count > 1) {
        sampler.mip = filters[filter].mip;
        sampler.lod_bias = lod_bias(states[C3D_ERS_LOD_BIAS_LEVEL], sampler.mip);
    }
    if (states[C3D_ERS_TMAP_TEXOP] == C3D_ETEXOP_CHROMAKEY)
        sampler.key = texture->chroma_key;
    else if (states[C3D_ERS_TMAP_TEXOP] == C3D_ETEXOP_ALPHA_MASK)
        sampler.key = texture->alpha_mask;
    return sampler;
}

/* --- Colour --- */

static void add_stage(struct ir_pipeline *pipeline, enum ir_combine_op op, unsigned a, unsigned b,
                      unsigned c)
{
    pipeline->shading.stages[pipeline->shading.stage_count++].color = ir_combine(op, a, b, c);
}

/* For the stage that is added next. */
static void set_constant(struct ir_pipeline *pipeline, struct color color)
{
    pipeline->constants.stage[pipeline->shading.stage_count] = color;
}

static void add_lighting(struct ir_pipeline *pipeline, uintptr_t light, enum ir_operand texel)
{
    if (light == C3D_ETL_MODULATE)
        add_stage(pipeline, IR_MODULATE, texel, IR_DIFFUSE, 0);
    else if (light == C3D_ETL_ALPHA_DECAL)
        add_stage(pipeline, IR_INTERPOLATE, texel, IR_DIFFUSE, IR_TEXTURE0 | IR_ALPHA_OF);
    else
        add_stage(pipeline, IR_SELECT, texel, 0, 0);
}

static void add_composite(struct ir_pipeline *pipeline, const struct cif_context *context)
{
    const uintptr_t *states = context->states;
    if (states[C3D_ERS_COMPOSITE_FNC] == C3D_ETEXCOMPFCN_ADD_SPEC) {
        add_stage(pipeline, IR_MULTIPLY_ADD, IR_TEXTURE0, IR_DIFFUSE, IR_TEXTURE1);
        return;
    }
    if (states[C3D_ERS_COMPOSITE_FNC] == C3D_ETEXCOMPFCN_MOD) {
        add_stage(pipeline, IR_MODULATE, IR_TEXTURE0, IR_TEXTURE1, 0);
    } else {
        set_constant(pipeline, (struct color){.a = (float)states[C3D_ERS_COMPOSITE_FACTOR] / 16});
        add_stage(pipeline, IR_INTERPOLATE, IR_TEXTURE1, IR_TEXTURE0,
                  (context->factor_from_alpha ? IR_TEXTURE1 : IR_CONSTANT) | IR_ALPHA_OF);
    }
    add_lighting(pipeline, states[C3D_ERS_TMAP_LIGHT], IR_PREVIOUS);
}

/* As stages, fog needs no attribute beyond the diffuse alpha that it is made from. */
static void add_specular_and_fog(struct ir_pipeline *pipeline, const uintptr_t *states)
{
    if (states[C3D_ERS_SPECULAR_EN] && states[C3D_ERS_VERTEX_TYPE] == C3D_EV_TLVERTEX)
        add_stage(pipeline, IR_ADD, IR_PREVIOUS, IR_SPECULAR, 0);
    if (states[C3D_ERS_FOG_EN]) {
        set_constant(pipeline, color_from_rgba8((rgba8)states[C3D_ERS_FG_CLR]));
        add_stage(pipeline, IR_INTERPOLATE, IR_PREVIOUS, IR_CONSTANT, IR_DIFFUSE | IR_ALPHA_OF);
    }
}

/* --- Tests and blending --- */

/* C3D_EZCMP and C3D_EACMP agree. */
static const uint8_t comparisons[C3D_EZCMP_MAX] = {
    IR_NEVER, IR_LESS, IR_LEQUAL, IR_EQUAL, IR_GEQUAL, IR_GREATER, IR_NOTEQUAL, IR_ALWAYS,
};

static const uint8_t source_factors[C3D_EASRC_NUM] = {
    IR_BLEND_ZERO,      IR_BLEND_ONE,           IR_BLEND_DST_COLOR, IR_BLEND_INV_DST_COLOR,
    IR_BLEND_SRC_ALPHA, IR_BLEND_INV_SRC_ALPHA, IR_BLEND_DST_ALPHA, IR_BLEND_INV_DST_ALPHA,
};

static const uint8_t destination_factors[C3D_EADST_NUM] = {
    IR_BLEND_ZERO,      IR_BLEND_ONE,           IR_BLEND_SRC_COLOR, IR_BLEND_INV_SRC_COLOR,
    IR_BLEND_SRC_ALPHA, IR_BLEND_INV_SRC_ALPHA, IR_BLEND_DST_ALPHA, IR_BLEND_INV_DST_ALPHA,
};

static const uint8_t alpha_selections[] = {
    [C3D_EASEL_ZERO] = IR_ALPHA_ZERO,       [C3D_EASEL_ONE] = IR_ALPHA_ONE,
    [C3D_EASEL_SRCALPHA] = IR_ALPHA_SOURCE, [C3D_EASEL_INVSRCALPHA] = IR_ALPHA_ONE_MINUS_SOURCE,
    [C3D_EASEL_DSTALPHA] = IR_ALPHA_TARGET, [C3D_EASEL_INVDSTALPHA] = IR_ALPHA_ONE_MINUS_TARGET,
};

/* Fog takes the blender over. */
static struct ir_output blending(const uintptr_t *states)
{
    bool writes_alpha = states[C3D_ERS_ALPHA_DST_TEST_ENABLE];
    struct ir_output output = {
        .channel_mask = IR_RED | IR_GREEN | IR_BLUE | (writes_alpha ? IR_ALPHA : 0),
        .bit_mask = 0xFF,
    };
    if (!states[C3D_ERS_FOG_EN]) {
        output.merge = IR_MERGE_BLEND;
        output.color = (struct ir_blend){source_factors[states[C3D_ERS_ALPHA_SRC]],
                                         destination_factors[states[C3D_ERS_ALPHA_DST]]};
        output.alpha = (struct ir_blend){IR_BLEND_ONE, IR_BLEND_ZERO};
    }
    return output;
}

static bool is_source_alpha(uint8_t factor)
{
    return factor == IR_BLEND_SRC_ALPHA || factor == IR_BLEND_INV_SRC_ALPHA;
}

/* The destination alpha test takes a texel's alpha whatever the texel op. A fragment has only one
 * alpha, so a blend that needs the shade's keeps it. */
static bool alpha_is_the_texels(const uintptr_t *states, struct ir_blend blend)
{
    return states[C3D_ERS_TMAP_TEXOP] == C3D_ETEXOP_ALPHA ||
           (states[C3D_ERS_ALPHA_DST_TEST_ENABLE] && !is_source_alpha(blend.src) &&
            !is_source_alpha(blend.dst));
}

/* The 8-bit comparison with 128 that equals a comparison of the top bit with 0 or 1. */
static uint8_t comparison_of_top_bit(uintptr_t function, uintptr_t reference)
{
    static const uint8_t equivalents[2][C3D_EACMP_MAX] = {
        {IR_NEVER, IR_NEVER, IR_LESS, IR_LESS, IR_ALWAYS, IR_GEQUAL, IR_GEQUAL, IR_ALWAYS},
        {IR_NEVER, IR_LESS, IR_ALWAYS, IR_GEQUAL, IR_GEQUAL, IR_NEVER, IR_LESS, IR_ALWAYS},
    };
    return equivalents[reference][function];
}

/* The reference is in the target's own alpha bits. */
static void set_alpha_test(struct ir_pipeline *pipeline, const uintptr_t *states,
                           pixel_format target)
{
    uintptr_t function = states[C3D_ERS_ALPHA_DST_TEST_FNC];
    uintptr_t reference = states[C3D_ERS_ALPHA_DST_REFERENCE];
    bool one_bit = (target == FORMAT_ARGB1555 || target == FORMAT_XRGB1555) && reference <= 1;
    pipeline->shading.alpha_select = alpha_selections[states[C3D_ERS_ALPHA_DST_WRITE_SELECT]];
    pipeline->shading.alpha_test =
        one_bit ? comparison_of_top_bit(function, reference) : comparisons[function];
    pipeline->constants.alpha_reference = (float)(one_bit ? 128 : reference) / 255;
}

void cif_pipeline_set(struct ir_pipeline *pipeline, const struct cif_context *context,
                      int unit_count, pixel_format target)
{
    const uintptr_t *states = context->states;
    pipeline->shading = (struct ir_shading){.dither = (uint8_t)states[C3D_ERS_DITHER_EN]};
    pipeline->output = blending(states);

    if (unit_count == CIF_UNITS)
        add_composite(pipeline, context);
    else if (unit_count)
        add_lighting(pipeline, states[C3D_ERS_TMAP_LIGHT], IR_TEXTURE0);
    if (unit_count && alpha_is_the_texels(states, pipeline->output.color))
        pipeline->shading.stages[0].alpha = (struct ir_combiner){.op = IR_SELECT, .a = IR_TEXTURE0};
    add_specular_and_fog(pipeline, states);

    if (states[C3D_ERS_ALPHA_DST_TEST_ENABLE])
        set_alpha_test(pipeline, states, target);
    pipeline->tests = (struct ir_depth_stencil){0};
    if (states[C3D_ERS_Z_MODE] != C3D_EZMODE_OFF) {
        pipeline->tests.depth_test = comparisons[states[C3D_ERS_Z_CMP_FNC]];
        pipeline->tests.depth_write = states[C3D_ERS_Z_MODE] == C3D_EZMODE_TESTON_WRITEZ;
    }
}
