/* Texture environments and V5's blend stages, as the IR's combiners. */
#pragma once

#include <Warp3D/Warp3D.h>

#include "core/ir/ir_state.h"

struct w3d_context;

struct w3d_environment {
    ULONG mode; /* W3D_TexEnvEnum */
    struct color color;
};

/* In Warp3D's numbers. */
struct w3d_combiner {
    ULONG operation, arguments[3], scale;
};

struct w3d_stage {
    ULONG mode; /* An environment, or one of the two below. */
    struct color factor;
    struct w3d_combiner color, alpha;
};

enum { W3D_STAGE_AS_TEXTURE = 0, W3D_STAGE_COMBINES = W3D_OFF + 1 };

void w3d_init_stages(struct w3d_stage stages[W3D_MAX_TMU]);

/* Fills in the pipeline's stages for the context's `units`. Gives a bit for each source read. */
unsigned w3d_build_stages(const struct w3d_context *self, struct ir_pipeline *pipeline);
