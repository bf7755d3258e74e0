#include "back_gl/covering.h"

#include <math.h>

#include "back_gl/targets.h"

enum { CORNERS = 6 };

/* What every vertex begins with. */
struct corner {
    float x, y, z, rhw;
    struct color diffuse;
};

static bool only_stores(const struct ir_pipeline *pipeline)
{
    static const struct ir_shading plain;
    return memcmp(&pipeline->shading, &plain, sizeof plain) == 0 &&
           pipeline->tests.depth_test == IR_ALWAYS && !ir_uses_stencil(&pipeline->tests) &&
           pipeline->output.merge == IR_MERGE_REPLACE && pipeline->output.bit_mask == 0xFF;
}

/* Whether they are the two halves of an upright rectangle that holds the area. */
static bool cover(const struct corner corners[CORNERS], struct rect area)
{
    enum { TOP_LEFT = 1, TOP_RIGHT = 2, BOTTOM_LEFT = 4, BOTTOM_RIGHT = 8, ALL = 15 };
    float xs[2] = {NAN, NAN};
    float ys[2] = {NAN, NAN};
    unsigned missing[2] = {ALL, ALL};
    for (int i = 0; i < CORNERS; i++) {
        float x = corners[i].x;
        float y = corners[i].y;
        bool right = x >= (float)area.right;
        bool bottom = y >= (float)area.bottom;
        if ((!right && x > (float)area.left) || (!bottom && y > (float)area.top) ||
            (!isnan(xs[right]) && xs[right] != x) || (!isnan(ys[bottom]) && ys[bottom] != y))
            return false;
        xs[right] = x;
        ys[bottom] = y;
        missing[i / 3] &= ~(1U << (2 * bottom + right));
    }
    unsigned both = missing[0] | missing[1];
    return !(missing[0] & missing[1]) &&
           (both == (TOP_LEFT | BOTTOM_RIGHT) || both == (TOP_RIGHT | BOTTOM_LEFT));
}

/* Between the ends of its range, a clear and a triangle may round a depth differently. */
static bool are_alike(const struct corner corners[CORNERS], bool writes_depth)
{
    for (const struct corner *corner = corners; corner < corners + CORNERS; corner++) {
        if (memcmp((const uint8_t *)&corner->diffuse, (const uint8_t *)&corners->diffuse,
                   sizeof corner->diffuse) != 0)
            return false;
        if (writes_depth && !(corners->z > 0 ? corner->z >= 1 : corner->z <= 0))
            return false;
    }
    return true;
}

bool covering_draw_as_clear(const struct ir_state *state, const uint8_t *vertices,
                            const struct ir_draw *draw)
{
    /* A driver clears part of an image by drawing, so that would gain nothing. */
    uint32_t first = state->color_surface ? state->color_surface : state->depth_surface;
    if (draw->vertex_count != CORNERS || !only_stores(&state->pipeline) ||
        !target_is_within(first, draw->bounds))
        return false;

    struct corner corners[CORNERS];
    for (size_t i = 0; i < CORNERS; i++)
        memcpy(&corners[i], vertices + i * ir_vertex_stride(state->attributes), sizeof corners[i]);
    bool writes_depth = state->depth_surface && state->pipeline.tests.depth_write;
    if (!cover(corners, draw->bounds) || !are_alike(corners, writes_depth))
        return false;

    uint32_t mask = ir_mask_of_channels(state->pipeline.output.channel_mask);
    if (mask) {
        target_clear(&(struct ir_surface_clear){state->color_surface, draw->bounds,
                                                rgba8_from_color(corners->diffuse), mask});
    }
    if (writes_depth) {
        target_clear(&(struct ir_surface_clear){state->depth_surface, draw->bounds,
                                                corners->z > 0 ? IR_DEPTH_BITS : 0, IR_DEPTH_BITS});
    }
    return true;
}
