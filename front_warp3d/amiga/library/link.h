/* A context's queue, and the calls that go to the host after it. */
#pragma once

#include "front_warp3d/amiga/library/contexts.h"

/* Starts an entry with room for `size` bytes after it, sending the queue first if it is full. The
 * call is queued only once end_entry() is told where its copies end. */
struct amiga_entry *begin_entry(struct context *context, const struct call *call, ULONG size);

static inline void end_entry(struct context *context, struct amiga_entry *entry, const void *end)
{
    entry->size = (ULONG)end - (ULONG)entry;
    context->link.used += entry->size;
}

/* Gives the end of the copy. `size` is a multiple of four. */
static inline void *copy_longs(void *to, const void *from, ULONG size)
{
    ULONG *out = to;
    const ULONG *in = from;
#pragma GCC unroll 50
    for (ULONG i = 0; i < size / 4; i++)
        *out++ = *in++;
    return out;
}
