/* A plain rasteriser that stands behind the scene layer in place of an API. It works from the
 * specifications' formulas and shares nothing with core or the shaders.
 *
 * It computes with ranges. Wherever OpenGL leaves a driver some freedom, the range grows by just
 * that much, so the result is every value that a correct implementation may give. */
#pragma once

#include "tools/scene/scene.h"

struct reference_options {
    unsigned rules;     /* A sum of enum rule. */
    int scale;          /* Each pixel averages scale x scale samples. */
    bool interior_only; /* Leaves out the pixels that an edge touches. */
};

/* Red, green and blue, as the numbers that the target's format stores. */
struct allowed {
    uint8_t low[3], high[3];
    bool compared;
};

/* NULL when memory runs out. Draw into it and close it as any other target. */
struct scene_target *reference_open(const struct scene_target_desc *desc,
                                    struct reference_options options);

struct allowed reference_allowed(const struct scene_target *target, int x, int y);
