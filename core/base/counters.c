#include "core/base/counters.h"

#include <stdatomic.h>
#include <stdbool.h>

enum { COUNTERS = TP_COUNTER_CACHE_BYTES + 1 };

static _Atomic uint64_t totals[COUNTERS];
static _Atomic uint64_t last_frame[COUNTERS];
static uint64_t at_frame_start[COUNTERS];

void counter_add(enum tp_counter counter, uint64_t amount)
{
    atomic_fetch_add_explicit(&totals[counter], amount, memory_order_relaxed);
}

uint64_t counter_total(enum tp_counter counter)
{
    return (unsigned)counter < COUNTERS ? totals[counter] : 0;
}

uint64_t counter_last_frame(enum tp_counter counter)
{
    return (unsigned)counter < COUNTERS ? last_frame[counter] : 0;
}

void counters_end_frame(void)
{
    counter_add(TP_COUNTER_FRAMES, 1);
    for (int i = 0; i < COUNTERS; i++) {
        uint64_t now = totals[i];
        bool is_level = i == TP_COUNTER_LIVE_BYTES || i == TP_COUNTER_CACHE_BYTES;
        last_frame[i] = is_level ? now : now - at_frame_start[i];
        at_frame_start[i] = now;
    }
}
