#include "front_cif/context.h"

#include "core/base/os/lock.h"
#include "front_cif/library.h"
#include "front_cif/render.h"
#include "front_cif/state.h"

struct cif_context cif_contexts[CIF_MAX_CONTEXTS];

/* It reuses its indices, so no two live handles share a slot. */
static struct handle_table handles;
static int live_count;

struct cif_context *cif_context_find(C3D_HRC context, const char *caller)
{
    struct cif_context *slot = cif_context_slot((uintptr_t)context);
    if (context && slot->id == (uintptr_t)context)
        return slot;
    return cif_refuse(NULL, "%s: %p is not a context", caller, context);
}

void cif_contexts_review_textures(void)
{
    for (handle id = 0; (id = handle_next(&handles, id));) {
        struct cif_context *context = cif_context_slot(id);
        context->changes |= CIF_CHANGED_TEXTURES;
        cif_forget_argument(context, C3D_ERS_TMAP_SELECT);
        cif_forget_argument(context, C3D_ERS_COMPOSITE_SELECT);
    }
}

static void destroy(struct cif_context *context)
{
    bool was_drawing = cif_block_abandon(context);
    handle_remove(&handles, context->id);
    *context = (struct cif_context){0};
    if (--live_count == 0 || was_drawing)
        cif_library.memory->forget();
}

void cif_contexts_destroy_all(void)
{
    for (handle id = 0; (id = handle_next(&handles, id));)
        destroy(cif_context_slot(id));
}

C3D_HRC C3D_CALL ATI3DCIF_ContextCreate(void)
{
    CORE_LOCK_SCOPE();
    if (!cif_is_ready(__func__))
        return NULL;
    if (live_count == CIF_MAX_CONTEXTS)
        return cif_refuse(NULL, "%s: there are %d contexts already", __func__, live_count);
    handle id = handle_add(&handles, cif_contexts);
    if (id) {
        struct cif_context *context = cif_context_slot(id);
        context->id = id;
        cif_states_set_defaults(context);
        live_count++;
    }
    return cif_handle_as_pointer(id);
}

/* ATI's DLL returns success for any handle. */
C3D_EC C3D_CALL ATI3DCIF_ContextDestroy(C3D_HRC context)
{
    CORE_LOCK_SCOPE();
    if (!cif_is_ready(__func__))
        return C3D_EC_BADSTATE;
    struct cif_context *found = context ? cif_context_find(context, __func__) : NULL;
    if (found)
        destroy(found);
    return C3D_EC_OK;
}
