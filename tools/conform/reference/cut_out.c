/* Which textures RAVE takes for cut-outs, and when it hides the colour of their holes. */
#include "tools/conform/reference/stages.h"

enum { HAS_CLEAR = 1, HAS_SOLID = 2, HAS_BETWEEN = 4 };

static unsigned alphas_in(const struct scene_texture *texture, int level)
{
    unsigned found = 0;
    int width = scene_level_size(texture->desc.width, level);
    for (int i = 0; i < width * scene_level_size(texture->desc.height, level); i++) {
        struct range alpha = texel_at(texture, level, i % width, i / width).of[SCENE_ALPHA];
        found |= alpha.high < STEP / 2      ? HAS_CLEAR
                 : alpha.low > 1 - STEP / 2 ? HAS_SOLID
                                            : HAS_BETWEEN;
    }
    return found;
}

static bool is_cut_out(const struct scene_texture *texture)
{
    if (!texture || !scene_format_info(texture->desc.format)->has_alpha)
        return false;
    if (texture->desc.format != SCENE_ARGB1555)
        return alphas_in(texture, 0) == (HAS_CLEAR | HAS_SOLID);
    unsigned found = 0;
    for (int level = 0; level < texture->level_count; level++)
        found |= alphas_in(texture, level);
    return found & HAS_CLEAR;
}

struct cut_outs cut_outs_of(const struct reference *reference)
{
    const struct scene_state *state = &reference->target.state;
    struct cut_outs cuts = {0};
    if (!follows(reference, RAVE_HIDES_HOLES))
        return cuts;
    cuts.weighs_layer =
        state->layer.op == SCENE_LAYER_MIX_BY_ALPHA && is_cut_out(state->layer.texture);
    if (!is_cut_out(state->texture))
        return cuts;

    enum scene_compare test = state->alpha_test;
    bool is_decal = state->combine == SCENE_DECAL;
    bool passes_holes = test == SCENE_LESS || test == SCENE_LEQUAL || test == SCENE_EQUAL;
    bool blends = state->blend.dst == SCENE_INV_SRC_ALPHA ||
                  (state->blend.src == SCENE_SRC_ALPHA && state->blend.dst == SCENE_ONE);
    bool tests = test != SCENE_NO_TEST && test != SCENE_ALWAYS;
    cuts.drops_holes = blends && !is_decal && !passes_holes;
    cuts.fades = cuts.drops_holes && state->blend.src != SCENE_SRC_ALPHA;
    cuts.weighs_base = is_decal || (!passes_holes && (blends || tests));
    return cuts;
}
