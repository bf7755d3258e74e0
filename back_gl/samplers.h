/* Sampler objects, one for each way of sampling that is in use. */
#pragma once

#include "back_gl/gl.h"
#include "core/ir/ir_state.h"

void samplers_close(void);

/* It ignores the key and anisotropy, which are the shader's. When too many are in use, the least
 * recent is reconfigured. */
GLuint sampler_for(const struct ir_sampler *sampler);

/* Clamped, without mipmaps. */
GLuint sampler_plain(enum ir_filter filter);
