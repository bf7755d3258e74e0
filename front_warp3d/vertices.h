/* What the structures' and the arrays' draws share in turning a vertex into the IR's. */
#pragma once

#include <string.h>

#include "core/ir/ir_vertex.h"
#include "front_warp3d/fog.h"

/* What the state asks of each vertex. */
struct w3d_vertex_rules {
    bool gouraud, specular, fog;
    bool has_extras; /* The IR's specular or fog field is used. */
    float largest_w; /* A larger w gives no perspective, so 0 turns that off at no cost. */
    struct w3d_fog_ramp fog_ramp;
    struct color flat_color;
    unsigned units; /* A bit for each that samples a texture. */
    vec4 texel_size[IR_UNITS];
};

typedef uint64_t w3d_halves __attribute__((vector_size(16)));

/* Two floats that lie side by side, and two zeros, in one load. */
static inline vec4 w3d_load_pair(const void *first)
{
    uint64_t both;
    memcpy(&both, first, sizeof both);
    return (vec4)(w3d_halves){both, 0};
}

static inline vec4 w3d_position(vec4 xy, float z, float w)
{
    return (vec4)(w3d_halves){((w3d_halves)xy)[0], ((w3d_halves)(vec4){z, w, z, w})[0]};
}

/* As ir_texcoord_from_uv(), four numbers at a time. The last two of `uv` are 0. */
static inline void w3d_set_texcoord(struct ir_texcoord *out, vec4 uv, float w, float largest_w)
{
    vec4 coordinate = uv + (vec4){0, 0, 1, 0};
    if (w <= largest_w && w > 0)
        coordinate *= (vec4){w, w, w, w};
    *(vec4 *)out = coordinate;
}
