/* RAVE's shading rules, as rows of the IR's pipeline. */
#include "core/ir/combiners.h"
#include "core/settings/settings.h"
#include "front_rave/engine/brush.h"

/* For kQAZFunction, and for kQAAlphaTest, whose numbers are the same. */
static const uint8_t comparisons[] = {
    [kQAZFunction_None] = IR_ALWAYS, [kQAZFunction_LT] = IR_LESS,
    [kQAZFunction_EQ] = IR_EQUAL,    [kQAZFunction_LE] = IR_LEQUAL,
    [kQAZFunction_GT] = IR_GREATER,  [kQAZFunction_NE] = IR_NOTEQUAL,
    [kQAZFunction_GE] = IR_GEQUAL,   [kQAZFunction_True] = IR_ALWAYS,
    [kQAZFunction_False] = IR_NEVER,
};

/* --- Samplers --- */

/* The base texture and the layers have the same tags under other numbers. */
struct sampler_tags {
    unsigned filter, mag, min, wrap_u, wrap_v, border_alpha, bias;
};

static const struct sampler_tags base_tags = {
    kQATag_TextureFilter,  kQATagGL_TextureMagFilter, kQATagGL_TextureMinFilter,
    kQATagGL_TextureWrapU, kQATagGL_TextureWrapV,     kQATagGL_TextureBorder_a,
    kQATag_MipmapBias,
};

static const struct sampler_tags layer_tags = {
    kQATag_MultiTextureFilter,     kQATag_MultiTextureMagFilter, kQATag_MultiTextureMinFilter,
    kQATag_MultiTextureWrapU,      kQATag_MultiTextureWrapV,     kQATag_MultiTextureBorder_a,
    kQATag_MultiTextureMipmapBias,
};

/* kQAGL_Clamp repeats the edge, unless the program has chosen a colour for the border. */
static uint8_t wrap_of(uint64_t wrap, rgba8 border)
{
    if (wrap == kQAGL_Repeat || wrap == OPENGL_REPEAT)
        return IR_WRAP_REPEAT;
    bool bordered = wrap == OPENGL_CLAMP_TO_BORDER || (border && wrap != OPENGL_CLAMP_TO_EDGE);
    return bordered ? IR_WRAP_BORDER : IR_WRAP_EDGE;
}

static struct ir_sampler sampler_of(const struct rave_tags *tags, int unit)
{
    const struct sampler_tags *names = unit ? &layer_tags : &base_tags;
    int layer = unit ? unit - 1 : 0;
    uint32_t quality = (uint32_t)rave_slot(tags, layer, names->filter);
    uint64_t mag = rave_slot(tags, layer, names->mag);
    uint64_t min = rave_slot(tags, layer, names->min);
    rgba8 border = rgba8_from_color(rave_color(tags, layer, names->border_alpha));

    /* Every GL filter that is linear within a level has an odd number. */
    struct ir_sampler sampler = {
        .mag = mag & RAVE_OVERRULED ? quality != kQATextureFilter_Fast : mag & 1,
        .min = min & RAVE_OVERRULED ? quality != kQATextureFilter_Fast : min & 1,
        .mip = quality == kQATextureFilter_Best ? IR_MIP_LINEAR : IR_MIP_NEAREST,
        .wrap_s = wrap_of(rave_slot(tags, layer, names->wrap_u), border),
        .wrap_t = wrap_of(rave_slot(tags, layer, names->wrap_v), border),
        .gather = rave_int(tags, TP_RAVE_TAG_FETCH4 + (unsigned)unit) == TP_FETCH4_ENABLE,
        /* The bias is the fraction of a level at which the next takes over. */
        .lod_bias = 0.5F - clamp_float(rave_layer_float(tags, layer, names->bias), 0, 1),
        .border = border,
    };
    if (min == OPENGL_NEAREST || min == OPENGL_LINEAR)
        sampler.mip = IR_MIP_NONE;
    else if (min >= OPENGL_NEAREST_MIPMAP_NEAREST && min <= OPENGL_LINEAR_MIPMAP_LINEAR)
        sampler.mip = min >= OPENGL_NEAREST_MIPMAP_LINEAR ? IR_MIP_LINEAR : IR_MIP_NEAREST;
    return sampler;
}

static struct ir_key key_of(const struct rave_tags *tags, struct rave_image_traits traits)
{
    if (traits.is_mask)
        return ir_key_matching(0, rgba8_make(0, 0, 0, 255));
    struct color key = {rave_float(tags, kQATag_Chromakey_r), rave_float(tags, kQATag_Chromakey_g),
                        rave_float(tags, kQATag_Chromakey_b), 0};
    return traits.key_bits ? ir_key_matching(rgba8_from_color(key), traits.key_bits)
                           : (struct ir_key){0};
}

