/* How a scene's primitives are drawn. Every zero is the default, and all three APIs can express
 * whatever no comment here restricts. Colours are 0xAARRGGBB. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

struct scene_texture;

struct scene_rect {
    int x, y, width, height;
};

/* The incoming value stands on the left. */
enum scene_compare {
    SCENE_NO_TEST,
    SCENE_NEVER,
    SCENE_LESS,
    SCENE_LEQUAL,
    SCENE_EQUAL,
    SCENE_GEQUAL,
    SCENE_GREATER,
    SCENE_NOTEQUAL,
    SCENE_ALWAYS,
};

enum scene_shading {
    SCENE_SMOOTH,
    SCENE_FLAT,  /* The last vertex's colour; for a strip of quads the third's. ATI3DCIF only. */
    SCENE_SOLID, /* `solid_color`. Not RAVE. */
};

/* A sum of these bits. All three APIs have the four named sums. */
enum scene_filter {
    SCENE_MAG_LINEAR = 1,
    SCENE_MIN_LINEAR = 2,
    SCENE_MIP_NEAREST = 4,
    SCENE_MIP_LINEAR = 8,

    SCENE_NEAREST = 0,
    SCENE_BILINEAR = SCENE_MAG_LINEAR | SCENE_MIN_LINEAR,
    SCENE_BILINEAR_MIPMAP = SCENE_BILINEAR | SCENE_MIP_NEAREST,
    SCENE_TRILINEAR = SCENE_BILINEAR | SCENE_MIP_LINEAR,
};

/* How texel T meets vertex colour V. Alpha is Ta Va, but for a decal. ATI3DCIF never multiplies
 * alphas: it takes Ta from an unkeyed texture that has alpha, and otherwise Va. */
enum scene_combine {
    SCENE_MODULATE, /* T V */
    SCENE_REPLACE,  /* T */
    SCENE_DECAL,    /* V (1 - Ta) + T Ta, with alpha Va */
    SCENE_TINT,     /* V (1 - T) + `tint_color` T. Not ATI3DCIF. */
    SCENE_ADD,      /* V + T. Warp3D only. */
    SCENE_SUBTRACT, /* V - T. Warp3D only. */
};

/* How a second texel L meets that result C. Alpha stays. */
enum scene_layer_op {
    SCENE_LAYER_MODULATE,     /* C L */
    SCENE_LAYER_ADD,          /* C + L */
    SCENE_LAYER_MIX,          /* C (1 - k) + L k, with k = `sixteenths` / 16 */
    SCENE_LAYER_MIX_BY_ALPHA, /* The same with k = La. */
    SCENE_LAYER_SUBTRACT,     /* C - L. This and the rest: Warp3D only. */
    SCENE_LAYER_ADD_SIGNED,   /* C + L - 1/2 */
    SCENE_LAYER_MODULATE_2X,  /* 2 C L */
    SCENE_LAYER_DOT3,         /* 4 (C - 1/2) . (L - 1/2), in every channel */
};

struct scene_layer {
    struct scene_texture *texture;
    enum scene_filter filter;
    enum scene_layer_op op;
    int sixteenths; /* 0 to 15 */
};

/* colour = f colour + (1 - f) fog colour, at the distance d = 1 / rhw. ATI3DCIF knows only a factor
 * at each vertex, so there every formula is worked out at the vertices; and it cannot blend then.
 */
enum scene_fog_mode {
    SCENE_NO_FOG,
    SCENE_FOG_VERTEX, /* f = (1/d - 1/end) / (1/start - 1/end) at each vertex */
    SCENE_FOG_LINEAR, /* f = (end - d) / (end - start) */
    SCENE_FOG_EXP,    /* f = exp(-density d) */
    SCENE_FOG_EXP2,   /* f = exp(-(density d)^2) */
};

struct scene_fog {
    enum scene_fog_mode mode;
    uint32_t color;
    float start, end, density; /* 0 < start < end */
};

