/* The IR's one draw state. It has no padding, so it is compared and hashed as bytes.
 *
 * A fragment passes through: clip, stipple, sampling with the key test, combiner stages, specular,
 * fog, alpha test, stencil, depth, blending or logic op, masks. Zero is "off" in every field but
 * the two masks of `struct ir_output`. */
#pragma once

#include "core/base/rect.h"
#include "core/ir/ir_vertex.h"

enum { IR_STAGES = 8 };

/* The fragment's value stands on the left. */
enum ir_compare {
    IR_ALWAYS,
    IR_NEVER,
    IR_LESS,
    IR_LEQUAL,
    IR_EQUAL,
    IR_GEQUAL,
    IR_GREATER,
    IR_NOTEQUAL,
};

/* --- Texture units --- */

/* How a layer's bytes become a colour. */
enum ir_texels {
    IR_TEXELS_NONE,        /* No texture: opaque white. */
    IR_TEXELS_RGBA,        /* Four bytes. */
    IR_TEXELS_INDEX,       /* A palette index. With no palette it is a grey level. */
    IR_TEXELS_INDEX_ALPHA, /* A palette index, then alpha. */
    IR_TEXELS_CODE,  /* Names four palette entries, which tile a 2x2 block in reading order. */
    IR_TEXELS_YUV,   /* Y, then U in even columns and V in odd ones. */
    IR_TEXELS_DEPTH, /* A word with 24 bits of depth at the top; an opaque grey. */
    IR_TEXELS_COUNT,
};

static inline size_t ir_texel_size(enum ir_texels texels)
{
    if (texels == IR_TEXELS_INDEX || texels == IR_TEXELS_CODE)
        return 1;
    return texels == IR_TEXELS_INDEX_ALPHA || texels == IR_TEXELS_YUV ? 2 : 4;
}

enum ir_filter { IR_NEAREST, IR_LINEAR };
enum ir_mip_filter { IR_MIP_NONE, IR_MIP_NEAREST, IR_MIP_LINEAR };
enum ir_wrap { IR_WRAP_REPEAT, IR_WRAP_EDGE, IR_WRAP_BORDER };
enum ir_key_mode { IR_KEY_OFF, IR_KEY_DROP_INSIDE, IR_KEY_DROP_OUTSIDE, IR_KEY_CLEAR_INSIDE };

/* A texel is inside when each channel, under `mask`, lies from `low` to `high`. Dropped texels
 * take no part in filtering, and a fragment needs half its filter weight from kept ones.
 *
 * IR_KEY_CLEAR_INSIDE drops no fragment. It gives the texels inside an alpha of 0, and the filter
 * weighs each texel's colour by its alpha. */
struct ir_key {
    uint32_t mode; /* enum ir_key_mode */
    rgba8 mask, low, high;
};

static inline struct ir_key ir_key_matching(rgba8 color, rgba8 mask)
{
    return (struct ir_key){IR_KEY_DROP_INSIDE, mask, color & mask, color & mask};
}

static inline bool ir_key_drops_fragments(uint32_t mode)
{
    return mode == IR_KEY_DROP_INSIDE || mode == IR_KEY_DROP_OUTSIDE;
}

static inline bool ir_key_drops(const struct ir_key *key, rgba8 texel)
{
    if (key->mode == IR_KEY_OFF)
        return false;
    bool inside = true;
    for (int c = 0; c < 4; c++) {
        int value = rgba8_channel(texel & key->mask, c);
        inside &= value >= rgba8_channel(key->low, c) && value <= rgba8_channel(key->high, c);
    }
    return inside == (key->mode != IR_KEY_DROP_OUTSIDE);
}

struct ir_sampler {
    uint8_t min, mag;       /* enum ir_filter */
    uint8_t mip;            /* enum ir_mip_filter; ignored for a texture with one level */
    uint8_t wrap_s, wrap_t; /* enum ir_wrap */
    uint8_t anisotropy;     /* The most samples; 0 and 1 mean none. */
    /* boolean: before filtering, a depth becomes 1 if the vertex's tint.a / q is at most it, and 0
     * otherwise. */
    uint8_t compare;
    /* boolean: a point sample of a one-channel texture gives, as r, g, b and a, the texels at
     * offsets (1, 0), (0, 1), (1, 1) and (0, 0). */
    uint8_t gather;
    float lod_bias; /* In levels; positive is blurrier. */
    rgba8 border;
    struct ir_key key;
};

