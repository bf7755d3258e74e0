/* Contexts, and the locking of their bitmaps.
 *
 * The graphics system may move a bitmap whenever it is not locked. So the host writes to one only
 * under a lock, and hears its address each time. */
#include "front_warp3d/amiga/library/contexts.h"

_Static_assert(sizeof(W3D_Context) == AMIGA_CONTEXT_SIZE, "the host fills it");

static struct context *contexts;
static struct context *volatile recent;

/* Task switching must be forbidden. */
static struct context **link_to(const void *address)
{
    struct context **link = &contexts;
    while (*link && *link != address)
        link = &(*link)->next;
    return link;
}

struct context *find_context(const void *address)
{
    if (address == recent)
        return (struct context *)address;
    Forbid();
    struct context *context = recent = *link_to(address);
    Permit();
    return context;
}

/* The host keeps the public fields as it last heard them, except while a texture is the target. */
static bool has_moved(const W3D_Context *known, const W3D_Bitmap *now)
{
    return now->dest != known->drawmem || now->bprow != known->bprow ||
           now->width != known->width || now->height != known->height ||
           now->format != known->format || !now->dest;
}

static ULONG lock_bitmap(struct context *context)
{
    if (!context || !context->bitmap || context->lock.bitmap)
        return W3D_SUCCESS;
    if (rtg_lock(&context->lock, context->bitmap) &&
        (!has_moved(&context->public, &context->lock.pixels) ||
         call_now(&(struct call){.operation = OP_MOVE_BITMAP,
                                 .a0 = context,
                                 .a4 = &context->lock.pixels}) == W3D_SUCCESS))
        return W3D_SUCCESS;
    rtg_unlock(&context->lock);
    return W3D_NOTVISIBLE;
}

/* A bitmap that has nothing to receive is left alone: the program may have freed it already. */
static bool needs_lock(struct context *context)
{
    return context && context->bitmap && !context->lock.bitmap &&
           call_now(&(struct call){.operation = OP_IS_AHEAD, .a0 = context});
}

ULONG call_with_pixels(struct call *call)
{
    struct context *context = find_context(call->a0);
    if (!needs_lock(context))
        return call_now(call);
    ULONG result = lock_bitmap(context);
    if (result == W3D_SUCCESS)
        result = call_now(call);
    rtg_unlock(&context->lock);
    return result;
}

ULONG local_Flush(struct call *call)
{
    const struct context *context = find_context(call->a0);
    if (context && context->link.flush_need != AMIGA_FLUSH_ALWAYS)
        return W3D_SUCCESS;
    return context && !context->link.flush_writes ? call_now(call) : call_with_pixels(call);
}

ULONG local_LockHardware(struct call *call)
{
    struct context *context = find_context(call->a0);
    ULONG result = lock_bitmap(context);
    if (result == W3D_SUCCESS)
        result = call_now(call);
    /* A program that is refused does not unlock, and the graphics system would wait for ever. */
    if (context && !context->public.HWlocked)
        rtg_unlock(&context->lock);
    return result;
}

ULONG local_UnLockHardware(struct call *call)
{
    ULONG result = call_with_pixels(call);
    struct context *context = find_context(call->a0);
    if (context)
        rtg_unlock(&context->lock);
    return result;
}

/* Gives the old bitmap its pixels before another is named, since two are never locked at once.
 * StormMesa has freed it by then if its window was resized. */
static ULONG finish_with_bitmap(struct context *context)
{
    ULONG result = call_with_pixels(&(struct call){.operation = OP_WaitIdle, .a0 = context});
    if ((LONG)result == W3D_NOTVISIBLE)
        return call_now(&(struct call){.operation = OP_DROP_DRAWING, .a0 = context});
    return result;
}

ULONG local_SetDrawRegion(struct call *call)
{
    struct context *context = find_context(call->a0);
    if (!context || !call->a1)
        return call_with_pixels(call);

    ULONG result = finish_with_bitmap(context);
    if (result != W3D_SUCCESS)
        return result;
    rtg_unlock(&context->lock);

    rtg_lock(&context->lock, call->a1);
    call->a4 = &context->lock.pixels;
    result = call_now(call);
    if (result == W3D_SUCCESS)
        context->bitmap = call->a1;
    if (result != W3D_SUCCESS || !context->public.HWlocked)
        rtg_unlock(&context->lock);
    if (context->public.HWlocked)
        lock_bitmap(context);
    return result;
}

ULONG local_SetDrawRegionWBM(struct call *call)
{
    struct context *context = find_context(call->a0);
    if (!context || !call->a1 || !context->bitmap)
        return call_with_pixels(call);

    ULONG result = finish_with_bitmap(context);
    if (result == W3D_SUCCESS)
        result = call_now(call);
    if (result == W3D_SUCCESS) {
        rtg_unlock(&context->lock);
        context->bitmap = NULL;
    }
    return result;
}

ULONG local_CreateContext(struct call *call)
{
    /* A program that draws through another library never opens this one. */
    host_name_program();
    struct BitMap *bitmap =
        host_driver() ? (struct BitMap *)HOST(OP_FIND_BITMAP, .a1 = call->a1) : NULL;
    struct rtg_lock lock;
    rtg_lock(&lock, bitmap);
    call->a4 = &lock.pixels;
    struct context *context = host_create(call, sizeof *context, call->a0);
    rtg_unlock(&lock);
    if (!context)
        return 0;

    context->bitmap = bitmap;
    context->link.eventful_states = ~0U;
    context->link.flush_writes = true;
    context->is_linked = HOST(OP_LINK, .a0 = context, .a1 = &context->link) == W3D_SUCCESS;
    Forbid();
    context->next = contexts;
    contexts = context;
    Permit();
    return (ULONG)context;
}

ULONG local_DestroyContext(struct call *call)
{
    ULONG result = call_and_free_textures(call);
    Forbid();
    recent = NULL;
    struct context **link = link_to(call->a0);
    struct context *context = *link;
    if (context)
        *link = context->next;
    Permit();

    if (context)
        rtg_unlock(&context->lock);
    FreeVec(context);
    return result;
}

void destroy_all_contexts(void)
{
    while (contexts)
        local_DestroyContext(&(struct call){.operation = OP_DestroyContext, .a0 = contexts});
}
