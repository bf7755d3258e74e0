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
