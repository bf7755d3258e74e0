/* Making and deleting draw contexts, and the images that show them. */
#include <stdlib.h>

#include "core/device.h"
#include "front_rave/engine/context.h"
#include "front_rave/engine/image.h"
#include "front_rave/engine/pixel_types.h"

/* --- Checking what the program asks for --- */

static TQAImagePixelType pixel_type_of(const TQADevice *device)
{
    return device->deviceType == kQADeviceOffscreen ? device->device.offscreenDevice.pixelType
                                                    : device->device.memoryDevice.pixelType;
}

static bool suits_engine(const TQADevice *device)
{
    return (device->deviceType == kQADeviceMemory || device->deviceType == kQADeviceOffscreen) &&
           rave_pixel_type_has(pixel_type_of(device), PIXEL_IN_CONTEXT);
}

TQAError rave_check_device(const TQADevice *device)
{
    if (!suits_engine(device))
        return kQANotSupported;
    return device_is_available() ? kQANoErr : kQAError;
}

/* The surfaces that a context needs. One without a format is not made. */
struct plan {
    struct surface_desc front, back, depth;
    struct rect place;
};

static struct rect edges_of(const TQARect *rect)
{
    return rect_from_edges(rect->left, rect->top, rect->right, rect->bottom);
}

static bool is_possible(struct rect rect)
{
    return !rect_is_empty(rect) && max_int(rect_width(rect), rect_height(rect)) <= SURFACE_MAX_SIZE;
}

static TQAError plan_front(struct plan *plan, const TQADeviceMemory *memory)
{
    plan->front = (struct surface_desc){
        .width = clamp_int(memory->width, 0, INT32_MAX),
        .height = clamp_int(memory->height, 0, INT32_MAX),
        .format = plan->back.format,
        .memory = memory->baseAddr,
        .pitch = memory->rowBytes,
    };
    if (!memory->baseAddr || !surface_desc_is_valid(&plan->front)) {
        return REFUSE(kQAParamErr, "QADrawContextNew",
                      "a device of %ldx%ld pixels at %p, with rows of %ld "
                      "bytes, is impossible",
                      memory->width, memory->height, memory->baseAddr, memory->rowBytes);
    }
    /* A guest's window may hang off its screen. */
    struct rect device = {0, 0, plan->front.width, plan->front.height};
    if (!rave_guest && !rect_contains(device, plan->place))
        return REFUSE(kQAParamErr, "QADrawContextNew", "the rectangle leaves the device");
    return kQANoErr;
}

static TQAError make_plan(struct plan *plan, const TQADevice *device, const TQARect *rect,
                          unsigned long flags)
{
    if (!suits_engine(device)) {
        return REFUSE(kQANotSupported, "QADrawContextNew",
                      "only memory and offscreen devices of direct colour are supported");
    }
    bool scaled = flags & kQAContext_Scale;
    if (scaled && !(flags & kQAContext_DoubleBuffer))
        return REFUSE(kQAParamErr, "QADrawContextNew", "scaling needs double buffering");
    struct rect size = edges_of(rect);
    plan->place = edges_of(&rect[scaled]);
    if (!is_possible(size) || !is_possible(plan->place)) {
        return REFUSE(kQAParamErr, "QADrawContextNew", "a rectangle's sides must be 1 to %d",
                      SURFACE_MAX_SIZE);
    }

    plan->back = plan->depth =
        (struct surface_desc){.width = rect_width(size), .height = rect_height(size)};
    if (!(flags & kQAContext_NoZBuffer)) {
        plan->depth.format = rave_in_byte_order(
            flags & kQAContext_DeepZ ? FORMAT_DEPTH32 : FORMAT_DEPTH16, rave_guest);
    }
    pixel_format color = rave_pixel_format(pixel_type_of(device));
    if (color == FORMAT_NONE)
        return kQANoErr;
    plan->back.format = rave_in_byte_order(color, rave_guest);
    if (device->deviceType == kQADeviceOffscreen || (flags & kQAContext_Cache))
        return kQANoErr;
    return plan_front(plan, &device->device.memoryDevice);
}

/* --- Making and deleting --- */

static bool make_surface(const struct surface_desc *desc, surface_id *made)
{
    *made = desc->format ? surface_create(desc) : 0;
    return *made || !desc->format;
}

