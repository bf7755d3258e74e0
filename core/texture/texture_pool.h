/* Textures of one shape share an array, so that changing between them does not end a batch. */
#pragma once

#include "core/ir/ir_commands.h"

struct pool_shape {
    int32_t texels; /* enum ir_texels */
    int32_t width, height, levels, scale;
    uint32_t captures;
    uint32_t replaces; /* Its textures come from a pack, and count as a cache. */
};

struct pool_slot {
    uint16_t array; /* 0 for none. */
    uint16_t layer;
};

/* Array 0, logged, when there is no room. */
struct pool_slot pool_take(const struct pool_shape *shape);

/* An array goes when its last layer does. */
void pool_give_back(struct pool_slot slot);

/* Whether the next draw might find no number for an array. */
bool pool_is_crowded(void);

/* Marks the arrays that have been mostly empty since the last call, or, when memory is short, that
 * are so now. False if there is none. Evicting their textures makes them again at the right size.
 */
bool pool_mark_sparse(bool is_short);
bool pool_is_sparse(struct pool_slot slot);
