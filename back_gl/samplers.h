/* Sampler objects, one for each way of sampling that is in use. */
#pragma once

#include "back_gl/gl.h"
#include "core/ir_state.h"

void samplers_open(void);
void samplers_close(void);

/* Whether a sampler object can do all that is asked, for plain colour texels. */
bool sampler_suffices(const struct ir_sampler *sampler);

/* When too many are in use, the least recent is reconfigured. */
GLuint sampler_for(const struct ir_sampler *sampler);

/* Clamped, without mipmaps. */
GLuint sampler_plain(enum ir_filter filter);
