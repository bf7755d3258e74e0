/* A fragment's colour: textures, specular and fog. */
#include "tools/conform/reference/stages.h"

static struct range combined(const struct scene_state *state, struct range vertex,
                             struct rgba texel, int c)
{
    if (state->texture->desc.format == SCENE_A8)
        return vertex;
    switch (state->combine) {
    case SCENE_REPLACE:
        return texel.of[c];
    case SCENE_DECAL:
        return mixed(vertex, texel.of[c], texel.of[SCENE_ALPHA]);
    case SCENE_TINT:
        return mixed(vertex, color_of(state->tint_color).of[c], texel.of[c]);
    case SCENE_ADD:
        return clamped(plus(vertex, texel.of[c]));
    case SCENE_SUBTRACT:
        return clamped(minus(vertex, texel.of[c]));
    default:
        return times(vertex, texel.of[c]);
    }
}

static bool blends_by_source_alpha(struct scene_blend blend)
{
    return blend.src == SCENE_SRC_ALPHA || blend.src == SCENE_INV_SRC_ALPHA ||
           blend.dst == SCENE_SRC_ALPHA || blend.dst == SCENE_INV_SRC_ALPHA;
}

static struct range combined_alpha(const struct reference *reference, struct range vertex,
                                   struct range texel)
{
    const struct scene_state *state = &reference->target.state;
    const struct scene_texture_desc *desc = &state->texture->desc;
    bool has_alpha = scene_format_info(desc->format)->has_alpha;
    bool is_texels = has_alpha && !desc->keyed && state->combine != SCENE_DECAL;
    /* ATI's guide does not say which wins when the blender wants the other alpha. */
    if (follows(reference, CIF_TESTS_TEXEL_ALPHA) && state->alpha_test)
        return !is_texels && blends_by_source_alpha(state->blend) ? either(vertex, texel) : texel;
    if (state->combine == SCENE_DECAL)
        return vertex;
    if (follows(reference, CIF_ONE_ALPHA))
        return is_texels ? texel : vertex;
    if (follows(reference, WARP3D_REPLACES_ALPHA) && state->combine == SCENE_REPLACE)
        return has_alpha || desc->palette ? texel : vertex;
    if (state->combine == SCENE_TINT && desc->format == SCENE_I8)
        return mixed(vertex, color_of(state->tint_color).of[SCENE_ALPHA], texel);
    return times(vertex, texel);
}

static struct range dot3(struct rgba a, struct rgba b)
{
    struct range half = exactly(0.5);
    struct range sum = exactly(0);
    for (int c = 0; c < 3; c++)
        sum = plus(sum, times(minus(a.of[c], half), minus(b.of[c], half)));
    return times(sum, exactly(4));
}

static struct range layer_formula(const struct scene_layer *layer, struct rgba base,
                                  struct rgba texel, int c)
{
    switch (layer->op) {
    case SCENE_LAYER_ADD:
        return plus(base.of[c], texel.of[c]);
    case SCENE_LAYER_MIX:
        return mixed(base.of[c], texel.of[c], exactly(layer->sixteenths / 16.0));
    case SCENE_LAYER_MIX_BY_ALPHA:
        return mixed(base.of[c], texel.of[c], texel.of[SCENE_ALPHA]);
    case SCENE_LAYER_SUBTRACT:
        return minus(base.of[c], texel.of[c]);
    case SCENE_LAYER_ADD_SIGNED:
        return minus(plus(base.of[c], texel.of[c]), exactly(0.5));
    case SCENE_LAYER_MODULATE_2X:
        return times(times(base.of[c], texel.of[c]), exactly(2));
    case SCENE_LAYER_DOT3:
        return dot3(base, texel);
    default:
        return times(base.of[c], texel.of[c]);
    }
}

