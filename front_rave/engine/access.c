/* Lending a context's buffers to the program. What it changes is found by comparing, so a dirty
 * rectangle that is too small does no harm. */
#include "front_rave/engine/context.h"

TQAError rave_lend_colors(struct rave_context *context, const char *caller, TQAPixelBuffer *buffer)
{
    if (!context->back.surface)
        return REFUSE(kQANotSupported, caller, "the context has no colours");
    rave_will_draw(context);
    rave_settle(context);
    return rave_buffer_lend(&context->back, buffer);
}

static TQAError access_draw_buffer(const TQADrawContext *methods, TQAPixelBuffer *buffer)
{
    CONTEXT_SCOPE(kQAParamErr);
    if (!buffer)
        return REFUSE(kQAParamErr, "QAAccessDrawBuffer", "the output pointer is NULL");
    return rave_lend_colors(context, "QAAccessDrawBuffer", buffer);
}

static TQAError access_draw_buffer_end(const TQADrawContext *methods, const TQARect *dirty)
{
    CONTEXT_SCOPE(kQAParamErr);
    (void)dirty;
    surface_touch(context->back.surface);
    context->is_unshown = true;
    return rave_show_if_single_buffered(context);
}

static TQAError access_z_buffer(const TQADrawContext *methods, TQAZBuffer *buffer)
{
    CONTEXT_SCOPE(kQAParamErr);
    if (!buffer)
        return REFUSE(kQAParamErr, "QAAccessZBuffer", "the output pointer is NULL");
    struct rave_buffer *depth = rave_depth_buffer(context);
    if (!depth->surface)
        return REFUSE(kQANotSupported, "QAAccessZBuffer", "the context has no Z buffer");

    rave_draw_held(context);
    TQAPixelBuffer lent;
    TQAError error = rave_buffer_lend(depth, &lent);
    if (error)
        return error;
    pixel_format format = surface_describe(depth->surface)->format;
    *buffer = (TQAZBuffer){
        .width = lent.width,
        .height = lent.height,
        .rowBytes = lent.rowBytes,
        .zbuffer = lent.baseAddr,
        .zDepth = 8L * format_info(format)->block_bytes,
        .isBigEndian = (format & FORMAT_BIG_ENDIAN) != 0,
    };
    return kQANoErr;
}

static TQAError access_z_buffer_end(const TQADrawContext *methods, const TQARect *dirty)
{
    CONTEXT_SCOPE(kQAParamErr);
    (void)dirty;
    surface_touch(rave_depth_buffer(context)->surface);
    return kQANoErr;
}

void rave_install_access_methods(TQADrawContext *methods)
{
    RAVE_INSTALL(kQAccessDrawBuffer, accessDrawBuffer, access_draw_buffer);
    RAVE_INSTALL(kQAccessDrawBufferEnd, accessDrawBufferEnd, access_draw_buffer_end);
    RAVE_INSTALL(kQAccessZBuffer, accessZBuffer, access_z_buffer);
    RAVE_INSTALL(kQAccessZBufferEnd, accessZBufferEnd, access_z_buffer_end);
}
