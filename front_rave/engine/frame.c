/* Starting, ending and showing frames, and the notices on the way. */
#include "core/device.h"
#include "front_rave/engine/context.h"
#include "front_rave/engine/image.h"

/* --- Notices --- */

/* One that starts or ends a frame itself is not called again meanwhile. */
static bool has_notice(const struct rave_context *context, TQAMethodSelector selector)
{
    const struct rave_notice *notice = &context->notices[selector];
    return notice->method.standardNoticeMethod && !notice->is_running;
}

/* False if the notice has deleted the context. `buffer` is NULL for a standard notice. */
static bool run_notice(struct rave_context *context, TQAMethodSelector selector,
                       const TQADevice *buffer, struct rect area)
{
    const TQADrawContext *methods = context->methods;
    struct rave_notice *notice = &context->notices[selector];
    TQARect dirty = {area.left, area.right, area.top, area.bottom};
    notice->is_running = true;
    if (buffer)
        notice->method.bufferNoticeMethod(methods, buffer, &dirty, notice->refcon);
    else
        notice->method.standardNoticeMethod(methods, notice->refcon);
    if (rave_find_context(methods) != context)
        return false;
    notice->is_running = false;
    return true;
}

static bool run_buffer_notice(struct rave_context *context, TQAMethodSelector selector,
                              struct rect area)
{
    if (!has_notice(context, selector) || !context->back.surface)
        return true;
    TQADevice buffer = {.deviceType = kQADeviceMemory};
    TQAError error = rave_buffer_lend(&context->back, &buffer.device.memoryDevice);
    if (error) {
        context->frame_error = error;
        return true;
    }
    /* A touch is taken up at the next draw, so this one serves a notice that writes, then draws. */
    surface_touch(context->back.surface);
    if (!run_notice(context, selector, &buffer, area))
        return false;
    surface_touch(context->back.surface);
    context->is_unshown = true; /* Again, if the notice has called QASync or the like. */
    return true;
}

static struct rave_notice *notice_for(const char *caller, struct rave_context *context,
                                      TQAMethodSelector selector)
{
    if ((unsigned)selector < kQAMethod_NumSelectors)
        return &context->notices[selector];
    log_warning("%s: %u is not a notice's selector", caller, selector);
    return NULL;
}

static TQAError set_notice(const TQADrawContext *methods, TQAMethodSelector selector,
                           TQANoticeMethod method, void *refcon)
{
    CONTEXT_SCOPE(kQAParamErr);
    struct rave_notice *notice = notice_for("QASetNoticeMethod", context, selector);
    if (!notice)
        return kQAParamErr;
    notice->method = method;
    notice->refcon = refcon;
    return kQANoErr;
}

/* Dark Vengeance passes NULL for what it does not want. */
static TQAError get_notice(const TQADrawContext *methods, TQAMethodSelector selector,
                           TQANoticeMethod *method, void **refcon)
{
    CONTEXT_SCOPE(kQAParamErr);
    const struct rave_notice *notice = notice_for("QAGetNoticeMethod", context, selector);
    if (!notice)
        return kQAParamErr;
    if (method)
        *method = notice->method;
    if (refcon)
        *refcon = notice->refcon;
    return kQANoErr;
}

/* --- Frames --- */

static void render_start(const TQADrawContext *methods, const TQARect *dirty,
                         const TQADrawContext *initial)
{
    CONTEXT_SCOPE();
    const struct rave_tags *tags = &context->tags;
    /* Other contexts may hold triangles that sample what this one is about to change. */
    if (context->back.image)
        rave_draw_held_users_of(context->back.image->texture);
    rave_draw_held(context);

    rave_last_started = methods;
    rave_frames_started++;
    context->ready = 0;
    context->frame_error = kQANoErr;
    context->is_antialiased = false;
    rave_will_draw(context);
    rave_begin_composite(context);

    struct rect area = rave_context_area(context, dirty);
    struct rave_context *source = rave_initial_context("QARenderStart", initial);
    bool clears = !rave_int(tags, kATINoDefaultClear);
    bool program_fills = source || (has_notice(context, kQAMethod_ImageBufferInitialize) &&
                                    !rave_int(tags, kATIClearPreCallback));
    if (source)
        rave_load_color(context, area, source);
    if (source || (clears && rave_int(tags, kQATag_ZBufferMask)))
        rave_clear_depth(context, area, source);
    if (clears && (context->composite || !program_fills))
        rave_clear_color(context, area, rave_writable_channels(tags));
    run_buffer_notice(context, kQAMethod_ImageBufferInitialize, area);
}

