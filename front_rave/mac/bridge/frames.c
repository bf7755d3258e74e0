/* The start and end of a frame, clears, and access to a context's buffers. */
#include <ATIRave.h>

#include "core/surface/surface.h"
#include "front_rave/mac/bridge/calls.h"
#include "front_rave/mac/bridge/context.h"

typedef TQAError (*rect_method)(const TQADrawContext *context, const TQARect *rect);

static bool is_on_screen(const struct mac_context *context)
{
    return context->device.gdevice && !context->engine && !(context->flags & kQAContext_Cache);
}

/* Follows each call that may show a frame. Passes `error` on, for the caller to return. */
static TQAError report_dirty(const struct mac_context *context, TQAError error)
{
    const struct tp_mac_host *host = &context->mac->host;
    if (!host->dirty || !is_on_screen(context))
        return error;
    struct rect area = rave_context_take_shown(context->native);
    if (!context->display_changed && !rect_is_empty(area))
        host->dirty(host->user, area.left, area.top, area.right, area.bottom);
    return error;
}

static bool display_differs(const struct mac_context *context)
{
    struct mac_device now;
    if (!mac_read_gdevice(context->mac, context->device.gdevice, &now))
        return true;
    const TQADeviceMemory *a = &now.native.device.memoryDevice;
    const TQADeviceMemory *b = &context->device.native.device.memoryDevice;
    return a->baseAddr != b->baseAddr || a->rowBytes != b->rowBytes ||
           a->pixelType != b->pixelType || a->width != b->width || a->height != b->height;
}

/* Pixels in the old layout would be rubbish in a new display mode, so none are written until the
 * old mode is back. */
static void follow_display(struct mac_context *context)
{
    static const uint8_t no_pixels[SURFACE_MAX_SIZE];
    if (!is_on_screen(context) || display_differs(context) == context->display_changed)
        return;
    context->display_changed = !context->display_changed;
    if (context->display_changed)
        rave_context_set_mask(context->native, no_pixels, 0);
    else
        rave_context_set_mask(context->native, context->clip_mask, rect_width(context->area));

    const struct mac_notice *notice = &context->notices[kQAMethod_DisplayModeChanged];
    if (notice->vector) {
        mac_call_guest(context->mac, notice->vector,
                       (const uint32_t[5]){context->block.address, notice->refcon});
    }
}

uint32_t mac_renderStart(struct mac_context *context, const uint32_t *arg)
{
    follow_display(context);
    TQARect rect;
    struct mac_hint hint = mac_read_hint(context->mac, arg[1], &rect);
    const struct mac_context *initial = arg[2] ? mac_find_context(context->mac, arg[2]) : NULL;
    QARenderStart(context->native, hint.rect, initial ? initial->native : NULL);
    return kQANoErr;
}

static TQAError with_hint(const struct mac_context *context, rect_method method, uint32_t address)
{
    TQARect rect;
    struct mac_hint hint = mac_read_hint(context->mac, address, &rect);
    return mac_first_error(method(context->native, hint.rect), hint.error);
}

static TQAError show(struct mac_context *context, rect_method method, uint32_t rect)
{
    follow_display(context);
    TQAError error = report_dirty(context, with_hint(context, method, rect));
    return context->display_changed ? kQADisplayModeUnsupported : error;
}

uint32_t mac_renderEnd(struct mac_context *context, const uint32_t *arg)
{
    return show(context, context->native->renderEnd, arg[1]);
}

uint32_t mac_swapBuffers(struct mac_context *context, const uint32_t *arg)
{
    return show(context, context->native->swapBuffers, arg[1]);
}

uint32_t mac_renderAbort(struct mac_context *context, const uint32_t *arg)
{
    (void)arg;
    return QARenderAbort(context->native);
}

uint32_t mac_flush(struct mac_context *context, const uint32_t *arg)
{
    (void)arg;
    return report_dirty(context, QAFlush(context->native));
}

