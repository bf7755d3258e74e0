/* What a frame costs. Safe to read from any thread. */
#ifndef TRIPTYCH_COUNTERS_H
#define TRIPTYCH_COUNTERS_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum tp_counter {
    TP_COUNTER_FRAMES = 0,
    TP_COUNTER_TRIANGLES = 1,      /* After culling; a line or a point is at least two. */
    TP_COUNTER_DRAWS = 2,          /* Batches, each of which is one OpenGL draw. */
    TP_COUNTER_TEXTURE_BYTES = 3,  /* Texels and palettes sent to the GPU. */
    TP_COUNTER_SURFACE_BYTES = 4,  /* Pixels that the program wrote itself, sent to the GPU. */
    TP_COUNTER_READBACKS = 5,      /* Waits for the GPU's pixels: a stall each. */
    TP_COUNTER_READBACK_BYTES = 6, /* The size of those pixels. */
    TP_COUNTER_SHADERS = 7,        /* Shader programs compiled. */

    /* These two are levels, not sums: the bytes that are held, on the GPU and off it. */
    TP_COUNTER_LIVE_BYTES = 8, /* For the program's textures, and the targets that it is using. */
    TP_COUNTER_CACHE_BYTES = 9 /* For all that the `memory_budget` setting covers. */
};

/* The count since the process began, or the level now. An unknown counter gives 0. */
uint64_t tp_counter_total(enum tp_counter counter);

/* The count between the last two ends of a frame, whichever API ended them, or the level at
 * the last. */
uint64_t tp_counter_last_frame(enum tp_counter counter);

#ifdef __cplusplus
}
#endif

#endif
