/* Draws for a driver that lacks dual-source blending or depth clamping. A draw is cut into parts,
 * each of which gets the right pixels from what the driver has. */
#pragma once

#include "back_gl/state_cache.h"
#include "back_gl/variant.h"

enum draw_channels { CHANNELS_ALL, CHANNELS_COLOR, CHANNELS_ALPHA };

/* Zeros come before a draw's first part. */
struct draw_part {
    uint32_t first, count; /* Of the vertices. */
    enum draw_channels channels;
    bool clamps_depth;
    bool blends; /* In the shader, so it needs a fresh copy of the target. */
};

/* Steps to the next part, of which there is one on most drivers. False after the last. */
bool draw_part_next(struct draw_part *part, const struct ir_state *state, bool target_has_alpha,
                    const uint8_t *vertices, uint32_t vertex_count);

/* Whether the colour that is blended depends on the fragment's alpha. */
bool blends_by_source_alpha(const struct ir_output *output);

/* Changes what OpenGL 3.3 would be given into what draws that part on this driver. */
void draw_part_adapt(const struct draw_part *part, struct variant *variant, struct raster *raster);
