/* A scene's state as RAVE's. */
#include "tools/scene/rave/rave.h"

/* RAVE's OpenGL tags hold OpenGL's own numbers. */
enum {
    OPENGL_SRC_COLOR = 0x300,
    OPENGL_ONE_MINUS_SRC_COLOR,
    OPENGL_SRC_ALPHA,
    OPENGL_ONE_MINUS_SRC_ALPHA,
    OPENGL_DST_ALPHA,
    OPENGL_ONE_MINUS_DST_ALPHA,
    OPENGL_DST_COLOR,
    OPENGL_ONE_MINUS_DST_COLOR,
    OPENGL_SRC_ALPHA_SATURATE,
    OPENGL_NEAREST = 0x2600,
    OPENGL_NEAREST_MIPMAP_NEAREST = 0x2700,
    OPENGL_NEAREST_MIPMAP_LINEAR = 0x2702,
    OPENGL_CLAMP_TO_EDGE = 0x812F,
};

const char *scene_rave_lacks_state(const struct scene_state *state)
{
    if (state->cull)
        return "no culling";
    if (state->shading)
        return "only smooth shading";
    if (state->affine)
        return "no switch for perspective";
    if (state->combine > SCENE_TINT || state->layer.op > SCENE_LAYER_MIX_BY_ALPHA)
        return "no such combiner";
    if (state->specular && !state->texture)
        return "no highlights without a texture";
    if (state->alpha_test == SCENE_NEVER || state->tests_inverse_alpha)
        return "no such alpha test";
    if (state->stencil.test)
        return "no stencil buffer";
    return state->logic ? "no logic ops" : NULL;
}

/* Through RAVE's own three levels where one fits, and otherwise through OpenGL's tags. */
static void set_filter(TQADrawContext *context, enum scene_filter filter, TQATagInt level_tag,
                       TQATagInt mag_tag, TQATagInt min_tag)
{
    if (filter == SCENE_BILINEAR_MIPMAP || filter == SCENE_TRILINEAR) {
        QASetInt(context, level_tag,
                 filter == SCENE_TRILINEAR ? kQATextureFilter_Best : kQATextureFilter_Mid);
        return;
    }
    unsigned long min = filter & SCENE_MIP_LINEAR    ? OPENGL_NEAREST_MIPMAP_LINEAR
                        : filter & SCENE_MIP_NEAREST ? OPENGL_NEAREST_MIPMAP_NEAREST
                                                     : OPENGL_NEAREST;
    QASetInt(context, mag_tag, OPENGL_NEAREST + !!(filter & SCENE_MAG_LINEAR));
    QASetInt(context, min_tag, min + !!(filter & SCENE_MIN_LINEAR));
}

/* v's tag follows u's. */
static void set_wrapping(TQADrawContext *context, const struct scene_texture_desc *desc,
                         TQATagInt u_tag, TQATagFloat border_tag)
{
    static const unsigned long plain[] = {kQAGL_Repeat, kQAGL_Clamp};
    static const unsigned long bordered[] = {kQAGL_Repeat, OPENGL_CLAMP_TO_EDGE, kQAGL_Clamp};
    bool has_border = desc->wrap_u == SCENE_BORDER || desc->wrap_v == SCENE_BORDER;
    QASetInt(context, u_tag, has_border ? bordered[desc->wrap_u] : plain[desc->wrap_u]);
    QASetInt(context, u_tag + 1, has_border ? bordered[desc->wrap_v] : plain[desc->wrap_v]);
    set_color(context, border_tag, has_border ? desc->border_color : 0);
}

void scene_rave_apply_texture(struct scene_target *target, const struct scene_texture *previous)
{
    TQADrawContext *context = rave_of(target)->context;
    const struct scene_texture_desc *desc = &target->state.texture->desc;
    QASetPtr(context, kQATag_Texture, target->state.texture->handle);
    if (!previous || previous->desc.wrap_u != desc->wrap_u ||
        previous->desc.wrap_v != desc->wrap_v || previous->desc.border_color != desc->border_color)
        set_wrapping(context, desc, kQATagGL_TextureWrapU, kQATagGL_TextureBorder_a);
    if (!previous || previous->desc.keyed != desc->keyed)
        QASetInt(context, kQATag_ChromakeyEnable, desc->keyed);
    for (int c = 0; c < 3 && desc->keyed; c++)
        QASetFloat(context, kQATag_Chromakey_r + c, scene_fraction_of(desc->key, c));
}

static void apply_layer(TQADrawContext *context, const struct scene_layer *layer)
{
    static const unsigned long ops[] = {
        [SCENE_LAYER_MODULATE] = kQAMultiTexture_Modulate,
        [SCENE_LAYER_ADD] = kQAMultiTexture_Add,
        [SCENE_LAYER_MIX] = kQAMultiTexture_Fixed,
        [SCENE_LAYER_MIX_BY_ALPHA] = kQAMultiTexture_BlendAlpha,
    };
    QASetInt(context, kQATag_MultiTextureEnable, layer->texture != NULL);
    if (!layer->texture)
        return;
    QASetPtr(context, kQATag_MultiTexture, layer->texture->handle);
    QASetInt(context, kQATag_MultiTextureOp, ops[layer->op]);
    QASetFloat(context, kQATag_MultiTextureFactor, (float)layer->sixteenths / 16);
    set_wrapping(context, &layer->texture->desc, kQATag_MultiTextureWrapU,
                 kQATag_MultiTextureBorder_a);
    set_filter(context, layer->filter, kQATag_MultiTextureFilter, kQATag_MultiTextureMagFilter,
               kQATag_MultiTextureMinFilter);
}

