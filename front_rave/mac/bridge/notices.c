/* Notices, which the front-end gives to the bridge and the bridge to the guest. */
#include "front_rave/mac/bridge/calls.h"
#include "front_rave/mac/bridge/context.h"

static void standard_notice(const TQADrawContext *native, void *refcon)
{
    (void)native;
    const struct mac_notice *notice = refcon;
    const struct mac_context *context = notice->context;
    if (notice->vector) {
        mac_call_guest(context->mac, notice->vector,
                       (const uint32_t[5]){context->block.address, notice->refcon});
    }
}

static void buffer_notice(const TQADrawContext *native, const TQADevice *buffer,
                          const TQARect *dirty, void *refcon)
{
    (void)native;
    enum { DEVICE = MAC_CONTEXT_SCRATCH, RECT = DEVICE + MAC_DEVICE_SIZE };
    const struct mac_notice *notice = refcon;
    const struct mac_context *context = notice->context;
    if (!notice->vector || !mac_store_device(context, context->block.host + DEVICE, buffer))
        return;
    if (dirty)
        mac_store_rect(context->block.host + RECT, dirty);
    uint32_t address = context->block.address;
    const uint32_t arguments[5] = {address, address + DEVICE, dirty ? address + RECT : 0,
                                   notice->refcon};
    mac_call_guest(context->mac, notice->vector, arguments);
}

uint32_t mac_setNoticeMethod(struct mac_context *context, const uint32_t *arg)
{
    const uint32_t selector = arg[1], vector = arg[2];
    if (vector && !mac_map(context->mac, vector, MAC_VECTOR_SIZE, "the callback"))
        return kQAParamErr;
    struct mac_notice *notice =
        selector < COUNT_OF(context->notices) ? &context->notices[selector] : NULL;
    TQANoticeMethod method = {NULL};
    if (vector && selector < kQAMethod_ImageBufferInitialize)
        method.standardNoticeMethod = standard_notice;
    else if (vector)
        method.bufferNoticeMethod = buffer_notice;

    TQAError error = QASetNoticeMethod(context->native, selector, method, notice);
    if (error == kQANoErr && notice)
        *notice = (struct mac_notice){context, vector, arg[3]};
    return error;
}

uint32_t mac_getNoticeMethod(struct mac_context *context, const uint32_t *arg)
{
    uint8_t *vector = NULL, *refcon = NULL;
    if ((arg[2] && !(vector = mac_map(context->mac, arg[2], 4, "the result"))) ||
        (arg[3] && !(refcon = mac_map(context->mac, arg[3], 4, "the result"))))
        return kQAParamErr;
    void *found = NULL;
    TQAError error = QAGetNoticeMethod(context->native, arg[1], NULL, &found);
    const struct mac_notice *notice = found;
    if (error == kQANoErr && vector)
        store_be32(vector, notice ? notice->vector : 0);
    if (error == kQANoErr && refcon)
        store_be32(refcon, notice ? notice->refcon : 0);
    return error;
}
