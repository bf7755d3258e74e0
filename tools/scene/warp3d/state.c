/* A scene's state as Warp3D's. */
#include "tools/scene/warp3d/warp3d.h"

const char *scene_warp3d_lacks_state(const struct scene_state *state)
{
    if (state->shading == SCENE_FLAT)
        return "no flat colour from a vertex";
    if (state->tests_inverse_alpha)
        return "no such alpha test";
    if (state->sorted)
        return "no sorting";
    return state->depth_from_rhw ? "no depth from w" : NULL;
}

static void enable(struct scene_target *target, ULONG state, bool on)
{
    CALL(target, W3D_SetState, state, on ? W3D_ENABLE : W3D_DISABLE);
}

static ULONG environment_of(enum scene_combine combine)
{
    static const ULONG environments[] = {
        [SCENE_MODULATE] = W3D_MODULATE, [SCENE_REPLACE] = W3D_REPLACE, [SCENE_DECAL] = W3D_DECAL,
        [SCENE_TINT] = W3D_BLEND,        [SCENE_ADD] = W3D_ADD,         [SCENE_SUBTRACT] = W3D_SUB,
    };
    return environments[combine];
}

/* The filter belongs to the texture, so one texture cannot have two in a draw. */
static void set_filter(struct scene_texture *texture, enum scene_filter filter)
{
    static const ULONG minifiers[3][2] = {
        {W3D_NEAREST, W3D_LINEAR},
        {W3D_NEAREST_MIP_NEAREST, W3D_LINEAR_MIP_NEAREST},
        {W3D_NEAREST_MIP_LINEAR, W3D_LINEAR_MIP_LINEAR},
    };
    LONG result =
        (LONG)W3D_SetFilter(warp3d_of(texture->target)->context, texture->handle,
                            minifiers[filter / SCENE_MIP_NEAREST][!!(filter & SCENE_MIN_LINEAR)],
                            filter & SCENE_MAG_LINEAR ? W3D_LINEAR : W3D_NEAREST);
    if (result != W3D_WARNING || texture->level_count > 1)
        scene_check(texture->target, "W3D_SetFilter", result);
}

void scene_warp3d_apply_texture(struct scene_target *target, const struct scene_texture *previous)
{
    const struct scene_state *state = &target->state;
    W3D_Color tint = color_of(state->tint_color);
    set_filter(state->texture, state->filter);
    CALL(target, W3D_SetTexEnv, state->texture->handle, environment_of(state->combine),
         state->combine == SCENE_TINT ? &tint : NULL);
    if (!previous || previous->desc.keyed != state->texture->desc.keyed)
        enable(target, W3D_CHROMATEST, state->texture->desc.keyed);
}

static void apply_layer(struct scene_target *target)
{
    static const struct {
        ULONG op, a, b, c, scale;
    } ops[] = {
        [SCENE_LAYER_MODULATE] = {W3D_COMBINE_MODULATE, W3D_ARG_PREVIOUS, W3D_ARG_TEXTURE, 0, 1},
        [SCENE_LAYER_ADD] = {W3D_COMBINE_ADD, W3D_ARG_PREVIOUS, W3D_ARG_TEXTURE, 0, 1},
        [SCENE_LAYER_MIX] = {W3D_COMBINE_INTERPOLATE, W3D_ARG_TEXTURE, W3D_ARG_PREVIOUS,
                             W3D_ARG_FACTOR_ALPHA, 1},
        [SCENE_LAYER_MIX_BY_ALPHA] = {W3D_COMBINE_INTERPOLATE, W3D_ARG_TEXTURE, W3D_ARG_PREVIOUS,
                                      W3D_ARG_TEXTURE_ALPHA, 1},
        [SCENE_LAYER_SUBTRACT] = {W3D_COMBINE_SUBTRACT, W3D_ARG_PREVIOUS, W3D_ARG_TEXTURE, 0, 1},
        [SCENE_LAYER_ADD_SIGNED] = {W3D_COMBINE_ADDSIGNED, W3D_ARG_PREVIOUS, W3D_ARG_TEXTURE, 0, 1},
        [SCENE_LAYER_MODULATE_2X] = {W3D_COMBINE_MODULATE, W3D_ARG_PREVIOUS, W3D_ARG_TEXTURE, 0, 2},
        [SCENE_LAYER_DOT3] = {W3D_COMBINE_DOT3RGB, W3D_ARG_PREVIOUS, W3D_ARG_TEXTURE, 0, 1},
    };
    const struct scene_state *state = &target->state;
    const struct scene_layer *layer = &state->layer;
    W3D_Color tint = color_of(state->tint_color);
    W3D_Color factor = {.a = (float)layer->sixteenths / 16};
    struct TagItem tags[] = {
        {W3D_BLEND_STAGE, 0},
        {W3D_ENV_MODE, environment_of(state->combine)},
        {W3D_BLEND_FACTOR, (IPTR)&tint},
        {W3D_BLEND_STAGE, 1},
        {W3D_COLOR_COMBINE, ops[layer->op].op},
        {W3D_COLOR_ARG_A, ops[layer->op].a},
        {W3D_COLOR_ARG_B, ops[layer->op].b},
        {W3D_COLOR_ARG_C, ops[layer->op].c},
        {W3D_COLOR_SCALE, ops[layer->op].scale},
        {W3D_ALPHA_COMBINE, W3D_COMBINE_SELECT_A},
        {W3D_ALPHA_ARG_A, W3D_ARG_PREVIOUS},
        {W3D_BLEND_FACTOR, (IPTR)&factor},
        {W3D_BLEND_STAGE, 2},
        {W3D_COLOR_COMBINE, W3D_COMBINE_DISABLED},
        {W3D_ALPHA_COMBINE, W3D_COMBINE_DISABLED},
        {TAG_DONE, 0},
    };
    set_filter(layer->texture, layer->filter);
    CALL(target, W3D_SetTextureBlend, tags);
}

