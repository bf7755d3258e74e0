/* Starting, ending and showing frames, and the notices on the way. */
#include "front_rave/mac/engine/context.h"

/* --- Notices --- */

static TQAError set_notice(const TQADrawContext *methods, TQAMethodSelector selector,
                           TQANoticeMethod method, void *refcon)
{
    struct context *context = context_of(methods);
    if ((unsigned)selector >= kQAMethod_NumSelectors)
        return link_complain("QASetNoticeMethod: that is not a notice's selector");
    context->notices[selector].method = method;
    context->notices[selector].refcon = refcon;
    if (context->remote)
        POST(setNoticeMethod, context->remote, selector,
             method.standardNoticeMethod ? WIRE_NOTICES + 8 * selector : 0);
    return kQANoErr;
}

static TQAError get_notice(const TQADrawContext *methods, TQAMethodSelector selector,
                           TQANoticeMethod *method, void **refcon)
{
    if ((unsigned)selector >= kQAMethod_NumSelectors)
        return link_complain("QAGetNoticeMethod: that is not a notice's selector");
    if (method)
        *method = context_of(methods)->notices[selector].method;
    if (refcon)
        *refcon = context_of(methods)->notices[selector].refcon;
    return kQANoErr;
}

static void give_standard_notice(const struct context *context, TQAMethodSelector selector)
{
    TQAStandardNoticeMethod method = context->notices[selector].method.standardNoticeMethod;
    if (method)
        method(context->methods, context->notices[selector].refcon);
}

void give_notice(uint32_t selector, const uint32_t *words, struct lent_place pixels)
{
    struct context *context = context_find(words[NOTICE_CONTEXT]);
    bool is_wanted = context && selector < kQAMethod_NumSelectors &&
                     context->notices[selector].method.bufferNoticeMethod;
    if (loan_receive(is_wanted ? &context->colors : NULL, pixels) || !is_wanted)
        return;
    if (!pixels.size) {
        give_standard_notice(context, selector);
        return;
    }
    TQADevice buffer;
    memcpy(&buffer, &words[NOTICE_DEVICE], sizeof buffer);
    buffer.device.memoryDevice.baseAddr = context->colors.copy;
    context->colors_go_with_next_draw = true;
    context->is_ready = false;
    const TQADrawContext *methods = context->methods;
    context->notices[selector].method.bufferNoticeMethod(
        methods, &buffer, (const TQARect *)&words[NOTICE_RECT], context->notices[selector].refcon);
    if (context_owning(methods) == context && context_for_drawing(methods))
        loan_end(&context->colors);
}

/* --- Frames --- */

/* NULL if the notice has deleted the context, or the host has lost it. */
static struct context *follow_display(const TQADrawContext *methods)
{
    struct context *context = context_of(methods);
    if (context->remote_pixels && context->display_changed == device_is_usable(&context->device)) {
        context->display_changed = !context->display_changed;
        give_standard_notice(context, kQAMethod_DisplayModeChanged);
    }
    context = context_owning(methods);
    if (context && context_prepare(context))
        loan_commit(&context->colors);
    return context && context->remote ? context : NULL;
}

static void render_start(const TQADrawContext *methods, const TQARect *dirty,
                         const TQADrawContext *initial)
{
    last_started = methods;
    if (rave_int(&context_of(methods)->tags, kQATag_BufferComposite))
        context_of(methods)->device_is_newer = true;
    const struct context *context = follow_display(methods), *source = context_owning(initial);
    if (!context)
        return;
    if (initial && !source)
        link_complain("QARenderStart: the initial context is not one of this engine's");
    POST(renderStart, context->remote, (uintptr_t)dirty, source ? source->remote : 0);
    if (context->notices[kQAMethod_ImageBufferInitialize].method.bufferNoticeMethod)
        await_result(NULL, 0, NULL);
}

/* After a call that leaves the host nothing to draw. */
static TQAError await_finish(struct context *context)
{
    bool display_changed = context->display_changed;
    context->is_finished = true;
    context->is_ready = false;
    TQAError error = await_result(NULL, 0, NULL);
    return display_changed ? kQADisplayModeUnsupported : error;
}

static TQAError render_end(const TQADrawContext *methods, const TQARect *modified)
{
    struct context *context = follow_display(methods);
    if (!context)
        return kQAError;
    POST(renderEnd, context->remote, (uintptr_t)modified);
    return await_finish(context);
}

static TQAError swap_buffers(const TQADrawContext *methods, const TQARect *dirty)
{
    struct context *context = follow_display(methods);
    if (!context)
        return kQAError;
    POST(swapBuffers, context->remote, (uintptr_t)dirty);
    return await_finish(context);
}

static TQAError render_abort(const TQADrawContext *methods)
{
    struct context *context = context_of(methods);
    if (!context->remote)
        return kQAError;
    context_was_shown(context);
    return ASK(renderAbort, context->remote);
}

/* The device goes first, since with a single buffer it would overwrite them. */
static void commit_colors(struct context *context)
{
    if (context->colors.users && context_prepare(context))
        loan_commit(&context->colors);
}

/* Unreal Tournament calls this after every frame, which must not cost a second wait. */
static TQAError finish(const TQADrawContext *methods)
{
    struct context *context = context_of(methods);
    if (!context->remote)
        return kQAError;
    if (context->is_finished)
        return kQANoErr;
    commit_colors(context);
    context->is_finished = true;
    context->is_ready = false;
    return ASK(sync, context->remote);
}

/* It waits only where the program expects to see the result. */
static TQAError flush(const TQADrawContext *methods)
{
    struct context *context = context_of(methods);
    if (!context->remote)
        return kQAError;
    commit_colors(context);
    POST(flush, context->remote);
    if (context->remote_pixels && !context->is_finished &&
        (!context->is_double_buffered ||
         rave_int(&context->tags, kQATagGL_DrawBuffer) & kQAGL_DrawBuffer_FrontLeft))
        return await_result(NULL, 0, NULL);
    link_flush();
    return link.session ? kQANoErr : kQAError;
}

/* Whatever would let the program see unfinished drawing waits for it. */
static TQABoolean busy(const TQADrawContext *methods)
{
    (void)methods;
    return kQAFalse;
}

void install_frame_methods(TQADrawContext *methods)
{
    INSTALL(kQARenderStart, renderStart, render_start);
    INSTALL(kQARenderEnd, renderEnd, render_end);
    INSTALL(kQARenderAbort, renderAbort, render_abort);
    INSTALL(kQAFlush, flush, flush);
    INSTALL(kQASync, sync, finish);
    INSTALL(kQASetNoticeMethod, setNoticeMethod, set_notice);
    INSTALL(kQAGetNoticeMethod, getNoticeMethod, get_notice);
    INSTALL(kQBusy, busy, busy);
    INSTALL(kQSwapBuffers, swapBuffers, swap_buffers);
}
