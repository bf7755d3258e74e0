/* Contexts and their targets. */
#pragma once

#include "front_warp3d/amiga/bridge/bridge.h"

static inline struct amiga_context *amiga_find_context(const tp_amiga *amiga, uint32_t address)
{
    struct amiga_context *context = amiga->contexts;
    while (context && context->address != address)
        context = context->next;
    return context;
}

/* Destroys them all, and leaves guest memory alone. */
void amiga_forget_contexts(tp_amiga *amiga);

ULONG amiga_CreateContext(struct amiga_call *call, const uint8_t *error, struct TagItem *tags);
ULONG amiga_DestroyContext(struct amiga_call *call, W3D_Context *host);
ULONG amiga_SetDrawRegion(struct amiga_call *call, W3D_Context *host, uint32_t bitmap, int yoffset,
                          W3D_Scissor *scissor);
ULONG amiga_SetDrawRegionWBM(struct amiga_call *call, W3D_Context *host, uint32_t bitmap,
                             W3D_Scissor *scissor);

/* OP_FIND_BITMAP and OP_MOVE_BITMAP. */
uint32_t amiga_find_bitmap(struct amiga_call *call);
ULONG amiga_move_bitmap(struct amiga_call *call);