uint32_t mac_sync(struct mac_context *context, const uint32_t *arg)
{
    (void)arg;
    return report_dirty(context, QASync(context->native));
}

uint32_t mac_busy(struct mac_context *context, const uint32_t *arg)
{
    (void)arg;
    return QABusy(context->native);
}

static TQAError clear(const struct mac_context *context, TQAClearDrawBuffer method,
                      const uint32_t *arg)
{
    TQARect rect;
    const struct mac_context *initial = NULL;
    if ((arg[1] && !mac_read_rect(context->mac, arg[1], &rect)) ||
        (arg[2] && !(initial = mac_find_context(context->mac, arg[2]))))
        return kQAParamErr;
    return method(context->native, arg[1] ? &rect : NULL, initial ? initial->native : NULL);
}

uint32_t mac_clearDrawBuffer(struct mac_context *context, const uint32_t *arg)
{
    return clear(context, context->native->clearDrawBuffer, arg);
}

uint32_t mac_clearZBuffer(struct mac_context *context, const uint32_t *arg)
{
    return clear(context, context->native->clearZBuffer, arg);
}

static TQAError ati_clear(const struct mac_context *context, rect_method method, uint32_t address)
{
    TQARect rect;
    if (address && !mac_read_rect(context->mac, address, &rect))
        return kQAParamErr;
    return method(context->native, address ? &rect : NULL);
}

uint32_t mac_atiClearDrawBuffer(struct mac_context *context, const uint32_t *arg)
{
    return ati_clear(context, rave_ati_functions.clearDrawBuffer, arg[1]);
}

uint32_t mac_atiClearZBuffer(struct mac_context *context, const uint32_t *arg)
{
    return ati_clear(context, rave_ati_functions.clearZBuffer, arg[1]);
}

uint32_t mac_atiGetDrawBuffer(struct mac_context *context, const uint32_t *arg)
{
    uint8_t *output = mac_map(context->mac, arg[1], MAC_DEVICE_SIZE, "the result");
    TQADevice device;
    TQAError error =
        output ? rave_ati_functions.getDrawBuffer(context->native, &device) : kQAParamErr;
    return error == kQANoErr && !mac_store_device(context, output, &device) ? kQAError : error;
}

uint32_t mac_accessDrawBuffer(struct mac_context *context, const uint32_t *arg)
{
    uint8_t *output = mac_map(context->mac, arg[1], MAC_PIXEL_BUFFER_SIZE, "the result");
    TQAPixelBuffer buffer;
    TQAError error = output ? QAAccessDrawBuffer(context->native, &buffer) : kQAParamErr;
    if (error != kQANoErr)
        return error;
    uint32_t address = mac_buffer_address(context, buffer.baseAddr);
    mac_store_pixel_buffer(output, &buffer, address);
    return address ? kQANoErr : kQAError;
}

uint32_t mac_accessDrawBufferEnd(struct mac_context *context, const uint32_t *arg)
{
    return report_dirty(context, with_hint(context, context->native->accessDrawBufferEnd, arg[1]));
}

uint32_t mac_accessZBuffer(struct mac_context *context, const uint32_t *arg)
{
    uint8_t *output = mac_map(context->mac, arg[1], MAC_Z_BUFFER_SIZE, "the result");
    TQAZBuffer z;
    TQAError error = output ? QAAccessZBuffer(context->native, &z) : kQAParamErr;
    if (error != kQANoErr)
        return error;
    uint32_t address = mac_buffer_address(context, z.zbuffer);
    const uint32_t words[] = {z.width, z.height, z.rowBytes, address, z.zDepth, z.isBigEndian};
    store_be32_array(output, words, COUNT_OF(words));
    return address ? kQANoErr : kQAError;
}

uint32_t mac_accessZBufferEnd(struct mac_context *context, const uint32_t *arg)
{
    return with_hint(context, context->native->accessZBufferEnd, arg[1]);
}
