/* A scene's state as ATI3DCIF's. */
#include "tools/scene/cif/cif.h"

static bool has_filter(enum scene_filter filter)
{
    return filter != (SCENE_MIP_LINEAR | SCENE_MIN_LINEAR);
}

const char *scene_cif_lacks_state(const struct scene_state *state)
{
    const struct scene_layer *layer = &state->layer;
    if (state->cull)
        return "no culling";
    if (state->thickness > 1)
        return "no wide points or lines";
    if (state->line_pattern || state->area_pattern)
        return "no patterns";
    if (!has_filter(state->filter) || layer->filter > SCENE_BILINEAR)
        return "no such filter";
    if (state->combine > SCENE_DECAL || layer->op > SCENE_LAYER_MIX_BY_ALPHA ||
        (layer->op == SCENE_LAYER_ADD && state->combine != SCENE_MODULATE))
        return "no such combiner";
    if (state->stencil.test)
        return "no stencil buffer";
    if (state->sorted)
        return "no sorting";
    if (state->depth_from_rhw)
        return "no depth from w";
    if (state->blend.src == SCENE_SRC_ALPHA_SATURATE)
        return "no such blend factor";
    if (state->logic)
        return "no logic ops";
    return state->protected_channels ? "no channel masks" : NULL;
}

/* Picking one mipmap is not a choice here: the filters that do not blend levels always do it. */
static C3D_ETEXFILTER filter_of(enum scene_filter filter)
{
    static const C3D_ETEXFILTER filters[] = {
        [SCENE_NEAREST] = C3D_ETFILT_MINPNT_MAGPNT,
        [SCENE_MAG_LINEAR] = C3D_ETFILT_MINPNT_MAG2BY2,
        [SCENE_MIN_LINEAR] = C3D_ETFILT_MIN2BY2_MAGPNT,
        [SCENE_BILINEAR] = C3D_ETFILT_MIN2BY2_MAG2BY2,
        [SCENE_MIP_LINEAR] = C3D_ETFILT_MIPLIN_MAGPNT,
        [SCENE_MIP_LINEAR | SCENE_MAG_LINEAR] = C3D_ETFILT_MIPLIN_MAG2BY2,
        [SCENE_TRILINEAR] = C3D_ETFILT_MIPTRI_MAG2BY2,
    };
    return filters[filter & ~SCENE_MIP_NEAREST];
}

static C3D_ETEXOP texel_op_of(const struct scene_state *state, const struct scene_texture *texture)
{
    if (texture->desc.keyed)
        return C3D_ETEXOP_CHROMAKEY;
    bool blends =
        state->combine != SCENE_DECAL && scene_format_info(texture->desc.format)->has_alpha;
    return blends ? C3D_ETEXOP_ALPHA : C3D_ETEXOP_NONE;
}

void scene_cif_apply_texture(struct scene_target *target, const struct scene_texture *previous)
{
    const struct scene_state *state = &target->state;
    C3D_ETEXOP op = texel_op_of(state, state->texture);
    set_value(target, C3D_ERS_TMAP_SELECT, &state->texture->handle);
    if (!previous || op != texel_op_of(state, previous))
        set(target, C3D_ERS_TMAP_TEXOP, op);
}

static void apply_texturing(struct scene_target *target)
{
    static const C3D_ETLIGHT lights[] = {
        [SCENE_MODULATE] = C3D_ETL_MODULATE,
        [SCENE_REPLACE] = C3D_ETL_NONE,
        [SCENE_DECAL] = C3D_ETL_ALPHA_DECAL,
    };
    static const C3D_ETEXCOMPFCN composites[] = {
        [SCENE_LAYER_MODULATE] = C3D_ETEXCOMPFCN_MOD,
        [SCENE_LAYER_ADD] = C3D_ETEXCOMPFCN_ADD_SPEC,
        [SCENE_LAYER_MIX] = C3D_ETEXCOMPFCN_BLEND,
        [SCENE_LAYER_MIX_BY_ALPHA] = C3D_ETEXCOMPFCN_BLEND,
    };
    const struct scene_state *state = &target->state;
    const struct scene_layer *layer = &state->layer;
    scene_cif_apply_texture(target, NULL);
    set(target, C3D_ERS_TMAP_FILTER, filter_of(state->filter));
    set(target, C3D_ERS_TMAP_LIGHT, lights[state->combine]);
    set(target, C3D_ERS_TMAP_PERSP_COR, state->affine ? C3D_ETPC_NONE : C3D_ETPC_NINE);
    set(target, C3D_ERS_COMPOSITE_EN, layer->texture != NULL);
    if (!layer->texture)
        return;
    set_value(target, C3D_ERS_COMPOSITE_SELECT, &layer->texture->handle);
    set(target, C3D_ERS_COMPOSITE_FILTER, filter_of(layer->filter));
    set(target, C3D_ERS_COMPOSITE_FNC, composites[layer->op]);
    set(target, C3D_ERS_COMPOSITE_FACTOR, layer->sixteenths);
    set(target, C3D_ERS_COMPOSITE_FACTOR_ALPHA, layer->op == SCENE_LAYER_MIX_BY_ALPHA);
}

