#include "tools/conform/rules.h"

#include <stdio.h>
#include <string.h>

#include "core/base/util.h"

static const struct {
    enum rule rule;
    enum scene_api api;
    const char *reason;
} table[] = {
    {CIF_ALWAYS_MIPMAPS, SCENE_CIF, "Every filter uses a texture's mipmaps."},
    {CIF_TAKES_SMALLER_LEVEL, SCENE_CIF,
     "It takes the next level as soon as the stride passes 1. Triptych departs from the chip here: "
     "it may start the minifying filter half a level early, and the reference allows that."},
    {CIF_ONE_ALPHA, SCENE_CIF, "Source alpha is the texel's or the vertex's, never their product."},
    {CIF_FOG_AT_VERTICES, SCENE_CIF,
     "Fog is a factor at each vertex, not a formula at each pixel."},
    {CIF_FOG_TAKES_BLENDER, SCENE_CIF, "Fog takes over the blender, so nothing is blended."},
    {CIF_LIGHTS_AFTER_MIXING, SCENE_CIF, "The two texels are mixed first, and lit together."},
    {CIF_TESTS_TEXEL_ALPHA, SCENE_CIF,
     "The alpha test sees the texel's alpha, even if it has none."},
    {CIF_STORES_TESTED_ALPHA, SCENE_CIF, "Only the alpha test stores alpha, and unblended."},
    {RAVE_LAYER_MULTIPLIES_ALPHA, SCENE_RAVE, "A modulating layer multiplies alpha too."},
    {RAVE_FOG_TAKES_ALPHA, SCENE_RAVE,
     "Vertex alpha carries the fog factor, so only the texel's alpha blends."},
    {RAVE_HIDES_HOLES, SCENE_RAVE,
     "The holes of a cut-out write no depth, and their colour is never seen, as games expect."},
    {RAVE_ALPHA_ACCUMULATES, SCENE_RAVE, "Its own blend modes store alpha 1 - (1 - Sa)(1 - Da)."},
    {WARP3D_REPLACES_ALPHA, SCENE_WARP3D,
     "A texture with alpha or a palette replaces the vertex's alpha as well."},
};

unsigned rules_of(enum scene_api api)
{
    unsigned rules = 0;
    for (size_t i = 0; i < COUNT_OF(table); i++)
        rules |= table[i].api == api ? table[i].rule : 0;
    return rules;
}

void rules_explain(unsigned rules, char *text, size_t size)
{
    text[0] = '\0';
    for (size_t i = 0; i < COUNT_OF(table); i++) {
        size_t used = strlen(text);
        if (rules & table[i].rule)
            snprintf(text + used, size - used, "%s%s", used ? " " : "", table[i].reason);
    }
}