/* Filtering would spread the colour of a cut-out's holes over its edge. */
static void hide_holes(struct rave_brush *brush, int unit)
{
    struct ir_key *key = &brush->painter.pipeline.samplers[unit].key;
    if (!brush->traits[unit].opacity.cuts_out)
        return;
    if (key->mode == IR_KEY_OFF)
        *key = ir_key_matching(0, rgba8_make(0, 0, 0, 255));
    key->mode = IR_KEY_CLEAR_INSIDE;
}

/* --- Combiners --- */

/* Alpha fog takes the vertex's alpha for itself. */
static uint8_t vertex_alpha(const struct rave_tags *tags)
{
    return rave_int(tags, kQATag_FogMode) == kQAFogMode_Alpha ? IR_ONE : IR_DIFFUSE;
}

/* The diffuse colour is kd, but for a decal, where it is the vertex's own and kd is the tint. */
static void shade_base(struct rave_brush *brush, const struct rave_tags *tags)
{
    struct ir_pipeline *pipeline = &brush->painter.pipeline;
    uint32_t op = rave_int(tags, kQATag_TextureOp);
    struct ir_combiner alpha = ir_combine(IR_MODULATE, IR_TEXTURE0, vertex_alpha(tags), 0);
    struct ir_combiner lit = ir_combine(IR_MODULATE, IR_TEXTURE0, IR_DIFFUSE, 0);
    lit.shift = rave_int(tags, kATIModulate2x) != 0;

    if (op & kQATextureOp_Blend) {
        *ir_add_stage(pipeline, ir_mix(IR_DIFFUSE, IR_CONSTANT, IR_TEXTURE0), alpha) =
            rave_color(tags, 0, kQATagGL_TextureEnvColor_a);
    } else if (op & kQATextureOp_Decal) {
        brush->is_decal = true;
        ir_add_stage(pipeline, ir_mix(IR_DIFFUSE, IR_TEXTURE0, IR_TEXTURE0 | IR_ALPHA_OF),
                     ir_select(vertex_alpha(tags)));
        lit.a = IR_PREVIOUS;
        lit.b = IR_TINT;
        if (op & kQATextureOp_Modulate)
            ir_add_stage(pipeline, lit, ir_select(IR_PREVIOUS));
    } else {
        pipeline->shading.overbright = (op & kQATextureOp_Modulate) != 0;
        ir_add_stage(pipeline, op & kQATextureOp_Modulate ? lit : ir_select(IR_TEXTURE0), alpha);
    }
    pipeline->shading.add_specular = (op & kQATextureOp_Highlight) != 0;

    struct ir_sampler *sampler = &pipeline->samplers[0];
    *sampler = sampler_of(tags, 0);
    sampler->lod_bias += clamp_float(rave_float(tags, kATILodBias), -16, 16);
    sampler->key = key_of(tags, brush->traits[0]);
    if (op & kQATextureOp_Shrink)
        sampler->wrap_s = sampler->wrap_t = IR_WRAP_EDGE;
    if (brush->is_decal)
        hide_holes(brush, 0);
    brush->alpha_units = !brush->is_decal;
    brush->transparency.shows_alpha_0 =
        !(op & ~(uint32_t)kQATextureOp_Shrink) && setting(SETTING_RAVE_ZERO_ALPHA);
}

int rave_layer_count(const struct rave_tags *tags)
{
    return max_int((int)rave_int(tags, kQATag_MultiTextureEnable),
                   rave_int(tags, kATICompositing) != 0);
}

static uint32_t layer_op(const struct rave_tags *tags, int layer)
{
    if (layer > 0 || !rave_int(tags, kATICompositing))
        return (uint32_t)rave_slot(tags, layer, kQATag_MultiTextureOp);
    uint32_t function = rave_int(tags, kATICompositingFunc);
    if (function == kQATIComposeFunctionBlend)
        return rave_int(tags, kATICompositingAlpha) ? kQAMultiTexture_BlendAlpha
                                                    : kQAMultiTexture_Fixed;
    return function == kQATIComposeFunctionModulate ? kQAMultiTexture_Modulate
                                                    : kQAMultiTexture_Add;
}

