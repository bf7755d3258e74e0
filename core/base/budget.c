#include "core/base/budget.h"

#include <stdatomic.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "core/base/counters.h"

/* A 32-bit game has 2 GiB of addresses, and the driver takes its share of them. */
enum { DEFAULT_MEBIBYTES = sizeof(void *) < 8 ? 256 : 1024 };

static atomic_int given_mebibytes;
static _Atomic uint64_t frames;
static _Atomic uint64_t peak_bytes; /* At the end of any frame since memory was last returned. */

void budget_add_live(int64_t bytes)
{
    counter_add(TP_COUNTER_LIVE_BYTES, (uint64_t)bytes);
}

void budget_add_cache(int64_t bytes)
{
    counter_add(TP_COUNTER_CACHE_BYTES, (uint64_t)bytes);
}

void budget_set(int mebibytes)
{
    given_mebibytes = mebibytes;
}

uint64_t budget_bytes(void)
{
    int given = given_mebibytes;
    return (uint64_t)(given ? given : DEFAULT_MEBIBYTES) << 20;
}

bool budget_has_room(uint64_t bytes)
{
    return counter_total(TP_COUNTER_CACHE_BYTES) + bytes <= budget_bytes();
}

static uint64_t held_bytes(void)
{
    return counter_total(TP_COUNTER_LIVE_BYTES) + counter_total(TP_COUNTER_CACHE_BYTES);
}

void budget_end_frame(void)
{
    if (held_bytes() > peak_bytes)
        peak_bytes = held_bytes();
    frames++;
}

uint64_t budget_frame(void)
{
    return frames;
}

/* It waits a little, since the driver frees later than we count. */
void budget_return_freed(void)
{
    enum { MUCH = 16 << 20, DELAY_FRAMES = 10 };
    static uint64_t due_in_frame;
    if (!due_in_frame && peak_bytes > held_bytes() + MUCH)
        due_in_frame = frames + DELAY_FRAMES;
    if (!due_in_frame || frames < due_in_frame)
        return;
    due_in_frame = 0;
    peak_bytes = 0;
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}
