/* Where an API is defined to draw a scene otherwise than the scene layer describes it. */
#pragma once

#include "tools/scene/scene.h"

enum rule {
    CIF_ALWAYS_MIPMAPS = 1 << 0,
    CIF_TAKES_SMALLER_LEVEL = 1 << 1,
    CIF_ONE_ALPHA = 1 << 2,
    CIF_LIGHTS_AFTER_MIXING = 1 << 3,
    CIF_FOG_AT_VERTICES = 1 << 4,
    CIF_FOG_TAKES_BLENDER = 1 << 5,
    CIF_TESTS_TEXEL_ALPHA = 1 << 6,
    CIF_STORES_TESTED_ALPHA = 1 << 7,
    RAVE_LAYER_MULTIPLIES_ALPHA = 1 << 8,
    RAVE_FOG_TAKES_ALPHA = 1 << 9,
    RAVE_HIDES_HOLES = 1 << 10,
    RAVE_ALPHA_ACCUMULATES = 1 << 11,
    WARP3D_REPLACES_ALPHA = 1 << 12,
};

/* The sum of an API's rules. */
unsigned rules_of(enum scene_api api);

/* Writes a sentence for each rule of the sum, cut to `size` bytes with the NUL. */
void rules_explain(unsigned rules, char *text, size_t size);
