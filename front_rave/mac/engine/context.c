/* Making and deleting contexts, and keeping the host's copy of a device up to date. */
#include "front_rave/mac/engine/context.h"

#include "front_rave/mac/engine/memory.h"
#include "front_rave/mac/engine/objects.h"

static struct context *contexts;
const TQADrawContext *last_started;

struct context *context_find(uint32_t remote)
{
    struct context *context = contexts;
    while (context && context->remote != remote)
        context = context->next;
    return context;
}

struct context *context_owning(const TQADrawContext *methods)
{
    struct context *context = contexts;
    while (context && context->methods != methods)
        context = context->next;
    return context && context->remote ? context : NULL;
}

void contexts_lose_all(void)
{
    for (struct context *context = contexts; context; context = context->next) {
        context->remote = 0;
        context->is_ready = false;
    }
}

void contexts_forget_all(void)
{
    contexts = NULL;
}

void context_was_shown(struct context *context)
{
    context->device_is_newer = !context->is_double_buffered;
    context->is_ready = false;
}

struct context *context_prepare(struct context *context)
{
    if (!context->remote)
        return NULL;
    if (context->device_is_newer)
        device_send(&context->device, context->remote_pixels);
    if (context->colors_go_with_next_draw)
        loan_commit(&context->colors);
    if (link.options & WIRE_REREAD_TEXTURES) {
        texture_reread((const void *)(uintptr_t)rave_slot(&context->tags, 0, kQATag_Texture));
        for (int layer = 0; layer < RAVE_LAYERS; layer++)
            texture_reread(
                (const void *)(uintptr_t)rave_slot(&context->tags, layer, kQATag_MultiTexture));
    }
    context->device_is_newer = context->colors_go_with_next_draw = context->is_finished = false;
    context->is_ready = context->remote != 0;
    return context->remote ? context : NULL;
}

/* --- Devices --- */

/* MechWarrior 2 gives none, and means the main screen. */
static TQADevice given_or_main(const TQADevice *device)
{
    return device ? *device : (TQADevice){kQADeviceGDevice, {.gDevice = GetMainDevice()}};
}

/* kQAPixel_CL8, which no context can have, for a kind of device that the Mac lacks. */
static TQADeviceMemory memory_of(const TQADevice *device)
{
    if (device->deviceType == kQADeviceGDevice && device->device.gDevice)
        return device_read_screen(device->device.gDevice);
    if (device->deviceType == kQADeviceOffscreen)
        return (TQADeviceMemory){.pixelType = device->device.offscreenDevice.pixelType};
    return device->deviceType == kQADeviceMemory ? device->device.memoryDevice
                                                 : (TQADeviceMemory){.pixelType = kQAPixel_CL8};
}

TQAError rave_check_device(const TQADevice *device)
{
    if (!link_connect())
        return kQANotSupported;
    TQADevice given = given_or_main(device);
    const TQADevice like = {kQADeviceOffscreen, {.offscreenDevice = {memory_of(&given).pixelType}}};
    return ASK(QAEngineCheckDevice, (uintptr_t)&like);
}

/* Stages the device's pixels, unless the host will refuse so many. */
static TQAError describe_device(struct device *made, const TQADevice *device, const TQARect *area,
                                unsigned long flags)
{
    *made = (struct device){
        .screen = device->deviceType == kQADeviceGDevice ? device->device.gDevice : NULL,
        .memory = memory_of(device),
        .area = *area,
    };
    const struct pixel_block *block = describe_pixels(made->memory.pixelType);
    if (!block || device->deviceType == kQADeviceOffscreen || (flags & kQAContext_Cache) ||
        made->memory.pixelType == kQAPixel_CL8)
        return kQANoErr;
    const TQADeviceMemory *memory = &made->memory;
    int64_t row_bytes = memory->rowBytes < 0 ? -(int64_t)memory->rowBytes : memory->rowBytes;
    if (!memory->baseAddr || memory->width < 1 || memory->height < 1 ||
        row_bytes < (int64_t)memory->width * block->bytes)
        return link_complain("QADrawContextNew: the device's size or address is impossible");

    made->pixel_bytes = block->bytes;
    int64_t width = (int64_t)area->right - area->left, height = (int64_t)area->bottom - area->top;
    if (width > 0 && height > 0 && (width | height) <= INT16_MAX &&
        width * height * block->bytes <= WIRE_HEAP - WIRE_STAGED_DEVICE)
        device_send(made, WIRE_STAGED_DEVICE);
    return kQANoErr;
}