/* --- Combiners --- */

/* An operand is a source, with either modifier or both. */
enum ir_operand {
    IR_PREVIOUS, /* The last stage's result; the diffuse colour before the first. */
    IR_DIFFUSE,
    IR_SPECULAR,
    IR_TINT,
    IR_CONSTANT,
    IR_ONE,
    IR_TEXTURE0, /* A unit is sampled when a stage names it. */
    IR_TEXTURE1,
    IR_TEXTURE2,
    IR_TEXTURE3,
    IR_SOURCE_COUNT,
    IR_SOURCE_MASK = 0x0F,
    IR_ALPHA_OF = 0x10,  /* Its alpha in every channel. */
    IR_ONE_MINUS = 0x20, /* 1 - x */
};

enum ir_combine_op {
    IR_SELECT,       /* a */
    IR_MODULATE,     /* a b */
    IR_ADD,          /* a + b */
    IR_SUBTRACT,     /* a - b */
    IR_ADD_SIGNED,   /* a + b - 1/2 */
    IR_INTERPOLATE,  /* a c + b (1 - c) */
    IR_MULTIPLY_ADD, /* a b + c */
    IR_DOT3,         /* 4 (a.rgb - 1/2) . (b.rgb - 1/2), in every channel */
    IR_COMBINE_OP_COUNT,
};

/* All zeros passes the previous value on. */
struct ir_combiner {
    uint8_t op;      /* enum ir_combine_op */
    uint8_t a, b, c; /* enum ir_operand */
    uint8_t shift;   /* The result is doubled this many times, then clamped to 0..1. */
    uint8_t reserved;
};

struct ir_stage {
    struct ir_combiner color, alpha;
};

/* --- After the combiners --- */

/* colour = f colour + (1 - f) fog colour, with f clamped to 0..1. */
enum ir_fog_mode {
    IR_FOG_OFF,
    IR_FOG_FACTOR, /* f = the vertex's `fog` */
    IR_FOG_LINEAR, /* f = (end - d) / (end - start) */
    IR_FOG_EXP,    /* f = exp(-density d) */
    IR_FOG_EXP2,   /* f = exp(-(density d)^2) */
};

enum ir_fog_distance {
    IR_DISTANCE_FROM_RHW, /* d = 1 / rhw */
    IR_DISTANCE_FROM_FOG, /* d = the vertex's `fog` */
};

/* The alpha that is tested and stored. Blend factors still see the combiners' alpha. */
enum ir_alpha_select {
    IR_ALPHA_SOURCE,
    IR_ALPHA_ONE_MINUS_SOURCE,
    IR_ALPHA_ZERO,
    IR_ALPHA_ONE,
    IR_ALPHA_TARGET,
    IR_ALPHA_ONE_MINUS_TARGET,
};

/* What the alpha of unit 0's texel does after fog. */
enum ir_cut_out {
    IR_CUT_NOTHING,
    IR_CUT_HOLES,    /* Where it is 0, the fragment is dropped. */
    IR_CUT_AND_FADE, /* It also multiplies the colour, for a blend that does not. */
};

/* The choices that shape a fragment's computation. */
struct ir_shading {
    struct ir_stage stages[IR_STAGES];
    uint8_t stage_count;
    uint8_t overbright;        /* The diffuse colour's r, g and b may exceed 1. */
    uint8_t add_specular;      /* boolean */
    uint8_t fog_mode;          /* enum ir_fog_mode */
    uint8_t fog_distance;      /* enum ir_fog_distance */
    uint8_t alpha_select;      /* enum ir_alpha_select */
    uint8_t alpha_test;        /* enum ir_compare, on 8-bit values */
    uint8_t stipple;           /* boolean: apply the last IR_SET_STIPPLE */
    uint8_t dither;            /* boolean: ordered, to the target's channel depths */
    uint8_t depth_from_rhw;    /* boolean: depth is 1 / (1 + rhw) at each pixel, in place of z */
    uint8_t alpha_to_coverage; /* boolean; it needs a multisampled target */
    uint8_t cut_out;           /* enum ir_cut_out */
};

/* The numbers that those choices use. */
struct ir_constants {
    struct color stage[IR_STAGES];
    struct color fog_color;
    float fog_start, fog_end, fog_density;
    float alpha_reference;
};

