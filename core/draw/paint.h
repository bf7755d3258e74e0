/* A painter is a context's state in the IR's terms: all that a draw needs but its vertices. */
#pragma once

#include "core/ir/ir_commands.h"
#include "core/surface/surface.h"
#include "core/texture/texture.h"

/* Which triangles are dropped, by their winding as seen on the screen. */
enum cull { CULL_NONE, CULL_CLOCKWISE, CULL_COUNTERCLOCKWISE };

struct painter {
    /* After changing anything in this group, call painter_changed(). Values that the rest of the
     * state leaves unused do not end a batch. */
    struct ir_pipeline pipeline;
    surface_id color, depth; /* Either may be 0. Without `depth` its tests are off. */
    struct rect clip;
    float origin_x, origin_y; /* Added to every vertex. */
    struct ir_stipple stipple;

    /* These may change freely between draws. */
    texture_id textures[IR_UNITS]; /* 0 or a stale id samples as opaque white. */
    enum cull cull;
    bool flat; /* A primitive takes its colours and fog from one vertex, as its topology says. */
    float point_size, line_width;
    bool round_points; /* Discs, on a multisampled target of colours. */
    /* Pixel k of a line or a strip is drawn if bit k / repeat % 16 is set. */
    uint16_t line_pattern;
    int line_pattern_repeat;

    uint64_t binding; /* Core's. */
};

static inline void painter_changed(struct painter *painter)
{
    painter->binding = 0;
}
