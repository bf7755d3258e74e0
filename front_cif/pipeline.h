/* A context's states in the IR's terms. */
#pragma once

#include "front_cif/context.h"
#include "front_cif/texture.h"

enum { CIF_UNITS = 2 }; /* The texture and the composite texture. */

struct ir_sampler cif_sampler(const struct cif_context *context, const struct cif_texture *texture,
                              int unit);

/* Everything but the samplers, for drawing with `unit_count` textures into a `target`. */
void cif_pipeline_set(struct ir_pipeline *pipeline, const struct cif_context *context,
                      int unit_count, pixel_format target);
