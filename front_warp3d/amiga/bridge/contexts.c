#include "front_warp3d/amiga/bridge/contexts.h"

#include <stdlib.h>

#include "front_warp3d/amiga/bridge/fields.h"
#include "front_warp3d/amiga/bridge/tags.h"
#include "front_warp3d/amiga/bridge/textures.h"
#include "front_warp3d/formats.h"

enum { BITMAP_SIZE = 20 };

struct target {
    struct BitMap bitmap;
    uint32_t pixels_address;
};

/* The front-end checks that a row fits the pitch, so whole rows cover all that it touches. */
static struct target load_target(struct amiga_call *call, uint32_t address)
{
    const uint8_t *guest = amiga_map_required(call, address, BITMAP_SIZE, "the bitmap");
    if (!guest)
        return (struct target){0};
    W3D_Bitmap pixels = {
        .bprow = (int)load_be32(guest),
        .width = (int)load_be32(guest + 4),
        .height = (int)load_be32(guest + 8),
        .format = load_be32(guest + 12),
    };
    uint32_t dest = load_be32(guest + 16);
    if (pixels.bprow > 0 && pixels.height > 0)
        pixels.dest =
            amiga_map(call, dest, (uint64_t)pixels.bprow * pixels.height, "the bitmap's memory");
    return (struct target){{pixels}, dest};
}

/* The 68k describes a bitmap that it could not lock as zeros. */
static struct target load_locked_target(struct amiga_call *call, uint32_t bitmap)
{
    struct target target = load_target(call, REGISTER(call, a4));
    if (!call->refusal && !target.pixels_address) {
        amiga_refuse(call, "0x%08x is not a bitmap that Picasso96 or CyberGraphX can lock",
                     (unsigned)bitmap);
        call->refusal = W3D_ILLEGALBITMAP;
    }
    return target;
}

static void take_target(struct amiga_context *context, const struct target *target, uint32_t bitmap)
{
    context->pixels = target->bitmap.pixels;
    context->pixels_address = target->pixels_address;
    context->bitmap_address = bitmap;
}

uint32_t amiga_find_bitmap(struct amiga_call *call)
{
    uint32_t tags = REGISTER(call, a1);
    /* This keeps the walk from logging a fault. W3D_CreateContext follows, and will log it. */
    call->refusal = W3D_WARNING;
    return amiga_find_tag(call, tags, W3D_CC_W3DBM) ? 0 : amiga_find_tag(call, tags, W3D_CC_BITMAP);
}

ULONG amiga_CreateContext(struct amiga_call *call, const uint8_t *error, struct TagItem *tags)
{
    (void)error;
    tp_amiga *amiga = call->amiga;
    uint32_t address = REGISTER(call, a3);
    uint8_t *guest =
        amiga_map(call, address, AMIGA_CONTEXT_SIZE + AMIGA_BUFFER_SIZE, "the new context");
    uint32_t bitmap = amiga_find_tag(call, REGISTER(call, a1), W3D_CC_BITMAP);
    struct target target = {0};
    if (bitmap && amiga_find_tag(call, REGISTER(call, a1), W3D_CC_W3DBM))
        target = load_target(call, bitmap);
    else if (bitmap)
        target = load_locked_target(call, bitmap);
    if (call->refusal)
        return call->refusal;

    struct amiga_context *context = guest ? calloc(1, sizeof *context) : NULL;
    if (!context)
        return W3D_NOMEMORY;
    ULONG result = W3D_SUCCESS;
    amiga->tag_bitmap = target.bitmap;
    context->host = w3d_create_guest_context(&result, tags, &amiga->memory);
    if (!context->host) {
        free(context);
        return result;
    }

    context->address = address;
    context->guest = guest;
    context->next = amiga->contexts;
    amiga->contexts = call->context = context;
    take_target(context, &target, bitmap);
    amiga_store_new_context(context);
    amiga_start_texture_lists(context);
    return W3D_SUCCESS;
}

ULONG amiga_DestroyContext(struct amiga_call *call, W3D_Context *host)
{
    struct amiga_context *context = call->context;
    W3D_DestroyContext(host);
    amiga_retire_dead_textures(call->amiga, context);

    struct amiga_context **link = &call->amiga->contexts;
    while (*link != context)
        link = &(*link)->next;
    *link = context->next;
    free(context);
    call->context = NULL;
    return W3D_SUCCESS;
}

void amiga_forget_contexts(tp_amiga *amiga)
{
    while (amiga->contexts) {
        struct amiga_context *context = amiga->contexts;
        amiga->contexts = context->next;
        W3D_DestroyContext(context->host);
        free(context);
    }
}

/* A change that fails for want of a depth buffer has still taken place. With no `drawmem`, the
 * fields describe a texture. */
static ULONG after_change_of_target(struct amiga_context *context, const struct target *target,
                                    uint32_t bitmap, ULONG result)
{
    const W3D_Context *host = context->host;
    W3D_Bitmap now = {host->bprow, host->width, host->height, host->format, host->drawmem};
    if (now.dest && memcmp(&now, &target->bitmap.pixels, sizeof now) == 0)
        take_target(context, target, bitmap);
    return result;
}

ULONG amiga_SetDrawRegion(struct amiga_call *call, W3D_Context *host, uint32_t bitmap, int yoffset,
                          W3D_Scissor *scissor)
{
    if (!bitmap)
        return W3D_SetDrawRegion(host, NULL, yoffset, scissor);
    struct target target = load_locked_target(call, bitmap);
    ULONG result =
        call->refusal ? call->refusal : W3D_SetDrawRegion(host, &target.bitmap, yoffset, scissor);
    return after_change_of_target(call->context, &target, bitmap, result);
}

ULONG amiga_SetDrawRegionWBM(struct amiga_call *call, W3D_Context *host, uint32_t bitmap,
                             W3D_Scissor *scissor)
{
    if (!bitmap)
        return W3D_SetDrawRegionWBM(host, NULL, scissor);
    struct target target = load_target(call, bitmap);
    ULONG result =
        call->refusal ? call->refusal : W3D_SetDrawRegionWBM(host, &target.bitmap.pixels, scissor);
    return after_change_of_target(call->context, &target, bitmap, result);
}

ULONG amiga_move_bitmap(struct amiga_call *call)
{
    struct amiga_context *context = call->context;
    struct target target = load_locked_target(call, context->bitmap_address);
    const W3D_Bitmap *now = &target.bitmap.pixels;
    const W3D_Bitmap *before = &context->pixels;
    if (now->width != before->width || now->height != before->height ||
        now->format != before->format || !now->dest ||
        (size_t)now->bprow < format_row_bytes(w3d_target_format(now->format), now->width))
        amiga_refuse(call,
                     "bitmap 0x%08x has changed its size or format since it became the target",
                     (unsigned)context->bitmap_address);
    if (call->refusal)
        return call->refusal;

    if (now->dest != before->dest || now->bprow != before->bprow) {
        w3d_bitmap_moved(context->host, now->dest, now->bprow);
        take_target(context, &target, context->bitmap_address);
        amiga_store_context(context);
    }
    return W3D_SUCCESS;
}
