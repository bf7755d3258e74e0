/* Holds triangles back, each with its painter's state, and draws them from the farthest to the
 * nearest, so that they blend rightly in whatever order they came. */
#pragma once

#include "core/draw/painter.h"

/* With more than this, those so far are drawn. */
enum { SORTER_MAX_TRIANGLES = 1 << 17 };

/* Zeros make an empty sorter. */
struct sorter {
    struct buffer painters, triangles, order;
    size_t painter_count, triangle_count;
};

/* A triangle's distance is the mean depth of its corners, and equal ones keep their order. When
 * memory runs out it is drawn at once. */
void sorter_add(struct sorter *sorter, struct painter *painter, const struct ir_vertex vertices[3]);

/* Draws what is held. Its surfaces and textures are read now, so flush before changing one. */
void sorter_flush(struct sorter *sorter);

bool sorter_uses_texture(const struct sorter *sorter, texture_id texture);

/* Drops what is held. */
void sorter_discard(struct sorter *sorter);

void sorter_free(struct sorter *sorter);