static void shade_layer(struct rave_brush *brush, const struct rave_tags *tags, int layer)
{
    struct ir_pipeline *pipeline = &brush->painter.pipeline;
    uint8_t texel = (uint8_t)(IR_TEXTURE1 + layer);
    const struct ir_combiner colors[] = {
        [kQAMultiTexture_Add] = ir_combine(IR_ADD, IR_PREVIOUS, texel, 0),
        [kQAMultiTexture_Modulate] = ir_combine(IR_MODULATE, IR_PREVIOUS, texel, 0),
        [kQAMultiTexture_BlendAlpha] = ir_mix(IR_PREVIOUS, texel, texel | IR_ALPHA_OF),
        [kQAMultiTexture_Fixed] = ir_mix(IR_PREVIOUS, texel, IR_CONSTANT | IR_ALPHA_OF),
    };
    uint32_t op = layer_op(tags, layer);
    struct ir_combiner alpha = op == kQAMultiTexture_Modulate ? colors[op] : ir_select(IR_PREVIOUS);
    ir_add_stage(pipeline, colors[op], alpha)->a =
        clamp_float(rave_layer_float(tags, layer, kQATag_MultiTextureFactor), 0, 1);
    pipeline->samplers[1 + layer] = sampler_of(tags, 1 + layer);
    brush->alpha_units |= (unsigned)(op == kQAMultiTexture_Modulate) << (1 + layer);
    if (op == kQAMultiTexture_BlendAlpha)
        hide_holes(brush, 1 + layer);
}

static void shade_textured(struct rave_brush *brush, const struct rave_tags *tags)
{
    struct ir_pipeline *pipeline = &brush->painter.pipeline;
    shade_base(brush, tags);
    pipeline->samplers[0].compare = brush->traits[0].compares;
    for (int unit = 1; unit <= brush->layer_count; unit++) {
        if (brush->traits[unit].is_present)
            shade_layer(brush, tags, unit - 1);
        pipeline->samplers[unit].compare = brush->traits[unit].compares;
    }
}

static void shade_bitmap(struct rave_brush *brush, const struct rave_tags *tags)
{
    struct ir_pipeline *pipeline = &brush->painter.pipeline;
    bool is_mask = brush->traits[0].is_mask;
    struct ir_combiner color =
        is_mask ? ir_combine(IR_MODULATE, IR_TEXTURE0, IR_DIFFUSE, 0) : ir_select(IR_TEXTURE0);
    ir_add_stage(pipeline, color, color);
    brush->alpha_units = 1;

    bool scaled =
        rave_float(tags, kQATag_BitmapScale_x) != 1 || rave_float(tags, kQATag_BitmapScale_y) != 1;
    uint8_t filter =
        scaled && rave_int(tags, kQATag_BitmapFilter) != kQAFilter_Fast ? IR_LINEAR : IR_NEAREST;
    pipeline->samplers[0] = (struct ir_sampler){
        .min = filter,
        .mag = filter,
        .wrap_s = IR_WRAP_EDGE,
        .wrap_t = IR_WRAP_EDGE,
        .key = key_of(tags, brush->traits[0]),
    };
}

/* --- After the combiners --- */

static void set_fog(struct ir_pipeline *pipeline, const struct rave_tags *tags)
{
    static const uint8_t modes[] = {
        [kQAFogMode_None] = IR_FOG_OFF,
        [kQAFogMode_Alpha] = IR_FOG_FACTOR,
        [kQAFogMode_Linear] = IR_FOG_LINEAR,
        [kQAFogMode_Exponential] = IR_FOG_EXP,
        [kQAFogMode_ExponentialSquared] = IR_FOG_EXP2,
    };
    pipeline->shading.fog_mode = modes[rave_int(tags, kQATag_FogMode)];
    pipeline->constants.fog_color = rave_color(tags, 0, kQATag_FogColor_a);
    pipeline->constants.fog_start = rave_float(tags, kQATag_FogStart);
    pipeline->constants.fog_end = rave_float(tags, kQATag_FogEnd);
    pipeline->constants.fog_density = rave_float(tags, kQATag_FogDensity);

    /* Through QuickDraw 3D, Bugdom asks for a density that would hide all but the nearest fiftieth
     * of its range. Other engines give it linear fog. */
    const struct ir_constants *fog = &pipeline->constants;
    if (pipeline->shading.fog_mode >= IR_FOG_EXP && fog->fog_start < fog->fog_end &&
        fog->fog_density * fog->fog_end >= 256)
        pipeline->shading.fog_mode = IR_FOG_LINEAR;
}