/* The structures of the older calls carry these themselves; arrays need V5's parameters. */
static void apply_coverage(struct scene_target *target)
{
    struct warp3d_target *warp3d = warp3d_of(target);
    const struct scene_state *state = &target->state;
    struct scene_rect clip = scene_clip_of(target, state);
    W3D_SetScissor(warp3d->context, &(W3D_Scissor){clip.x, clip.y, clip.width, clip.height});
    enable(target, W3D_SCISSOR, state->scissor.width != 0);
    enable(target, W3D_CULLFACE, state->cull != SCENE_CULL_NONE);
    if (state->cull)
        W3D_SetFrontFace(warp3d->context, state->cull == SCENE_CULL_CLOCKWISE ? W3D_CCW : W3D_CW);

    enable(target, W3D_POLYGON_STIPPLE, state->area_pattern != NULL);
    if (state->area_pattern) {
        for (int i = 0; i < 128; i++)
            warp3d->area_pattern[i] = (UBYTE)(state->area_pattern[i / 4] >> (24 - 8 * (i % 4)));
        CALL(target, W3D_SetParameter, W3D_STIPPLE_POLYGON, warp3d->area_pattern);
    }
    enable(target, W3D_LINE_STIPPLE, state->line_pattern != 0);
    if (!state->layer.texture)
        return;
    CALL(target, W3D_SetParameter, W3D_POINT_SIZE, &(W3D_Float){(W3D_Float)scene_thickness(state)});
    CALL(target, W3D_SetParameter, W3D_LINE_WIDTH, &(W3D_Float){(W3D_Float)scene_thickness(state)});
    CALL(target, W3D_SetParameter, W3D_STIPPLE_LINE, &(UWORD){state->line_pattern});
    CALL(target, W3D_SetParameter, W3D_STIPPLE_LINE_FACTOR, &(ULONG){scene_pattern_repeat(state)});
}

/* Its fog starts and ends at values of w, which is 1 / distance. */
static void apply_fog(struct scene_target *target, const struct scene_fog *fog)
{
    static const ULONG modes[] = {
        [SCENE_FOG_VERTEX] = W3D_FOG_INTERPOLATED,
        [SCENE_FOG_LINEAR] = W3D_FOG_LINEAR,
        [SCENE_FOG_EXP] = W3D_FOG_EXP,
        [SCENE_FOG_EXP2] = W3D_FOG_EXP_2,
    };
    enable(target, W3D_FOGGING, fog->mode != SCENE_NO_FOG);
    if (!fog->mode)
        return;
    W3D_Color color = color_of(fog->color);
    W3D_Fog parameters = {fog->start > 0 ? 1 / fog->start : 1,
                          fog->end > 0 ? 1 / fog->end : 0,
                          fog->density,
                          {color.r, color.g, color.b}};
    CALL(target, W3D_SetFogParams, &parameters, modes[fog->mode]);
}

