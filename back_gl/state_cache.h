/* Stands before every OpenGL state call, and drops those that change nothing. */
#pragma once

#include "back_gl/gl.h"
#include "core/ir/ir_state.h"

/* The texture units: the IR's textures, their palettes, then two for passes and for making things.
 */
enum {
    UNIT_TEXTURE = 0,
    UNIT_PALETTE = IR_UNITS,
    UNIT_SOURCE = 2 * IR_UNITS,
    UNIT_MARKS,
    UNIT_COUNT,
};

/* Where blending finds the fragment's own alpha. */
enum source_alpha {
    ALPHA_IN_FIRST_OUTPUT,
    ALPHA_IN_SECOND_OUTPUT, /* The first has the alpha to store. */
    ALPHA_BEHIND_COVERAGE,  /* The first has the pixel's coverage, which is mostly 1. */
};

/* The fixed-function end of the pipeline. Zeros but for the channel mask replace every pixel. */
struct raster {
    struct ir_depth_stencil tests;
    struct ir_output output;
    uint8_t source_alpha; /* enum source_alpha */
    uint8_t alpha_to_coverage;
    uint8_t one_sample; /* Every sample of a pixel gets the same value. */
};

#define RASTER_REPLACE ((struct raster){.output.channel_mask = IR_ALL_CHANNELS})

/* For a new context. */
void cache_reset(void);

/* From now on, drawing into framebuffer 0 means drawing into this one. */
void cache_stand_in_for_window(GLuint framebuffer);

/* Binds the window's back buffer, or its stand-in, for drawing. */
void cache_draw_window(void);

void cache_program(GLuint program);
void cache_vertex_array(GLuint array);
void cache_draw_framebuffer(GLuint framebuffer);
void cache_read_framebuffer(GLuint framebuffer);
void cache_viewport(struct rect area);
void cache_scissor(struct rect area);
void cache_raster(const struct raster *raster);
void cache_sampler(int unit, GLuint sampler);

/* Also makes the unit active, ready for calls that change the texture. */
void cache_texture(int unit, GLenum target, GLuint texture);

/* OpenGL reuses names, so the cache must see each deletion. These zero the name. */
void cache_delete_texture(GLuint *texture);
void cache_delete_framebuffer(GLuint *framebuffer);