static void set_alpha_test(struct rave_brush *brush, const struct rave_tags *tags)
{
    uint32_t function = rave_int(tags, kQATag_AlphaTestFunc);
    float reference = rave_float(tags, kQATag_AlphaTestRef);
    if (rave_int(tags, kATIAlphaTestEnable)) {
        function = rave_int(tags, kATIAlphaTestFunc);
        reference = (float)rave_int(tags, kATIAlphaTestRef) / UINT8_MAX;
    }
    brush->painter.pipeline.shading.alpha_test = comparisons[function];
    brush->painter.pipeline.constants.alpha_reference = clamp_float(reference, 0, 1);
}

/* Games draw foliage and fences as cut-outs, with no alpha test. By the formulas alone, the holes
 * would hide what is drawn behind them later, and add their colour to it. Where alpha plays no part
 * there are no holes, and other factors may give them a use. */
static void cut_holes(struct rave_brush *brush)
{
    struct ir_shading *shading = &brush->painter.pipeline.shading;
    struct ir_blend blend = brush->painter.pipeline.output.color;
    uint8_t test = shading->alpha_test;
    bool wants_holes_drawn = test == IR_LESS || test == IR_LEQUAL || test == IR_EQUAL;
    bool is_blended = (blend.src == IR_BLEND_SRC_ALPHA && blend.dst == IR_BLEND_ONE) ||
                      blend.dst == IR_BLEND_INV_SRC_ALPHA;
    if (!(brush->alpha_units & 1) || !brush->traits[0].opacity.cuts_out || wants_holes_drawn)
        return;
    if (is_blended)
        shading->cut_out = blend.src == IR_BLEND_SRC_ALPHA ? IR_CUT_HOLES : IR_CUT_AND_FADE;
    if (is_blended || test != IR_ALWAYS || shading->alpha_to_coverage)
        hide_holes(brush, 0);
}

static struct ir_depth_stencil tests_of(const struct rave_tags *tags)
{
    _Static_assert((int)TP_STENCIL_INVERT == IR_STENCIL_INVERT, "stencil ops have the IR's order");
    uint32_t depth = rave_int(tags, kQATag_ZFunction);
    uint32_t stencil = rave_int(tags, TP_RAVE_TAG_STENCIL_FUNCTION);
    return (struct ir_depth_stencil){
        .depth_test = comparisons[depth],
        .depth_write = depth != kQAZFunction_None && rave_int(tags, kQATag_ZBufferMask) &&
                       rave_int(tags, kATIEnableZWrite),
        .stencil_test = comparisons[stencil],
        .stencil_reference = (uint8_t)rave_int(tags, TP_RAVE_TAG_STENCIL_REFERENCE),
        .stencil_read_mask = UINT8_MAX,
        .stencil_write_mask = stencil == kQAZFunction_None ? 0 : UINT8_MAX,
        .on_stencil_fail = (uint8_t)rave_int(tags, TP_RAVE_TAG_STENCIL_FAIL),
        .on_depth_fail = (uint8_t)rave_int(tags, TP_RAVE_TAG_STENCIL_DEPTH_FAIL),
        .on_pass = (uint8_t)rave_int(tags, TP_RAVE_TAG_STENCIL_PASS),
    };
}

void rave_blend_over(struct ir_output *output, bool premultiplied)
{
    output->merge = IR_MERGE_BLEND;
    output->color = (struct ir_blend){premultiplied ? IR_BLEND_ONE : IR_BLEND_SRC_ALPHA,
                                      IR_BLEND_INV_SRC_ALPHA};
    output->alpha = (struct ir_blend){IR_BLEND_ONE, IR_BLEND_INV_SRC_ALPHA};
}

static uint8_t factor_of(uint32_t number)
{
    static const uint8_t factors[] = {
        IR_BLEND_SRC_COLOR,     IR_BLEND_INV_SRC_COLOR, IR_BLEND_SRC_ALPHA,
        IR_BLEND_INV_SRC_ALPHA, IR_BLEND_DST_ALPHA,     IR_BLEND_INV_DST_ALPHA,
        IR_BLEND_DST_COLOR,     IR_BLEND_INV_DST_COLOR, IR_BLEND_SRC_ALPHA_SATURATE,
    };
    if (number < OPENGL_SRC_COLOR)
        return number ? IR_BLEND_ONE : IR_BLEND_ZERO;
    return factors[number - OPENGL_SRC_COLOR];
}

/* There is no stereo, so the right-hand buffers take nothing. */
unsigned rave_writable_channels(const struct rave_tags *tags)
{
    _Static_assert((int)kQAChannelMask_r == IR_RED && (int)kQAChannelMask_a == IR_ALPHA,
                   "channels have the IR's order");
    bool has_buffer = rave_int(tags, kQATagGL_DrawBuffer) &
                      (kQAGL_DrawBuffer_FrontLeft | kQAGL_DrawBuffer_BackLeft);
    return has_buffer ? rave_int(tags, kQATag_ChannelMask) & IR_ALL_CHANNELS : 0;
}

