/* Clearing a context's buffers, lending them, and making images of them. */
#include "front_rave/mac/engine/context.h"
#include "front_rave/mac/engine/objects.h"

static TQAError clear(enum mac_call call, const TQADrawContext *methods, const TQARect *rect,
                      const TQADrawContext *initial)
{
    const struct context *context = context_for_drawing(methods), *source = context_owning(initial);
    if (!context)
        return kQAError;
    if (initial && !source)
        return link_complain("a clear's initial context is not one of this engine's");
    post_call(call,
              (const uintptr_t[]){context->remote, (uintptr_t)rect, source ? source->remote : 0});
    return kQANoErr;
}

static TQAError clear_draw_buffer(const TQADrawContext *methods, const TQARect *rect,
                                  const TQADrawContext *initial)
{
    return clear(MAC_clearDrawBuffer, methods, rect, initial);
}

static TQAError clear_z_buffer(const TQADrawContext *methods, const TQARect *rect,
                               const TQADrawContext *initial)
{
    return clear(MAC_clearZBuffer, methods, rect, initial);
}

/* ATI's table outlives its context, so its functions may be given any pointer. */
static TQAError check_ati_context(const TQADrawContext *methods)
{
    if (context_owning(methods))
        return kQANoErr;
    return link_complain("one of ATI's functions was given what is not a context of this engine");
}

TQAError ati_clear_draw_buffer(const TQADrawContext *methods, const TQARect *rect)
{
    TQAError error = check_ati_context(methods);
    return error ? error : clear(MAC_atiClearDrawBuffer, methods, rect, NULL);
}

TQAError ati_clear_z_buffer(const TQADrawContext *methods, const TQARect *rect)
{
    TQAError error = check_ati_context(methods);
    return error ? error : clear(MAC_atiClearZBuffer, methods, rect, NULL);
}

/* --- Access --- */

/* Begins a call that has an output. What is lent already is sent first, or it would be lost. */
static TQAError begin(const TQADrawContext *methods, const void *output)
{
    struct context *context = context_for_drawing(methods);
    if (!context)
        return kQAError;
    loan_commit(&context->colors);
    loan_commit(&context->depths);
    return output ? kQANoErr : link_complain("an output pointer is NULL");
}

static TQAError access_draw_buffer(const TQADrawContext *methods, TQAPixelBuffer *buffer)
{
    struct context *context = context_of(methods);
    TQAError error = begin(methods, buffer);
    if (!error && !(error = ASK_FOR(buffer, &context->colors, accessDrawBuffer, context->remote)))
        buffer->baseAddr = context->colors.copy;
    return error;
}

static TQAError access_draw_buffer_end(const TQADrawContext *methods, const TQARect *dirty)
{
    struct context *context = context_for_drawing(methods);
    if (!context)
        return kQAError;
    loan_end(&context->colors);
    return ASK(accessDrawBufferEnd, context->remote, (uintptr_t)dirty);
}

TQAError ati_get_draw_buffer(const TQADrawContext *methods, TQADevice *device)
{
    TQAError error = check_ati_context(methods);
    if (error || (error = begin(methods, device)))
        return error;
    struct context *context = context_of(methods);
    error = ASK_FOR(device, &context->colors, atiGetDrawBuffer, context->remote);
    if (error)
        return error;
    device->device.memoryDevice.baseAddr = context->colors.copy;
    /* No call ends this access. */
    context->colors.users -= context->colors_are_lent_for_good;
    context->colors_are_lent_for_good = context->colors_go_with_next_draw = true;
    context->is_ready = false;
    return kQANoErr;
}

static TQAError access_z_buffer(const TQADrawContext *methods, TQAZBuffer *buffer)
{
    struct context *context = context_of(methods);
    TQAError error = begin(methods, buffer);
    if (!error && !(error = ASK_FOR(buffer, &context->depths, accessZBuffer, context->remote)))
        buffer->zbuffer = context->depths.copy;
    return error;
}

static TQAError access_z_buffer_end(const TQADrawContext *methods, const TQARect *dirty)
{
    struct context *context = context_of(methods);
    if (!context->remote)
        return kQAError;
    loan_end(&context->depths);
    POST(accessZBufferEnd, context->remote, (uintptr_t)dirty);
    return kQANoErr;
}

/* --- Images --- */

static TQAError image_from_context(enum mac_call call, const TQADrawContext *methods,
                                   unsigned long flags, void **made)
{
    struct object *object = NULL;
    TQAError error = begin(methods, made);
    if (error || (error = object_reserve(&object, made)))
        return error;
    post_call(call, (const uintptr_t[]){context_of(methods)->remote, flags});
    return object_await(object, call == MAC_textureFromContext ? TEXTURE : BITMAP, made);
}

static TQAError texture_from_context(const TQADrawContext *methods, unsigned long flags,
                                     TQATexture **texture)
{
    return image_from_context(MAC_textureFromContext, methods, flags, (void **)texture);
}

static TQAError bitmap_from_context(const TQADrawContext *methods, unsigned long flags,
                                    TQABitmap **bitmap)
{
    return image_from_context(MAC_bitmapFromContext, methods, flags, (void **)bitmap);
}

void install_buffer_methods(TQADrawContext *methods)
{
    INSTALL(kQAccessDrawBuffer, accessDrawBuffer, access_draw_buffer);
    INSTALL(kQAccessDrawBufferEnd, accessDrawBufferEnd, access_draw_buffer_end);
    INSTALL(kQAccessZBuffer, accessZBuffer, access_z_buffer);
    INSTALL(kQAccessZBufferEnd, accessZBufferEnd, access_z_buffer_end);
    INSTALL(kQClearDrawBuffer, clearDrawBuffer, clear_draw_buffer);
    INSTALL(kQClearZBuffer, clearZBuffer, clear_z_buffer);
    INSTALL(kQTextureNewFromDrawContext, textureFromContext, texture_from_context);
    INSTALL(kQBitmapNewFromDrawContext, bitmapFromContext, bitmap_from_context);
}
