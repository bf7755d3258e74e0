/* Shader variants: one program for each shape of state, since branching on uniforms is several
 * times slower on a software driver. */
#pragma once

#include "back_gl/gl.h"
#include "core/ir/ir_state.h"

struct variant_unit {
    uint8_t texels; /* enum ir_texels */
    uint8_t centroid, anisotropic, key_mode;
    uint8_t filtered_by_gl; /* If set, a key has been decoded, and what follows is zero. */
    uint8_t has_palette, compare, gather;
    uint8_t min, mag, mip, wrap_s, wrap_t;
};

/* All bytes, so that it is compared and hashed whole. */
struct variant {
    struct ir_shading shading;
    struct variant_unit units[IR_UNITS];
    uint8_t attributes; /* A bit for each enum ir_attribute. */
    uint8_t uses_z, multisampled, reads_target;
    uint8_t drops_alpha;       /* Nothing after the shader would see it. */
    uint8_t smooths_edges;     /* The key's and the alpha test's, by alpha-to-coverage. */
    uint8_t masks_bits, logic; /* The shader does the logic op when it masks bits. */
    uint8_t gives_own_alpha;   /* Its one output has the alpha to blend by, not the selected one. */
    uint8_t clamps_depth;      /* For each fragment. */
    uint8_t blends;            /* The shader does, by the factors below. */
    struct ir_blend color_blend, alpha_blend;
    uint8_t decodes; /* It is no draw, but the pass that decodes unit 0. */
};

/* Compiles it on first use. 0 if that failed. */
GLuint variant_program(const struct variant *variant);

void variants_close(void);

/* In variant_source.c. */
GLuint variant_compile(const struct variant *variant);
