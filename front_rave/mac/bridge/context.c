#include "front_rave/mac/bridge/context.h"

#include <stdlib.h>

#include "core/base/log.h"
#include "front_rave/mac/bridge/calls.h"
#include "front_rave/mac/bridge/engines.h"
#include "front_rave/mac/bridge/region.h"

uint32_t mac_answer_without_context(uint32_t number, double *f1)
{
    if (number == MAC_getFloat)
        *f1 = 0;
    bool gives_value = number == MAC_getInt || number == MAC_getPtr || number == MAC_busy;
    return gives_value ? 0 : kQAParamErr;
}

/* The guest's structure comes first, since an engine of the guest's fills it in. */
static struct mac_context *add_context(tp_mac *mac)
{
    struct mac_context *context = calloc(1, sizeof *context);
    if (!context) {
        log_error("out of memory for a Mac draw context");
        return NULL;
    }
    *context = (struct mac_context){
        .block = mac_alloc(mac, MAC_CONTEXT_SIZE),
        .mac = mac,
        .next = mac->contexts,
    };
    mac->contexts = context;

    uint8_t *record = context->block.host;
    bool is_whole = record != NULL;
    for (uint32_t tag = 0; is_whole && tag < RAVE_DRAW_METHODS; tag++) {
        uint32_t vector = mac_vector(mac, MAC_setFloat + tag);
        store_be32(record + MAC_CONTEXT_METHODS + 4 * tag, vector);
        is_whole = vector != 0;
    }
    if (!is_whole) {
        mac_delete_context(context);
        return NULL;
    }
    /* Programs take a null drawPrivate for a dead context. */
    store_be32_array(record, (const uint32_t[]){context->block.address, kQAVersion_1_6}, 2);
    return context;
}

static TQAError apply_clip(struct mac_context *context, uint32_t clip_address)
{
    const uint8_t *clip = mac_map(context->mac, clip_address, 8, "the clip");
    if (!clip)
        return kQAParamErr;
    if (mac_long(clip, 0) != kQAClipRgn)
        return mac_refuse(context->mac, "clip type %d is not a region", mac_long(clip, 0));
    if (!mac_long(clip, 1))
        return kQANoErr;
    TQAError error =
        mac_region_mask(context->mac, mac_long(clip, 1), context->area, &context->clip_mask);
    rave_context_set_mask(context->native, context->clip_mask, rect_width(context->area));
    return error;
}

/* MechWarrior 2 gives none, and means the main screen. */
static bool read_device(const tp_mac *mac, uint32_t address, struct mac_device *device)
{
    enum { MAIN_DEVICE_GLOBAL = 0x8A4 };
    const uint8_t *main_device = address ? NULL : guest_map(&mac->memory, MAIN_DEVICE_GLOBAL, 4);
    return main_device ? mac_read_gdevice(mac, load_be32(main_device), device)
                       : mac_read_device(mac, address, device);
}

static TQAError open_context(struct mac_context *context, const TQAEngine *engine,
                             const uint32_t *arg)
{
    tp_mac *mac = context->mac;
    const uint32_t device = arg[0], rect = arg[1], clip = arg[2];
    context->flags = arg[4];
    TQARect rects[2];
    size_t front = context->flags & kQAContext_Scale ? 1 : 0;
    if (!read_device(mac, device, &context->device) || !mac_read_rect(mac, rect, &rects[0]) ||
        (front && !mac_read_rect(mac, rect + MAC_RECT_SIZE, &rects[1])))
        return kQAParamErr;
    context->area = rect_from_edges(rects[front].left, rects[front].top, rects[front].right,
                                    rects[front].bottom);

    /* A GDevice's clip is the bridge's work. Any other is for the front-end to judge. */
    const TQAClip empty_clip = {0};
    bool has_region = clip && context->device.gdevice;
    TQADrawContext *native = NULL;
    mac->call.new_context = context;
    TQAError error =
        QADrawContextNew(&context->device.native, rects, clip && !has_region ? &empty_clip : NULL,
                         engine, context->flags, &native);
    mac->call.new_context = NULL;
    context->native = native;
    return error == kQANoErr && has_region && !context->engine ? apply_clip(context, clip) : error;
}

uint32_t mac_QADrawContextNew(tp_mac *mac, const uint32_t *arg)
{
    uint8_t *output = mac_map(mac, arg[5], 4, "the result");
    if (!output)
        return kQAParamErr;
    store_be32(output, 0);
    const TQAEngine *engine = mac_find_engine(mac, arg[3]);
    if (!engine)
        return kQAParamErr;
    struct mac_context *context = add_context(mac);
    if (!context)
        return kQAOutOfMemory;
    TQAError error = open_context(context, engine, arg);
    if (error == kQANoErr)
        store_be32(output, context->block.address);
    else
        mac_delete_context(context);
    return error;
}

uint32_t mac_QADrawContextDelete(tp_mac *mac, const uint32_t *arg)
{
    struct mac_context *context = arg[0] ? mac_find_context(mac, arg[0]) : NULL;
    if (context)
        mac_delete_context(context);
    return kQANoErr;
}

void mac_delete_context(struct mac_context *context)
{
    tp_mac *mac = context->mac;
    struct mac_context **link = &mac->contexts;
    while (*link && *link != context)
        link = &(*link)->next;
    if (!*link)
        return;
    *link = context->next;
    context->next = mac->deleted_contexts;
    mac->deleted_contexts = context;
    mac->has_deletions = true;
    for (size_t i = 0; i < COUNT_OF(context->notices); i++)
        context->notices[i].vector = 0;
}

void mac_free_deleted_contexts(tp_mac *mac)
{
    while (mac->deleted_contexts) {
        struct mac_context *context = mac->deleted_contexts;
        mac->deleted_contexts = context->next;
        if (context->native)
            QADrawContextDelete(context->native);
        mac_free(mac, context->block.host);
        buffer_free(&context->gouraud_mesh.swapped);
        buffer_free(&context->texture_mesh.swapped);
        buffer_free(&context->vertices);
        buffer_free(&context->numbers);
        free(context->clip_mask);
        free(context);
    }
}

uint32_t mac_buffer_address(const struct mac_context *context, const void *host)
{
    const tp_mac *mac = context->mac;
    uint32_t address = mac_address_of(mac, host);
    if (!address && context->device.base_address) {
        uintptr_t base = (uintptr_t)context->device.native.device.memoryDevice.baseAddr;
        address = context->device.base_address + (uint32_t)((uintptr_t)host - base);
    }
    if (host && guest_map(&mac->memory, address, 1) == host)
        return address;
    log_error("a RAVE buffer lies outside the Mac's memory");
    return 0;
}

bool mac_store_device(const struct mac_context *context, uint8_t *record, const TQADevice *device)
{
    uint32_t address = mac_buffer_address(context, device->device.memoryDevice.baseAddr);
    store_be32(record, kQADeviceMemory);
    mac_store_pixel_buffer(record + 4, &device->device.memoryDevice, address);
    return address != 0;
}
