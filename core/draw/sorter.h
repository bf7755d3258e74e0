/* Holds triangles back, each with its painter's state, and draws them so that each pixel is painted
 * from back to front, in whatever order they came. Those in one plane keep their order.
 *
 * They test depth but write none, so no mistake in the order can make a hole. */
#pragma once

#include "core/draw/order.h"
#include "core/draw/painter.h"

/* With more than this, those so far are drawn. */
enum { SORTER_MAX_TRIANGLES = 1 << 17 };

/* Zeros make an empty sorter. */
struct sorter {
    size_t triangle_count, painter_count;
    struct buffer triangles, painters;
    struct order order;
    bool measures_rhw;         /* Some triangle takes its depth from it. */
    bool is_reversed;          /* Greater depths are nearer. */
    uint64_t texture_bits[64]; /* Several textures may share a bit. */
};

/* The painter must not be `flat`. When memory runs out the triangle is drawn at once. */
void sorter_add(struct sorter *sorter, struct painter *painter, const struct ir_vertex vertices[3]);

/* Draws what is held. Its surfaces and textures are read now, so flush before changing one. */
void sorter_flush(struct sorter *sorter);

bool sorter_uses_texture(const struct sorter *sorter, texture_id texture);

/* Drops what is held. */
void sorter_discard(struct sorter *sorter);

void sorter_free(struct sorter *sorter);
