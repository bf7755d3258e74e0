#include "front_cif/context.h"

#include "core/base/log.h"

struct cif_context cif_contexts[CIF_MAX_CONTEXTS];

/* It reuses its indices, so no two live handles share a slot. */
static struct handle_table handles;
int cif_context_count;

struct cif_context *cif_context_find(C3D_HRC context, const char *caller)
{
    struct cif_context *slot = cif_context_slot((uintptr_t)context);
    if (context && slot->id == (uintptr_t)context)
        return slot;
    return REFUSE(NULL, caller, "%p is not a context", context);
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

struct cif_context *cif_context_add(void)
{
    handle id = handle_add(&handles, cif_contexts);
    if (!id)
        return NULL;
    cif_context_count++;
    cif_context_slot(id)->id = id;
    return cif_context_slot(id);
}

void cif_context_remove(struct cif_context *context)
{
    handle_remove(&handles, context->id);
    *context = (struct cif_context){0};
    cif_context_count--;
}
