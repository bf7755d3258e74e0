/* How a front-end draws primitives with a painter. */
#pragma once

#include "core/draw/paint.h"

enum { PAINTER_MAX_VERTICES = 1 << 20, PAINTER_MAX_INDICES = 1 << 22 };

/* Flat colour comes from a primitive's last vertex unless it says otherwise. */
enum topology {
    TOPOLOGY_POINTS, /* Squares. */
    TOPOLOGY_LINES,  /* The last pixel is left out, so a strip hits each pixel once. */
    TOPOLOGY_LINE_STRIP,
    TOPOLOGY_LINE_LOOP,
    TOPOLOGY_TRIANGLES,
    TOPOLOGY_TRIANGLE_STRIP,
    TOPOLOGY_TRIANGLE_FAN,
    TOPOLOGY_QUADS,      /* Round the edge, split along 1-3. */
    TOPOLOGY_QUAD_STRIP, /* Round the edge as 0, 1, 3, 2; flat colour from 2. */
    /* Upright, from 0 at the top left to 3 at the bottom right. The top right, which is 1 in a list
     * and 2 in a strip, gives only its gradients. One less than a pixel high is dropped. */
    TOPOLOGY_RECTANGLES,
    TOPOLOGY_RECTANGLE_STRIP,
};

/* No target, no clipping, every channel writable, solid lines and points one pixel wide. */
void painter_init(struct painter *painter);

/* Room for a draw's vertices or indices, reused by the next call. NULL above the limits, or,
 * logged, when memory runs out. */
struct ir_vertex *painter_vertices(size_t count);
uint32_t *painter_indices(size_t count);

/* Vertices that make no whole primitive are ignored, and so is a primitive whose position is NaN
 * or infinite. Fill each vertex's position, diffuse and tex[0], and what else the state uses. */
void painter_draw(struct painter *painter, enum topology topology, const struct ir_vertex *vertices,
                  size_t count);

/* The same through indices, all of which the caller has checked. */
void painter_draw_indexed(struct painter *painter, enum topology topology,
                          const struct ir_vertex *vertices, const uint32_t *indices, size_t count);

/* The short path for programs that make one call for each triangle. */
void painter_draw_triangle(struct painter *painter, const struct ir_vertex vertices[3]);

/* For the device, as it stops. */
void painter_free_scratch(void);