static void apply_texturing(struct scene_target *target)
{
    static const unsigned long ops[] = {
        [SCENE_MODULATE] = kQATextureOp_Modulate,
        [SCENE_REPLACE] = kQATextureOp_None,
        [SCENE_DECAL] = kQATextureOp_Decal,
        [SCENE_TINT] = kQATextureOp_Blend,
    };
    TQADrawContext *context = rave_of(target)->context;
    const struct scene_state *state = &target->state;
    scene_rave_apply_texture(target, NULL);
    QASetInt(context, kQATag_TextureOp,
             ops[state->combine] | (state->specular ? kQATextureOp_Highlight : 0));
    if (state->combine == SCENE_TINT)
        set_color(context, kQATagGL_TextureEnvColor_a, state->tint_color);
    set_filter(context, state->filter, kQATag_TextureFilter, kQATagGL_TextureMagFilter,
               kQATagGL_TextureMinFilter);
    apply_layer(context, &state->layer);
}

static void apply_coverage(struct scene_target *target)
{
    struct rave_target *rave = rave_of(target);
    TQADrawContext *context = rave->context;
    const struct scene_state *state = &target->state;
    struct scene_rect clip = scene_clip_of(target, state);
    QASetInt(context, kQATagGL_ScissorXMin, clip.x);
    QASetInt(context, kQATagGL_ScissorYMin, clip.y);
    QASetInt(context, kQATagGL_ScissorXMax, clip.x + clip.width);
    QASetInt(context, kQATagGL_ScissorYMax, clip.y + clip.height);
    QASetFloat(context, kQATag_Width, (float)scene_thickness(state));
    QASetInt(context, kQATagGL_LinePattern, state->line_pattern ? state->line_pattern : 0xFFFF);
    QASetInt(context, kQATagGL_LinePatternFactor, scene_pattern_repeat(state));
    for (int row = 0; row < 32 && (state->area_pattern || rave->patterned); row++)
        QASetInt(context, kQATagGL_AreaPattern0 + row,
                 state->area_pattern ? state->area_pattern[row] : 0xFFFFFFFF);
    rave->patterned = state->area_pattern != NULL;
}

static void apply_fog(TQADrawContext *context, const struct scene_fog *fog)
{
    static const unsigned long modes[] = {
        [SCENE_NO_FOG] = kQAFogMode_None,
        [SCENE_FOG_VERTEX] = kQAFogMode_Alpha,
        [SCENE_FOG_LINEAR] = kQAFogMode_Linear,
        [SCENE_FOG_EXP] = kQAFogMode_Exponential,
        [SCENE_FOG_EXP2] = kQAFogMode_ExponentialSquared,
    };
    QASetInt(context, kQATag_FogMode, modes[fog->mode]);
    if (!fog->mode)
        return;
    set_color(context, kQATag_FogColor_a, fog->color);
    QASetFloat(context, kQATag_FogStart, fog->start);
    QASetFloat(context, kQATag_FogEnd, fog->end);
    QASetFloat(context, kQATag_FogDensity, fog->density);
}

#define FACTORS(other)                                                                \
    {                                                                                 \
        0, 1, OPENGL_##other, OPENGL_ONE_MINUS_##other, OPENGL_SRC_ALPHA,             \
            OPENGL_ONE_MINUS_SRC_ALPHA, OPENGL_DST_ALPHA, OPENGL_ONE_MINUS_DST_ALPHA, \
            OPENGL_SRC_ALPHA_SATURATE                                                 \
    }

static void apply_blend(TQADrawContext *context, const struct scene_state *state)
{
    static const unsigned long sources[] = FACTORS(DST_COLOR);
    static const unsigned long destinations[] = FACTORS(SRC_COLOR);
    struct scene_blend blend = state->blend;
    bool over = blend.dst == SCENE_INV_SRC_ALPHA;
    if (over && blend.src == SCENE_ONE) {
        QASetInt(context, kQATag_Blend, kQABlend_PreMultiply);
    } else if (over && blend.src == SCENE_SRC_ALPHA) {
        QASetInt(context, kQATag_Blend, kQABlend_Interpolate);
    } else {
        QASetInt(context, kQATag_Blend, kQABlend_OpenGL);
        QASetInt(context, kQATagGL_BlendSrc, sources[scene_blends(state) ? blend.src : SCENE_ONE]);
        QASetInt(context, kQATagGL_BlendDst, destinations[blend.dst]);
    }
}

#define COMPARISONS(prefix, never)                                                       \
    {                                                                                    \
        prefix##None, never, prefix##LT, prefix##LE, prefix##EQ, prefix##GE, prefix##GT, \
            prefix##NE, prefix##True                                                     \
    }

void scene_rave_apply_state(struct scene_target *target)
{
    static const unsigned long depth_tests[] = COMPARISONS(kQAZFunction_, kQAZFunction_False);
    static const unsigned long alpha_tests[] = COMPARISONS(kQAAlphaTest_, 0);
    TQADrawContext *context = rave_of(target)->context;
    const struct scene_state *state = &target->state;
    apply_coverage(target);
    if (state->texture)
        apply_texturing(target);
    apply_fog(context, &state->fog);
    QASetInt(context, kQATag_AlphaTestFunc, alpha_tests[state->alpha_test]);
    QASetFloat(context, kQATag_AlphaTestRef, (float)state->alpha_reference / 255);
    QASetInt(context, kQATag_ZFunction, depth_tests[state->depth_test]);
    QASetInt(context, kQATag_ZBufferMask, !state->depth_read_only);
    QASetInt(context, kQATag_PerspectiveZ, state->depth_from_rhw);
    QASetInt(context, kQATag_ZSortedHint, state->sorted);
    apply_blend(context, state);
    QASetInt(context, kQATag_ChannelMask, ~state->protected_channels & 0xF);
}
