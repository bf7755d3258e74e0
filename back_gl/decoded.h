/* Copies of arrays with their palettes, YUV and keys worked out, so that OpenGL can filter them.
 * Filtering in the shader is over twice as slow on a software driver, and serves where this cannot.
 */
#pragma once

#include "back_gl/arrays.h"

/* Before a chunk's draws. */
void decoded_begin_chunk(void);

/* Brings the layers that a draw uses up to date, and gives a bit for each unit that can sample its
 * array's `decoded`. `disturbed` is set if OpenGL's state has changed. */
unsigned decoded_prepare(const struct ir_state *state, const uint8_t *vertices, size_t vertex_count,
                         bool *disturbed);