/* A colour factor names the other side: the destination's for `src`, the source's for `dst`. */
enum scene_factor {
    SCENE_ZERO,
    SCENE_ONE,
    SCENE_OTHER_COLOR,
    SCENE_INV_OTHER_COLOR,
    SCENE_SRC_ALPHA,
    SCENE_INV_SRC_ALPHA,
    SCENE_DST_ALPHA,
    SCENE_INV_DST_ALPHA,
    SCENE_SRC_ALPHA_SATURATE, /* For `src` only. Not ATI3DCIF. */
};

/* Zero and zero means no blending. */
struct scene_blend {
    enum scene_factor src, dst;
};

enum scene_stencil_op {
    SCENE_KEEP,
    SCENE_SET_ZERO,
    SCENE_SET_REFERENCE,
    SCENE_INCREMENT,
    SCENE_DECREMENT,
    SCENE_INVERT,
    SCENE_INCREMENT_WRAP,
    SCENE_DECREMENT_WRAP,
};

struct scene_stencil {
    enum scene_compare test; /* With the reference on the left. */
    uint8_t reference, ignored_bits, protected_bits;
    enum scene_stencil_op on_fail, on_depth_fail, on_pass;
};

/* SCENE_LOGIC, plus the cases in which a bit becomes 1. */
enum scene_logic {
    SCENE_IF_BOTH = 1,
    SCENE_IF_SOURCE_ONLY = 2,
    SCENE_IF_TARGET_ONLY = 4,
    SCENE_IF_NEITHER = 8,
    SCENE_LOGIC = 16,
};

/* By the winding as seen on the screen. */
enum scene_cull { SCENE_CULL_NONE, SCENE_CULL_CLOCKWISE, SCENE_CULL_COUNTERCLOCKWISE };

/* In the order in which they apply. */
struct scene_state {
    enum scene_cull cull;      /* Warp3D only. */
    struct scene_rect scissor; /* A width of 0 means none. */

    /* None of this group in ATI3DCIF. */
    int thickness;                /* Of points and lines; 0 means 1. */
    uint16_t line_pattern;        /* Pixel k is drawn if bit k / repeat % 16 is set; 0 is solid. */
    int line_pattern_repeat;      /* 0 means 1. */
    const uint32_t *area_pattern; /* 32 rows from the top, the top bit leftmost. */

    enum scene_shading shading;
    uint32_t solid_color;

    struct scene_texture *texture;
    enum scene_filter filter;
    bool affine; /* No perspective correction. Not RAVE. */
    enum scene_combine combine;
    uint32_t tint_color;
    struct scene_layer layer; /* Needs `texture`. */
    bool specular;            /* Adds the vertices' specular colour. RAVE needs a texture for it. */
    struct scene_fog fog;

    enum scene_compare alpha_test;
    uint8_t alpha_reference;
    /* The alpha test sees 1 - alpha, and stores it, while blending sees alpha. ATI3DCIF only. */
    bool tests_inverse_alpha;
    struct scene_stencil stencil;  /* Warp3D only. */
    enum scene_compare depth_test; /* Without a test, depth is not written either. */
    bool depth_read_only;
    bool depth_from_rhw; /* The larger rhw is nearer, whatever z says. RAVE only. */

    bool sorted; /* What is blended and depth-tested may come in any order. RAVE only. */
    struct scene_blend blend;
    enum scene_logic logic;      /* In place of blending. Warp3D only. */
    unsigned protected_channels; /* A bit for each enum scene_channel. Not ATI3DCIF. */
};

static inline bool scene_blends(const struct scene_state *state)
{
    return state->blend.src != SCENE_ZERO || state->blend.dst != SCENE_ZERO;
}

static inline int scene_thickness(const struct scene_state *state)
{
    return state->thickness ? state->thickness : 1;
}

static inline int scene_pattern_repeat(const struct scene_state *state)
{
    return state->line_pattern_repeat ? state->line_pattern_repeat : 1;
}