static bool make_surfaces(struct rave_context *context, const struct plan *plan)
{
    if (!make_surface(&plan->front, &context->front) ||
        !make_surface(&plan->depth, &context->depth.surface))
        return false;
    surface_clear_depth(context->depth.surface, RECT_EVERYTHING, 1);

    struct rect device = {0, 0, plan->front.width, plan->front.height};
    if (!context->double_buffered && memcmp(&device, &plan->place, sizeof device) == 0) {
        context->back.surface = context->front;
        context->back.guest = NULL;
        return true;
    }
    if (!make_surface(&plan->back, &context->back.surface))
        return false;
    rave_load_from_device(context);
    return true;
}

static void destroy(struct rave_context *context)
{
    if (context->back.image) {
        rave_settle(context);
        rave_image_unlink(context->back.image);
    }
    sorter_free(&context->sorter);
    for (int layer = 0; layer < RAVE_LAYERS; layer++)
        buffer_free(&context->layers[layer].copy);
    texture_destroy(context->sheet_texture);
    surface_destroy(context->sheet);
    rave_buffer_destroy(&context->back);
    rave_buffer_destroy(&context->depth);
    surface_destroy(context->front);
    free(context);
    device_release();
}

static TQAError link_image(const char *caller, const TQADrawContext *methods, enum rave_kind kind,
                           unsigned long flags, void **made)
{
    CONTEXT_SCOPE(kQAParamErr);
    if (!context->back.surface)
        return REFUSE(kQANotSupported, caller, "the context has no colours");
    if (kind == RAVE_TEXTURE && (flags & kQATexture_Mipmap))
        return REFUSE(kQANotSupported, caller, "such a texture cannot have mipmaps");
    if (context->back.image)
        return REFUSE(kQAParamErr, caller, "the context has a texture or bitmap already");
    return rave_image_link(caller, kind, flags, &context->back, context->guest, made);
}

static TQAError texture_from_context(const TQADrawContext *methods, unsigned long flags,
                                     TQATexture **texture)
{
    const char *caller = "QATextureNewFromDrawContext";
    if (!texture)
        return REFUSE(kQAParamErr, caller, "the output pointer is NULL");
    void *made = NULL;
    TQAError error = link_image(caller, methods, RAVE_TEXTURE, flags, &made);
    *texture = made;
    return error;
}

static TQAError bitmap_from_context(const TQADrawContext *methods, unsigned long flags,
                                    TQABitmap **bitmap)
{
    const char *caller = "QABitmapNewFromDrawContext";
    if (!bitmap)
        return REFUSE(kQAParamErr, caller, "the output pointer is NULL");
    void *made = NULL;
    TQAError error = link_image(caller, methods, RAVE_BITMAP, flags, &made);
    *bitmap = made;
    return error;
}

static void install_methods(TQADrawContext *methods)
{
    rave_install_tag_methods(methods);
    rave_install_draw_methods(methods);
    rave_install_frame_methods(methods);
    rave_install_clear_methods(methods);
    rave_install_access_methods(methods);
    RAVE_INSTALL(kQTextureNewFromDrawContext, textureFromContext, texture_from_context);
    RAVE_INSTALL(kQBitmapNewFromDrawContext, bitmapFromContext, bitmap_from_context);
}

TQAError rave_context_new(TQADrawContext *methods, const TQADevice *device, const TQARect *rect,
                          const TQAClip *clip, unsigned long flags)
{
    if (clip && clip->clip.region)
        return REFUSE(kQAParamErr, "QADrawContextNew", "a memory device cannot have a clip");
    struct plan plan = {0};
    TQAError error = make_plan(&plan, device, rect, flags);
    if (error)
        return error;
    if (!device_acquire())
        return kQAError;
    struct rave_context *context = calloc(1, sizeof *context);
    if (!context) {
        device_release();
        return REFUSE(kQAOutOfMemory, "QADrawContextNew", "out of memory");
    }

    context->width = plan.back.width;
    context->height = plan.back.height;
    context->double_buffered = flags & kQAContext_DoubleBuffer;
    context->guest = context->back.guest = context->depth.guest = rave_guest;
    context->place = plan.place;
    context->back.type = pixel_type_of(device);
    rave_tags_reset(context, flags);
    for (int kind = 0; kind < BRUSH_COUNT; kind++)
        painter_init(&context->brushes[kind].painter);
    if (!make_surfaces(context, &plan)) {
        destroy(context);
        return kQAOutOfVideoMemory;
    }

    context->methods = methods;
    rave_list_context(context);
    methods->drawPrivate = (TQADrawPrivate *)context;
    install_methods(methods);
    return kQANoErr;
}

void rave_context_delete(TQADrawPrivate *private_half)
{
    struct rave_context *context = (struct rave_context *)private_half;
    if (rave_unlist_context(context))
        destroy(context);
}
