/* ATI's table of functions. */
#include "front_rave/engine/context.h"
#include "front_rave/engine/image.h"

_Static_assert(sizeof(TQAVQCodeBook) == 2 * CODE_BOOK_ENTRIES, "a code book is read as core's");

/* The table outlives its context, so these may be given any pointer. */
static struct rave_context *own_context(const TQADrawContext *methods)
{
    struct rave_context *context = rave_find_context(methods);
    if (!context)
        log_warning("one of ATI's functions was given what is not a draw context of this engine");
    return context;
}

static TQAError clear_draw_buffer(const TQADrawContext *methods, const TQARect *rect)
{
    CORE_LOCK_SCOPE();
    struct rave_context *context = own_context(methods);
    if (!context)
        return kQAParamErr;
    rave_will_draw(context);
    rave_draw_held(context);
    rave_clear_color(context, rave_context_area(context, rect), IR_ALL_CHANNELS);
    return kQANoErr;
}

/* Unreal Tournament calls this with Z writes off, and needs it to clear. */
static TQAError clear_z_buffer(const TQADrawContext *methods, const TQARect *rect)
{
    CORE_LOCK_SCOPE();
    struct rave_context *context = own_context(methods);
    if (!context)
        return kQAParamErr;
    rave_draw_held(context);
    rave_clear_depth(context, rave_context_area(context, rect), NULL);
    return kQANoErr;
}

/* No call ends this access. A touch takes effect only when the pixels are next needed, so one now
 * serves the next draw. */
static TQAError get_draw_buffer(const TQADrawContext *methods, TQADevice *device)
{
    CORE_LOCK_SCOPE();
    struct rave_context *context = own_context(methods);
    if (!context)
        return kQAParamErr;
    if (!device)
        return REFUSE(kQAParamErr, "getDrawBuffer", "the output pointer is NULL");
    device->deviceType = kQADeviceMemory;
    TQAError error = rave_lend_colors(context, "getDrawBuffer", &device->device.memoryDevice);
    surface_touch(context->back.surface);
    context->is_lent_for_good = true;
    return error;
}

const RaveExtFuncs rave_ati_functions = {
    .clearDrawBuffer = clear_draw_buffer,
    .clearZBuffer = clear_z_buffer,
    .textureUpdate = rave_texture_update,
    .bindCodeBook = rave_texture_bind_code_book,
    .getDrawBuffer = get_draw_buffer,
};
