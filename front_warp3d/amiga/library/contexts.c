/* Contexts, and the locking of their bitmaps.
 *
 * The graphics system may move a bitmap whenever it is not locked. So the host writes to one only
 * under a lock, and hears its address each time. */
#include "front_warp3d/amiga/library/rtg.h"

struct context {
    W3D_Context public;
    UBYTE buffer[AMIGA_BUFFER_SIZE];
    struct context *next;
    struct BitMap *bitmap; /* NULL for a W3D_Bitmap, which needs no lock. */
    struct rtg_lock lock;
};

_Static_assert(sizeof(W3D_Context) == AMIGA_CONTEXT_SIZE, "the host fills it");

static struct context *contexts;

/* Task switching must be forbidden. */
static struct context **link_to(const void *address)
{
    struct context **link = &contexts;
    while (*link && *link != address)
        link = &(*link)->next;
    return link;
}

/* NULL for a wild pointer, which the host is left to refuse and log. */
static struct context *find_context(const void *address)
{
    Forbid();
    struct context *context = *link_to(address);
    Permit();
    return context;
}

static ULONG lock_bitmap(struct context *context)
{
    if (!context || !context->bitmap || context->lock.bitmap)
        return W3D_SUCCESS;
    if (rtg_lock(&context->lock, context->bitmap) &&
        HOST(OP_MOVE_BITMAP, .a0 = context, .a4 = &context->lock.pixels) == W3D_SUCCESS)
        return W3D_SUCCESS;
    rtg_unlock(&context->lock);
    return W3D_NOTVISIBLE;
}

/* A bitmap that has nothing to receive is left alone: the program may have freed it already. */
static bool needs_lock(struct context *context)
{
    return context && context->bitmap && !context->lock.bitmap && HOST(OP_IS_AHEAD, .a0 = context);
}

ULONG call_with_pixels(struct call *call)
{
    struct context *context = find_context(call->a0);
    if (!needs_lock(context))
        return host_call(call);
    ULONG result = lock_bitmap(context);
    if (result == W3D_SUCCESS)
        result = host_call(call);
    rtg_unlock(&context->lock);
    return result;
}

ULONG local_SetState(struct call *call)
{
    const ULONG may_write_pixels = W3D_INDIRECT | W3D_DOUBLEHEIGHT | W3D_ANTI_FULLSCREEN;
    return call->d0 & may_write_pixels ? call_with_pixels(call) : host_call(call);
}

ULONG local_LockHardware(struct call *call)
{
    ULONG result = lock_bitmap(find_context(call->a0));
    return result == W3D_SUCCESS ? host_call(call) : result;
}

ULONG local_UnLockHardware(struct call *call)
{
    ULONG result = call_with_pixels(call);
    struct context *context = find_context(call->a0);
    if (context)
        rtg_unlock(&context->lock);
    return result;
}

ULONG local_SetDrawRegion(struct call *call)
{
    struct context *context = find_context(call->a0);
    if (!context || !call->a1)
        return call_with_pixels(call);

    /* Two bitmaps are never locked at once, so the old one gets its pixels first. */
    ULONG result = call_with_pixels(&(struct call){.operation = OP_Flush, .a0 = context});
    if (result != W3D_SUCCESS)
        return result;
    rtg_unlock(&context->lock);

    rtg_lock(&context->lock, call->a1);
    call->a4 = &context->lock.pixels;
    result = host_call(call);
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
    ULONG result = call_with_pixels(call);
    struct context *context = find_context(call->a0);
    if (context && call->a1 && result == W3D_SUCCESS) {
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
    Forbid();
    context->next = contexts;
    contexts = context;
    Permit();
    return (ULONG)context;
}

ULONG local_DestroyContext(struct call *call)
{
    Forbid();
    struct context **link = link_to(call->a0);
    struct context *context = *link;
    if (context)
        *link = context->next;
    Permit();

    ULONG result = call_and_free_textures(call);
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
