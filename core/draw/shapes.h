/* Points, lines and rectangles as pairs of triangles, since wide lines are not portable. None of
 * them is culled. The painter must be bound. */
#pragma once

#include "core/draw/paint.h"

void shape_point(const struct painter *painter, const struct ir_vertex *vertex);

/* `phase` is how many pixels of the line pattern have gone by; it returns the phase at the end. */
float shape_line(const struct painter *painter, const struct ir_vertex *from,
                 const struct ir_vertex *to, float phase);

void shape_rectangle(const struct painter *painter, const struct ir_vertex *top_left,
                     const struct ir_vertex *top_right, const struct ir_vertex *bottom_right);
