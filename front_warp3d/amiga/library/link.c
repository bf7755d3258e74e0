#include "front_warp3d/amiga/library/link.h"

enum { PAGE_SIZE = 4096 };

/* Amiberry redraws only the pages of a board that the 68k has written to, and cannot know of the
 * host's writes. So a byte of each is written again. */
static void mark_pages(const struct amiga_area *area)
{
    ULONG marked = 0; /* The last byte of the last page. */
    ULONG row = area->address;
    for (ULONG y = 0; y < area->rows; y++, row += area->pitch) {
        for (ULONG at = row > marked ? row : marked + 1; at - row < area->row_size;
             at = marked + 1) {
            volatile UBYTE *byte = (volatile UBYTE *)at;
            *byte = *byte;
            marked = at | (PAGE_SIZE - 1);
        }
    }
}

ULONG call_now(struct call *call)
{
    struct context *context = find_context(call->a0);
    if (!context || !context->is_linked)
        return host_call(call);

    struct amiga_link *link = &context->link;
    ULONG circumstances = link->circumstances;
    link->written.rows = 0;
    context->last_draw.kind = 0;
    call->operation += OP_LINKED;
    ULONG result = host_call(call);
    call->operation -= OP_LINKED;
    mark_pages(&link->written);
    if (link->circumstances != circumstances)
        forget_answers(&context->answers);
    return result;
}

/* Any call takes the queue with it. This one does nothing else. */
__attribute__((noinline)) static void send_queue(struct context *context)
{
    call_now(&(struct call){.operation = OP_GetDriverState, .a0 = context});
    /* Even if the host has gone, as it does when a saved state is loaded. */
    context->link.used = 0;
}

struct amiga_entry *begin_entry(struct context *context, const struct call *call, ULONG size)
{
    if (context->link.used > AMIGA_QUEUE_SIZE - sizeof(struct amiga_entry) - size)
        send_queue(context);
    struct amiga_entry *entry = (struct amiga_entry *)(context->link.queue + context->link.used);
    entry->operation = call->operation;
    entry->front_face = context->public.FrontFaceOrder;
    entry->d0 = call->d0;
    entry->d1 = call->d1;
    entry->d2 = call->d2;
    entry->d3 = call->d3;
    entry->a1 = (ULONG)call->a1;
    entry->a2 = (ULONG)call->a2;
    return entry;
}