static struct rgba layered(const struct reference *reference, const struct fragment *fragment,
                           struct rgba base)
{
    const struct scene_layer *layer = &reference->target.state.layer;
    if (!layer->texture)
        return base;
    struct rgba texel =
        sample_texture(reference, layer->texture, layer->filter, fragment, AT_S2).color;
    struct rgba result = base;
    for (int c = 0; c < 3; c++)
        result.of[c] = clamped(layer_formula(layer, base, texel, c));
    if (follows(reference, RAVE_LAYER_MULTIPLIES_ALPHA) && layer->op == SCENE_LAYER_MODULATE)
        result.of[SCENE_ALPHA] = times(base.of[SCENE_ALPHA], texel.of[SCENE_ALPHA]);
    return result;
}

/* A fragment needs half its filter weight from texels that are not keyed. */
static enum verdict apply_textures(const struct reference *reference,
                                   const struct fragment *fragment, struct rgba *color,
                                   struct range *texel_alpha)
{
    const struct scene_state *state = &reference->target.state;
    struct filtered texel =
        sample_texture(reference, state->texture, state->filter, fragment, AT_S);
    enum verdict kept = compared(SCENE_GEQUAL, texel.kept, exactly(0.5));
    *texel_alpha = texel.color.of[SCENE_ALPHA];
    if (reference->cut_outs.drops_holes)
        kept = compared(SCENE_GREATER, in_levels(*texel_alpha, 255), exactly(0));
    if (kept == NO)
        return NO;

    bool layer_first =
        follows(reference, CIF_LIGHTS_AFTER_MIXING) && state->layer.op != SCENE_LAYER_ADD;
    if (layer_first)
        texel.color = layered(reference, fragment, texel.color);
    for (int c = 0; c < 3; c++)
        color->of[c] = combined(state, color->of[c], texel.color, c);
    color->of[SCENE_ALPHA] =
        combined_alpha(reference, color->of[SCENE_ALPHA], texel.color.of[SCENE_ALPHA]);
    if (!layer_first)
        *color = layered(reference, fragment, *color);
    return kept;
}

double fog_formula(const struct scene_fog *fog, double rhw)
{
    double distance = 1 / rhw;
    double factor;
    if (fog->mode == SCENE_FOG_VERTEX)
        factor = (rhw - 1.0 / fog->end) / (1.0 / fog->start - 1.0 / fog->end);
    else if (fog->mode == SCENE_FOG_LINEAR)
        factor = (fog->end - distance) / (fog->end - fog->start);
    else
        factor = exp(-pow(fog->density * distance, fog->mode == SCENE_FOG_EXP ? 1 : 2));
    return lesser(greater(factor, 0), 1);
}

static struct range fog_factor(const struct reference *reference, const struct fragment *fragment)
{
    const struct scene_fog *fog = &reference->target.state.fog;
    /* A factor may travel in a vertex's 8-bit alpha. */
    if (fog->mode == SCENE_FOG_VERTEX || follows(reference, CIF_FOG_AT_VERTICES))
        return clamped(widened(interpolated(reference, fragment, AT_FOG), STEP / 2));
    struct range rhw = interpolated(reference, fragment, AT_RHW);
    return (struct range){fog_formula(fog, rhw.low), fog_formula(fog, rhw.high)};
}

enum verdict shade(const struct reference *reference, const struct fragment *fragment,
                   struct rgba *color)
{
    const struct scene_state *state = &reference->target.state;
    for (int c = 0; c < SCENE_CHANNELS; c++)
        color->of[c] = clamped(interpolated(reference, fragment, AT_COLOR + c));
    if (follows(reference, RAVE_FOG_TAKES_ALPHA) && state->fog.mode == SCENE_FOG_VERTEX)
        color->of[SCENE_ALPHA] = exactly(1);

    struct range texel_alpha = exactly(1);
    enum verdict kept =
        state->texture ? apply_textures(reference, fragment, color, &texel_alpha) : YES;
    for (int c = 0; c < 3 && state->specular; c++)
        color->of[c] =
            clamped(plus(color->of[c], interpolated(reference, fragment, AT_SPECULAR + c)));
    for (int c = 0; c < 3 && state->fog.mode; c++)
        color->of[c] =
            mixed(color_of(state->fog.color).of[c], color->of[c], fog_factor(reference, fragment));
    for (int c = 0; c < 3 && reference->cut_outs.fades; c++)
        color->of[c] = times(color->of[c], texel_alpha);
    return kept;
}