/* Everything that was drawn or written goes into the back buffer. */
static void gather_picture(struct rave_context *context)
{
    rave_settle(context);
    if (context->is_lent_for_good)
        surface_touch(context->back.surface);
}

static void stop_compositing(struct rave_context *context)
{
    context->composite = kQABufferComposite_None;
    context->ready = 0;
}

static TQAError render_end(const TQADrawContext *methods, const TQARect *modified)
{
    CONTEXT_SCOPE(kQAParamErr);
    struct rect area = rave_context_area(context, modified);
    rave_will_draw(context);
    gather_picture(context);
    stop_compositing(context);
    if (!run_buffer_notice(context, kQAMethod_ImageBuffer2DComposite, area))
        return kQANoErr;
    rave_draw_held(context); /* The notice may have drawn. */

    if (context->double_buffered && !rave_int(&context->tags, kQATag_DontSwap))
        rave_show(context, area);
    else
        rave_show_if_single_buffered(context);
    /* A frame that is never shown is part of another's. */
    if (context->front)
        device_end_frame(context->front);

    TQAError error = context->frame_error;
    if (has_notice(context, kQAMethod_RenderCompletion))
        run_notice(context, kQAMethod_RenderCompletion, NULL, area);
    return error;
}

static TQAError render_abort(const TQADrawContext *methods)
{
    CONTEXT_SCOPE(kQAParamErr);
    sorter_discard(&context->sorter);
    stop_compositing(context);
    surface_revert(context->front);
    if (!context->double_buffered)
        rave_load_from_device(context);
    context->is_unshown = false;
    return context->frame_error;
}

static TQAError swap_buffers(const TQADrawContext *methods, const TQARect *dirty)
{
    CONTEXT_SCOPE(kQAParamErr);
    rave_will_draw(context);
    gather_picture(context);
    rave_show(context, rave_context_area(context, dirty));
    return context->frame_error;
}

/* WaterRace flushes between its scene, its wakes and its status display. */
static TQAError flush(const TQADrawContext *methods)
{
    CONTEXT_SCOPE(kQAParamErr);
    rave_draw_held(context);
    rave_show_if_single_buffered(context);
    stream_flush();
    return context->frame_error;
}

static TQAError finish(const TQADrawContext *methods)
{
    CONTEXT_SCOPE(kQAParamErr);
    if (context->composite)
        rave_will_draw(context);
    rave_settle(context);
    TQAError error = rave_show_if_single_buffered(context);
    if (!stream_finish())
        error = context->frame_error = kQAOutOfMemory;
    return error;
}

TQABoolean rave_busy(const TQADrawContext *methods)
{
    CONTEXT_SCOPE(kQAFalse);
    return !stream_is_idle();
}

void rave_install_frame_methods(TQADrawContext *methods)
{
    RAVE_INSTALL(kQARenderStart, renderStart, render_start);
    RAVE_INSTALL(kQARenderEnd, renderEnd, render_end);
    RAVE_INSTALL(kQARenderAbort, renderAbort, render_abort);
    RAVE_INSTALL(kQAFlush, flush, flush);
    RAVE_INSTALL(kQASync, sync, finish);
    RAVE_INSTALL(kQBusy, busy, rave_busy);
    RAVE_INSTALL(kQSwapBuffers, swapBuffers, swap_buffers);
    RAVE_INSTALL(kQASetNoticeMethod, setNoticeMethod, set_notice);
    RAVE_INSTALL(kQAGetNoticeMethod, getNoticeMethod, get_notice);
}
