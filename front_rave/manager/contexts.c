/* The public half of a draw context: its table of methods. */
#include <stdlib.h>

#include "core/base/pointer_set.h"
#include "front_rave/manager/manager.h"

enum { DELETED_BEFORE_REUSE = 64 };

static struct pointer_set live;

/* A program calls a method by reading its context, so a deleted one is never freed. It keeps
 * methods that refuse, and waits here to be used again. */
static struct {
    struct rave_managed_context *first, *last;
    size_t count;
} deleted;

struct rave_managed_context *rave_managed(const TQADrawContext *context)
{
    return pointer_set_has(&live, context) ? (struct rave_managed_context *)context : NULL;
}

static void retire(struct rave_managed_context *context)
{
    pointer_set_remove(&live, context);
    *context = (struct rave_managed_context){.methods = rave_fallbacks};
    *(deleted.count++ ? &deleted.last->next_deleted : &deleted.first) = context;
    deleted.last = context;
}

static struct rave_managed_context *create(const TQAEngine *engine)
{
    struct rave_managed_context *context = deleted.first;
    if (deleted.count > DELETED_BEFORE_REUSE) {
        deleted.first = context->next_deleted;
        deleted.count--;
    } else {
        context = malloc(sizeof *context);
    }
    if (!context)
        return NULL;
    *context = (struct rave_managed_context){.methods = rave_fallbacks, .engine = engine};
    if (pointer_set_add(&live, context))
        return context;
    retire(context);
    return NULL;
}

/* The fall-back for a mesh must see the vertices, whoever else would take them. */
static void pair_mesh_methods(TQADrawContext *context)
{
    if (context->drawTriMeshGouraud == rave_fallbacks.drawTriMeshGouraud)
        context->submitVerticesGouraud = rave_fallbacks.submitVerticesGouraud;
    if (context->drawTriMeshTexture == rave_fallbacks.drawTriMeshTexture)
        context->submitVerticesTexture = rave_fallbacks.submitVerticesTexture;
}

TQAError QADrawContextNew(const TQADevice *device, const TQARect *rect, const TQAClip *clip,
                          const TQAEngine *engine, unsigned long flags,
                          TQADrawContext **newDrawContext)
{
    ENGINE_SCOPE();
    if (newDrawContext)
        *newDrawContext = NULL;
    if (!device || !rect || !newDrawContext)
        return REFUSE(kQAParamErr, __func__, "the device, rectangle or output is NULL");
    TQAError error = rave_engine_enter(engine, kQADrawPrivateNew, __func__);
    if (error)
        return error;

    struct rave_managed_context *context = create(engine);
    if (!context)
        return REFUSE(kQAOutOfMemory, __func__, "out of memory");
    error = engine->methods[kQADrawPrivateNew].drawPrivateNew(&context->methods, device, rect, clip,
                                                              (uint32_t)flags);
    if (error) {
        retire(context);
        return error;
    }
    pair_mesh_methods(&context->methods);
    *newDrawContext = &context->methods;
    return kQANoErr;
}

void QADrawContextDelete(TQADrawContext *drawContext)
{
    ENGINE_SCOPE();
    struct rave_managed_context *context = rave_managed(drawContext);
    if (!context) {
        if (drawContext)
            log_warning("%s: %p is not a draw context", __func__, (void *)drawContext);
        return;
    }
    const TQAEngine *engine = context->engine;
    if (rave_engine_is_registered(engine) && rave_engine_provides(engine, kQADrawPrivateDelete)) {
        rave_make_current(engine);
        engine->methods[kQADrawPrivateDelete].drawPrivateDelete(drawContext->drawPrivate);
    }
    if (rave_managed(drawContext))
        retire(context);
}

_Static_assert(sizeof(TQADrawContext) ==
                   offsetof(TQADrawContext, setFloat) + RAVE_DRAW_METHODS * sizeof(TQADrawMethod),
               "a context's methods lie in the order of their tags");

TQAError QARegisterDrawMethod(TQADrawContext *drawContext, TQADrawMethodTag methodTag,
                              TQADrawMethod method)
{
    CORE_LOCK_SCOPE();
    if (!rave_managed(drawContext))
        return REFUSE(kQAParamErr, __func__, "%p is not a draw context", (void *)drawContext);
    if ((unsigned)methodTag >= RAVE_DRAW_METHODS)
        return REFUSE(kQAParamErr, __func__, "%u is not a method's tag", methodTag);

    size_t offset = offsetof(TQADrawContext, setFloat) + methodTag * sizeof method;
    const void *fallback = (const char *)&rave_fallbacks + offset;
    memcpy((char *)drawContext + offset, method.setFloat ? &method : fallback, sizeof method);
    return kQANoErr;
}