/* --- Making and deleting --- */

static TQAError open_on_host(struct context *context, const TQADevice *device, const TQARect *rect,
                             RgnHandle region, unsigned long flags)
{
    const TQARect *front = flags & kQAContext_Scale ? rect + 1 : rect;
    TQAError error = describe_device(&context->device, device, front, flags);
    if (error)
        return error;
    if (region)
        link_write(WIRE_STAGE, *region, *(const uint16_t *)*region);

    uint32_t *request = link_message(WIRE_OPEN, 0, OPEN_WORDS), opened[OPENED_WORDS];
    request[OPEN_DEVICE] = device->deviceType == kQADeviceOffscreen ? WIRE_OFFSCREEN
                           : context->device.screen                 ? WIRE_SCREEN
                                                                    : WIRE_MEMORY_DEVICE;
    request[OPEN_PIXEL_TYPE] = context->device.memory.pixelType;
    request[OPEN_FLAGS] = flags;
    request[OPEN_HAS_REGION] = region != NULL;
    memcpy(&request[OPEN_RECTS], (const TQARect[]){*rect, *front}, 2 * sizeof *rect);
    struct loan tags = {0};
    error = await_result(opened, sizeof opened, &tags);
    if (!error) {
        context->remote = opened[OPENED_CONTEXT];
        context->remote_pixels = opened[OPENED_PIXELS];
        for (const uint32_t *pair = tags.copy; pair < tags.original; pair += 2)
            context->tags.slots[(pair[0] >> 16) % RAVE_LAYERS][RAVE_SLOT(pair[0] & 0xFFFF)] =
                pair[1];
    }
    loan_free(&tags);
    return error;
}

/* A manager before 1.6 makes a shorter context. */
void install_method(TQADrawContext *methods, TQADrawMethodTag tag, TQADrawMethod method)
{
    if (tag <= kQAGetNoticeMethod || methods->version >= kQAVersion_1_6)
        QARegisterDrawMethod(methods, tag, method);
}

TQAError rave_context_new(TQADrawContext *methods, const TQADevice *device, const TQARect *rect,
                          const TQAClip *clip, unsigned long flags)
{
    if (!link_connect())
        return kQANotSupported;
    TQADevice given = given_or_main(device);
    bool has_clip = clip && given.deviceType == kQADeviceGDevice;
    if (!rect || (has_clip && clip->clipType != kQAClipRgn))
        return link_complain("QADrawContextNew: the rectangle is NULL, or the clip is no region");
    struct context *context = memory_take(sizeof *context);
    if (!context)
        return kQAOutOfMemory;
    TQAError error =
        open_on_host(context, &given, rect, has_clip ? clip->clip.clipRgn : NULL, flags);
    if (error) {
        memory_give_back(context);
        return error;
    }
    context->methods = methods;
    context->is_double_buffered = flags & kQAContext_DoubleBuffer;
    context_was_shown(context);
    context->next = contexts;
    contexts = context;

    methods->drawPrivate = (TQADrawPrivate *)context;
    install_state_methods(methods);
    install_draw_methods(methods);
    install_frame_methods(methods);
    install_buffer_methods(methods);
    return kQANoErr;
}

void rave_context_delete(TQADrawPrivate *private_half)
{
    struct context **place = &contexts, *context = (struct context *)private_half;
    while (*place && *place != context)
        place = &(*place)->next;
    if (!*place)
        return;
    *place = context->next;
    if (context->remote) {
        POST(QADrawContextDelete, context->remote);
        link_flush();
    }
    if (last_started == context->methods)
        last_started = NULL;
    loan_free(&context->colors);
    loan_free(&context->depths);
    memory_give_back(context);
}