#define COMPARISONS(prefix)                                                         \
    {                                                                               \
        prefix##ALWAYS, prefix##NEVER, prefix##LESS, prefix##LEQUAL, prefix##EQUAL, \
            prefix##GEQUAL, prefix##GREATER, prefix##NOTEQUAL, prefix##ALWAYS       \
    }

static void apply_tests(struct scene_target *target)
{
    static const ULONG alpha_tests[] = COMPARISONS(W3D_A_);
    static const ULONG depth_tests[] = COMPARISONS(W3D_Z_);
    static const ULONG stencil_tests[] = COMPARISONS(W3D_ST_);
    static const ULONG ops[] = {W3D_ST_KEEP, W3D_ST_ZERO,   W3D_ST_REPLACE,   W3D_ST_INCR,
                                W3D_ST_DECR, W3D_ST_INVERT, W3D_ST_INCR_WRAP, W3D_ST_DECR_WRAP};
    const struct scene_state *state = &target->state;
    const struct scene_stencil *stencil = &state->stencil;
    enable(target, W3D_ALPHATEST, state->alpha_test != SCENE_NO_TEST);
    CALL(target, W3D_SetAlphaMode, alpha_tests[state->alpha_test],
         &(W3D_Float){(W3D_Float)state->alpha_reference / 255});
    enable(target, W3D_ZBUFFER, state->depth_test != SCENE_NO_TEST);
    enable(target, W3D_ZBUFFERUPDATE, !state->depth_read_only);
    CALL(target, W3D_SetZCompareMode, depth_tests[state->depth_test]);
    enable(target, W3D_STENCILBUFFER, stencil->test != SCENE_NO_TEST);
    if (!stencil->test)
        return;
    CALL(target, W3D_SetStencilFunc, stencil_tests[stencil->test], stencil->reference,
         (UBYTE)~stencil->ignored_bits);
    CALL(target, W3D_SetStencilOp, ops[stencil->on_fail], ops[stencil->on_depth_fail],
         ops[stencil->on_pass]);
    CALL(target, W3D_SetWriteMask, (UBYTE)~stencil->protected_bits);
}

#define FACTORS(other)                                                        \
    {                                                                         \
        W3D_ZERO, W3D_ONE, W3D_##other, W3D_ONE_MINUS_##other, W3D_SRC_ALPHA, \
            W3D_ONE_MINUS_SRC_ALPHA, W3D_DST_ALPHA, W3D_ONE_MINUS_DST_ALPHA,  \
            W3D_SRC_ALPHA_SATURATE                                            \
    }

static void apply_output(struct scene_target *target)
{
    static const ULONG sources[] = FACTORS(DST_COLOR);
    static const ULONG destinations[] = FACTORS(SRC_COLOR);
    const struct scene_state *state = &target->state;
    enable(target, W3D_BLENDING, scene_blends(state));
    if (scene_blends(state))
        CALL(target, W3D_SetBlendMode, sources[state->blend.src], destinations[state->blend.dst]);
    /* Its logic ops are numbered by their truth tables, as ours are. */
    enable(target, W3D_LOGICOP, state->logic != 0);
    if (state->logic)
        CALL(target, W3D_SetLogicOp, W3D_LO_CLEAR + (state->logic - SCENE_LOGIC));
    unsigned open = ~state->protected_channels;
    CALL(target, W3D_SetColorMask, open >> SCENE_RED & 1, open >> SCENE_GREEN & 1,
         open >> SCENE_BLUE & 1, open >> SCENE_ALPHA & 1);
}

void scene_warp3d_apply_state(struct scene_target *target)
{
    const struct scene_state *state = &target->state;
    W3D_Color solid = color_of(state->solid_color);
    apply_coverage(target);
    enable(target, W3D_GOURAUD, state->shading == SCENE_SMOOTH);
    CALL(target, W3D_SetCurrentColor, &solid);
    enable(target, W3D_TEXMAPPING, state->texture != NULL);
    enable(target, W3D_PERSPECTIVE, !state->affine);
    enable(target, W3D_MULTITEXTURE, state->layer.texture != NULL);
    if (state->texture)
        scene_warp3d_apply_texture(target, NULL);
    if (state->layer.texture)
        apply_layer(target);
    enable(target, W3D_SPECULAR, state->specular);
    apply_fog(target, &state->fog);
    apply_tests(target);
    apply_output(target);
}
