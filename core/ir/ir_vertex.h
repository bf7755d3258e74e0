/* The IR's one vertex. */
#pragma once

#include <float.h>

#include "core/base/color.h"

enum { IR_UNITS = 4 };

/* The texture is sampled at (s/q, t/q); 1 is its whole size, and t = 0 is its first row. */
struct ir_texcoord {
    float s, t, q;
    float slot; /* Set by core: the texture's layer, plus 256 times its palette's. */
};

/* Every field is interpolated linearly on screen. Only x and y place a vertex, and a field that
 * the state does not use may hold anything. */
struct ir_vertex {
    float x, y; /* Pixels, y downwards, with centres at +0.5. */
    float z;    /* 0 to 1, clamped for each pixel. */
    float rhw;  /* 1 / distance, for fog and depth. */
    struct color diffuse;
    struct ir_texcoord tex[IR_UNITS];
    struct {
        float r, g, b;
    } specular;
    float fog;         /* A fog factor or distance, as the state says. */
    struct color tint; /* A third colour, which may exceed 1; or a depth texture's reference. */
};

/* A vertex is eight groups of four floats. The stream holds only the groups in a draw's mask. */
enum ir_attribute {
    IR_ATTRIBUTE_POSITION,
    IR_ATTRIBUTE_DIFFUSE,
    IR_ATTRIBUTE_TEX0,
    IR_ATTRIBUTE_SPECULAR = IR_ATTRIBUTE_TEX0 + IR_UNITS,
    IR_ATTRIBUTE_TINT,
    IR_ATTRIBUTE_COUNT,
};

enum { IR_ATTRIBUTE_SIZE = 16, IR_ATTRIBUTES_ALWAYS = 0x7 };

_Static_assert(sizeof(struct ir_vertex) == (size_t)IR_ATTRIBUTE_COUNT * IR_ATTRIBUTE_SIZE,
               "a vertex is its attributes");

static inline size_t ir_vertex_stride(unsigned attributes)
{
    return (size_t)__builtin_popcount(attributes) * IR_ATTRIBUTE_SIZE;
}

static inline bool rhw_is_usable(float rhw)
{
    return rhw > 0 && rhw <= FLT_MAX;
}

/* From plain u and v. Pass 1 for affine mapping; a program's unset `rhw` gives that too. */
static inline struct ir_texcoord ir_texcoord_from_uv(float u, float v, float rhw)
{
    float q = rhw_is_usable(rhw) ? rhw : 1;
    return (struct ir_texcoord){u * q, v * q, q, 0};
}
