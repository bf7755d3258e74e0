/* Filling a context's buffers: with the background, or from another buffer. */
#include "front_rave/engine/context.h"
#include "front_rave/engine/image.h"

struct rave_context *rave_initial_context(const char *caller, const TQADrawContext *initial)
{
    struct rave_context *found = rave_find_context(initial);
    if (initial && !found)
        log_warning("%s: the initial context is not one of this engine's", caller);
    return found;
}

static struct rect within(struct rect area, surface_id surface)
{
    const struct surface_desc *desc = surface_describe(surface);
    return rect_intersect(area,
                          desc ? (struct rect){0, 0, desc->width, desc->height} : (struct rect){0});
}

static void copy_in_place(surface_id target, surface_id source, struct rect area)
{
    area = within(within(area, target), source);
    if (target != source)
        surface_copy(target, area, source, area, IR_NEAREST);
}

void rave_clear_color(struct rave_context *context, struct rect area, unsigned channels)
{
    rgba8 background = rgba8_from_color(rave_color(&context->tags, 0, kQATag_ColorBG_a));
    surface_clear_color(rave_canvas(context), area, background, channels);
}

void rave_load_color(struct rave_context *context, struct rect area, struct rave_context *initial)
{
    rave_settle(initial);
    copy_in_place(context->back.surface, initial->back.surface, area);
}

void rave_clear_depth(struct rave_context *context, struct rect area,
                      const struct rave_context *initial)
{
    surface_id depth = rave_depth_buffer(context)->surface;
    if (initial && initial->depth.surface) {
        copy_in_place(depth, initial->depth.surface, area);
    } else {
        surface_clear_depth(depth, area, rave_float(&context->tags, kQATagGL_DepthBG));
        if (depth != context->depth.surface)
            surface_clear_stencil(depth, area, 0, UINT8_MAX);
    }
}

void rave_resolve_depth(struct rave_context *context)
{
    CORE_LOCK_SCOPE();
    const struct rave_image *image = rave_image_of(
        context->guest, rave_pointer(&context->tags, 0, kQATag_Texture), RAVE_TEXTURE);
    surface_id source = rave_depth_buffer(context)->surface;
    const struct surface_desc *from = surface_describe(source);
    if (!image || !image->depth.surface || !from || from->width != image->desc.width ||
        from->height != image->desc.height) {
        log_warning("RESZ: kQATag_Texture must be a depth texture of the Z buffer's size");
        return;
    }
    rave_draw_all_held();
    copy_in_place(image->depth.surface, source, RECT_EVERYTHING);
}

static TQAError clear_draw_buffer(const TQADrawContext *methods, const TQARect *rect,
                                  const TQADrawContext *initial)
{
    CONTEXT_SCOPE(kQAParamErr);
    struct rave_context *source = rave_initial_context("QAClearDrawBuffer", initial);
    if (initial && !source)
        return kQAParamErr;
    rave_will_draw(context);
    if (source) {
        rave_settle(context);
        rave_load_color(context, rave_context_area(context, rect), source);
    } else {
        rave_draw_held(context);
        rave_clear_color(context, rave_context_area(context, rect),
                         rave_writable_channels(&context->tags));
    }
    return kQANoErr;
}

static TQAError clear_z_buffer(const TQADrawContext *methods, const TQARect *rect,
                               const TQADrawContext *initial)
{
    CONTEXT_SCOPE(kQAParamErr);
    const struct rave_context *source = rave_initial_context("QAClearZBuffer", initial);
    if (initial && !source)
        return kQAParamErr;
    rave_draw_held(context);
    if (source || rave_int(&context->tags, kQATag_ZBufferMask))
        rave_clear_depth(context, rave_context_area(context, rect), source);
    return kQANoErr;
}

void rave_install_clear_methods(TQADrawContext *methods)
{
    RAVE_INSTALL(kQClearDrawBuffer, clearDrawBuffer, clear_draw_buffer);
    RAVE_INSTALL(kQClearZBuffer, clearZBuffer, clear_z_buffer);
}
