/* The memory that Triptych holds, on the GPU and off it. Any thread may count.
 *
 * A cache is whatever could be dropped and made again unseen. Each cache counts its own bytes, and
 * gives up what is not in use while all of them together are over the budget. */
#pragma once

#include "core/base/util.h"

enum {
    BUDGET_RECENT_FRAMES = 3, /* What was used in these is in use, and stays at any cost. */
    BUDGET_SWEEP_FRAMES = 60, /* How often the caches are looked over while there is room. */
    BUDGET_IDLE_FRAMES = 120,
};

/* A negative number gives bytes back. */
void budget_add_live(int64_t bytes);
void budget_add_cache(int64_t bytes);

/* 0 is the default for this kind of process. */
void budget_set(int mebibytes);

uint64_t budget_bytes(void);

/* Whether the caches would be within the budget with this much more. */
bool budget_has_room(uint64_t bytes);

/* The clock by which caches age. */
void budget_end_frame(void);
uint64_t budget_frame(void);

/* glibc keeps what a driver has freed. If much has been given up lately, this hands it to the
 * system. It takes milliseconds, so it is for the render thread. */
void budget_return_freed(void);
