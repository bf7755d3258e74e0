/* When the bitmap is brought up to date. The functions expect the core lock. */
#pragma once

#include "core/base/rect.h"

struct w3d_context;

/* The calls that pass the bitmap to the program, in the order of `warp3d_readback`'s choices. */
enum w3d_moment { W3D_AT_FLUSH, W3D_AT_UNLOCK, W3D_AT_FRAME };

struct w3d_readback {
    bool is_owed; /* One has been put off, so the program may have written over unseen drawing. */
    int count;    /* In this frame. */
    bool has_warned;
    struct rect written; /* Of the bitmap, since w3d_take_written(). */

    /* For w3d_need_for_flush(). */
    bool is_watching; /* Every write before the last flush has been taken. */
    bool has_watched; /* Since the last read-back. */
    bool writes_between_flushes;
    int flushes_without_writes;
};

/* Hands the bitmap to the program, which may then write to it. It holds what was drawn unless the
 * setting names a later moment. False if some drawing was lost for lack of memory. */
bool w3d_hand_over(struct w3d_context *self, enum w3d_moment moment);