static struct ir_output output_of(const struct rave_tags *tags)
{
    struct ir_output output = {.channel_mask = (uint8_t)rave_writable_channels(tags),
                               .bit_mask = UINT8_MAX};
    uint32_t blend = rave_int(tags, kQATag_Blend);
    rave_blend_over(&output, blend == kQABlend_PreMultiply);
    if (blend == kQABlend_OpenGL) {
        output.color = output.alpha =
            (struct ir_blend){factor_of(rave_int(tags, kQATagGL_BlendSrc)),
                              factor_of(rave_int(tags, kQATagGL_BlendDst))};
    }
    return output;
}

/* --- Which pixels a primitive covers --- */

static void set_area_pattern(struct painter *painter, const struct rave_tags *tags)
{
    uint32_t solid = UINT32_MAX;
    for (size_t row = 0; row < COUNT_OF(painter->stipple.rows); row++) {
        painter->stipple.rows[row] = (uint32_t)tags->slots[0][kQATagGL_AreaPattern0 + row];
        solid &= painter->stipple.rows[row];
    }
    painter->pipeline.shading.stipple = solid != UINT32_MAX;
}

static void set_coverage(struct painter *painter, enum rave_brush_kind kind,
                         const struct rave_tags *tags)
{
    painter->clip = rect_from_edges((int32_t)rave_int(tags, kQATagGL_ScissorXMin),
                                    (int32_t)rave_int(tags, kQATagGL_ScissorYMin),
                                    (int32_t)rave_int(tags, kQATagGL_ScissorXMax),
                                    (int32_t)rave_int(tags, kQATagGL_ScissorYMax));
    painter->pipeline.shading.alpha_to_coverage =
        rave_int(tags, TP_RAVE_TAG_MAGIC) == TP_ALPHA_TO_COVERAGE_ENABLE;
    if (kind == BRUSH_GOURAUD || kind == BRUSH_TEXTURED) {
        set_area_pattern(painter, tags);
    } else {
        painter->point_size = painter->line_width =
            clamp_float(rave_float(tags, kQATag_Width), 0, kQAMaxWidth);
        painter->line_pattern = (uint16_t)rave_int(tags, kQATagGL_LinePattern);
        painter->line_pattern_repeat = (int32_t)rave_int(tags, kQATagGL_LinePatternFactor);
    }
}

static void choose_vertex_fields(struct rave_brush *brush, const struct rave_tags *tags)
{
    const struct ir_shading *shading = &brush->painter.pipeline.shading;
    brush->reads_highlight = shading->add_specular || shading->fog_mode == IR_FOG_FACTOR;
    brush->reads_layer_from_highlight = rave_int(tags, kATICompositing) && !shading->add_specular;
    brush->reads_tint =
        brush->is_decal && (rave_int(tags, kQATag_TextureOp) & kQATextureOp_Modulate);
    for (int unit = 0; unit <= brush->layer_count; unit++)
        brush->reads_tint |= brush->traits[unit].compares;
    brush->color_offset = brush->is_decal ? offsetof(TQAVTexture, r) : offsetof(TQAVTexture, kd_r);
}

void rave_build_pipeline(struct rave_brush *brush, enum rave_brush_kind kind,
                         const struct rave_tags *tags)
{
    struct ir_pipeline *pipeline = &brush->painter.pipeline;
    *pipeline = (struct ir_pipeline){.tests = tests_of(tags), .output = output_of(tags)};
    brush->is_decal = brush->transparency.shows_alpha_0 = false;
    brush->alpha_units = 0;
    if (kind == BRUSH_BITMAP) {
        shade_bitmap(brush, tags);
    } else {
        if (kind >= BRUSH_TEXTURED)
            shade_textured(brush, tags);
        else if (vertex_alpha(tags) != IR_DIFFUSE)
            ir_add_stage(pipeline, ir_select(IR_DIFFUSE), ir_select(IR_ONE));
        set_fog(pipeline, tags);
        pipeline->shading.depth_from_rhw = rave_int(tags, kQATag_PerspectiveZ) != 0;
    }
    set_alpha_test(brush, tags);
    set_coverage(&brush->painter, kind, tags);
    pipeline->shading.dither = rave_int(tags, kATIDitherMode) != kQATIDitherDisable;

    cut_holes(brush);
    choose_vertex_fields(brush, tags);
    painter_changed(&brush->painter);
}