#define COMPARISONS(prefix)                                                         \
    {                                                                               \
        prefix##ALWAYS, prefix##NEVER, prefix##LESS, prefix##LEQUAL, prefix##EQUAL, \
            prefix##GEQUAL, prefix##GREATER, prefix##NOTEQUAL, prefix##ALWAYS       \
    }
#define FACTORS(prefix, other)                                                          \
    {                                                                                   \
        prefix##ZERO, prefix##ONE, prefix##other, prefix##INV##other, prefix##SRCALPHA, \
            prefix##INVSRCALPHA, prefix##DSTALPHA, prefix##INVDSTALPHA                  \
    }

static void apply_output(struct scene_target *target)
{
    static const C3D_EZCMP depth_tests[] = COMPARISONS(C3D_EZCMP_);
    static const C3D_EACMP alpha_tests[] = COMPARISONS(C3D_EACMP_);
    static const C3D_EASRC sources[] = FACTORS(C3D_EASRC_, DSTCLR);
    static const C3D_EADST destinations[] = FACTORS(C3D_EADST_, SRCCLR);
    const struct scene_state *state = &target->state;
    C3D_EZMODE testing = state->depth_read_only ? C3D_EZMODE_TESTON : C3D_EZMODE_TESTON_WRITEZ;
    set(target, C3D_ERS_Z_MODE, state->depth_test ? testing : C3D_EZMODE_OFF);
    set(target, C3D_ERS_Z_CMP_FNC, depth_tests[state->depth_test]);
    set(target, C3D_ERS_ALPHA_SRC, scene_blends(state) ? sources[state->blend.src] : C3D_EASRC_ONE);
    set(target, C3D_ERS_ALPHA_DST, destinations[state->blend.dst]);
    set(target, C3D_ERS_ALPHA_DST_TEST_ENABLE, state->alpha_test != SCENE_NO_TEST);
    if (state->alpha_test) {
        set(target, C3D_ERS_ALPHA_DST_TEST_FNC, alpha_tests[state->alpha_test]);
        set(target, C3D_ERS_ALPHA_DST_REFERENCE, state->alpha_reference);
        set(target, C3D_ERS_ALPHA_DST_WRITE_SELECT,
            state->tests_inverse_alpha ? C3D_EASEL_INVSRCALPHA : C3D_EASEL_SRCALPHA);
    }
}

void scene_cif_apply_state(struct scene_target *target)
{
    static const C3D_ESHADE shades[] = {
        [SCENE_SMOOTH] = C3D_ESH_SMOOTH,
        [SCENE_FLAT] = C3D_ESH_FLAT,
        [SCENE_SOLID] = C3D_ESH_SOLID,
    };
    const struct scene_state *state = &target->state;
    set_rect(target, C3D_ERS_SURF_SCISSOR, scene_clip_of(target, state));
    set(target, C3D_ERS_VERTEX_TYPE, needs_rich_vertices(state) ? C3D_EV_TLVERTEX : C3D_EV_VTCF);
    set(target, C3D_ERS_SHADE_MODE, shades[state->shading]);
    set(target, C3D_ERS_SOLID_CLR, color_of(state->solid_color).u32All);
    set(target, C3D_ERS_TMAP_EN, state->texture != NULL);
    if (state->texture)
        apply_texturing(target);
    set(target, C3D_ERS_SPECULAR_EN, state->specular);
    set(target, C3D_ERS_FOG_EN, state->fog.mode != SCENE_NO_FOG);
    set(target, C3D_ERS_FG_CLR, color_of(state->fog.color).u32All);
    apply_output(target);
}
