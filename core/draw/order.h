/* Puts facets in an order in which each pixel is painted from back to front, and then, as far as
 * that allows, brings together those that one draw can take. */
#pragma once

#include "core/base/buffer.h"
#include "core/draw/facet.h"

/* A facet's turn. Turns are sorted by their keys. */
struct turn {
    uint32_t key, facet;
};

/* Zeros make an empty one. */
struct order {
    struct buffer facets, links, turns, stack, runs;
    size_t count;
};

/* Empties it, with room for this many facets and for parts of them. False when memory runs out. */
bool order_begin(struct order *order, size_t facet_count);

static inline struct facet *order_facet(const struct order *order, size_t number)
{
    return (struct facet *)order->facets.data + number;
}

/* Orders the first `count` facets, and cuts those that cross, which raises the count. The result is
 * `count` turns, with room for as many again. */
struct turn *order_by_depth(struct order *order);

/* Stable. There must be room for twice `count`. */
void order_sort_turns(struct turn *turns, size_t count);

void order_free(struct order *order);

/* --- regroup.c --- */

/* Given turns whose keys name their states, moves each forward to join an earlier one of its state,
 * unless it may overlap one that it would pass. */
void order_regroup(struct order *order, struct turn *turns);