enum ir_stencil_op {
    IR_STENCIL_KEEP,
    IR_STENCIL_ZERO,
    IR_STENCIL_REPLACE,
    IR_STENCIL_INCREMENT,
    IR_STENCIL_DECREMENT,
    IR_STENCIL_INVERT,
    IR_STENCIL_INCREMENT_WRAP,
    IR_STENCIL_DECREMENT_WRAP,
};

/* A test that always passes and writes nothing is off. */
struct ir_depth_stencil {
    uint8_t depth_test;   /* enum ir_compare */
    uint8_t depth_write;  /* boolean */
    uint8_t stencil_test; /* enum ir_compare, with the reference on the left */
    uint8_t stencil_reference, stencil_read_mask, stencil_write_mask;
    uint8_t on_stencil_fail, on_depth_fail, on_pass; /* enum ir_stencil_op */
    uint8_t reserved[3];
};

enum ir_blend_factor {
    IR_BLEND_ZERO,
    IR_BLEND_ONE,
    IR_BLEND_SRC_COLOR,
    IR_BLEND_INV_SRC_COLOR,
    IR_BLEND_DST_COLOR,
    IR_BLEND_INV_DST_COLOR,
    IR_BLEND_SRC_ALPHA,
    IR_BLEND_INV_SRC_ALPHA,
    IR_BLEND_DST_ALPHA, /* 1 on a target without alpha. */
    IR_BLEND_INV_DST_ALPHA,
    IR_BLEND_SRC_ALPHA_SATURATE,
};

struct ir_blend {
    uint8_t src, dst; /* enum ir_blend_factor */
};

enum ir_channels { IR_RED = 1, IR_GREEN = 2, IR_BLUE = 4, IR_ALPHA = 8, IR_ALL_CHANNELS = 15 };

/* A logic op is its truth table: the sum of the cases that give 1. */
enum ir_logic {
    IR_LOGIC_BOTH = 1,
    IR_LOGIC_SOURCE_ONLY = 2,
    IR_LOGIC_TARGET_ONLY = 4,
    IR_LOGIC_NEITHER = 8,
    IR_LOGIC_COPY = IR_LOGIC_BOTH | IR_LOGIC_SOURCE_ONLY,
};

enum ir_merge { IR_MERGE_REPLACE, IR_MERGE_BLEND, IR_MERGE_LOGIC };

struct ir_output {
    uint8_t merge; /* enum ir_merge */
    uint8_t logic; /* enum ir_logic */
    struct ir_blend color, alpha;
    uint8_t channel_mask; /* enum ir_channels */
    uint8_t bit_mask;     /* The writable bits of each channel's byte, for targets of indices. */
};

/* What a front-end chooses. */
struct ir_pipeline {
    struct ir_sampler samplers[IR_UNITS];
    struct ir_shading shading;
    struct ir_constants constants;
    struct ir_depth_stencil tests;
    struct ir_output output;
};

/* Objects are named by small numbers, and 0 is none. */
struct ir_binding {
    uint16_t texture_array, palette_array;
};

struct ir_state {
    struct ir_pipeline pipeline;
    struct ir_binding units[IR_UNITS];
    struct rect clip;
    uint16_t color_surface, depth_surface;
    uint32_t attributes; /* A bit for each enum ir_attribute in the stream. */
};

_Static_assert(sizeof(struct ir_state) == 456, "the state has no padding");

static inline bool ir_uses_depth(const struct ir_depth_stencil *tests)
{
    return tests->depth_test != IR_ALWAYS || tests->depth_write;
}

static inline bool ir_writes_stencil(const struct ir_depth_stencil *tests)
{
    return tests->stencil_write_mask &&
           (tests->on_stencil_fail || tests->on_depth_fail || tests->on_pass);
}

static inline bool ir_uses_stencil(const struct ir_depth_stencil *tests)
{
    return tests->stencil_test != IR_ALWAYS || ir_writes_stencil(tests);
}

/* Such a draw sees the target as it was before the draw, so its triangles must not overlap. */
static inline bool ir_reads_target(const struct ir_pipeline *pipeline)
{
    return pipeline->shading.alpha_select >= IR_ALPHA_TARGET || pipeline->output.bit_mask != 0xFF;
}
