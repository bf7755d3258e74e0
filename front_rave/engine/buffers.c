/* How a context's picture travels: from the sheet to the back buffer, and on to the device. */
#include "front_rave/engine/context.h"
#include "front_rave/engine/image.h"

struct rave_buffer *rave_depth_buffer(struct rave_context *context)
{
    const void *bound = rave_pointer(&context->tags, 0, TP_RAVE_TAG_DEPTH_TEXTURE);
    if (!bound)
        return &context->depth;
    struct rave_image *image = rave_image_of(context->guest, bound, RAVE_TEXTURE);
    if (image && image->depth.surface)
        return &image->depth;
    log_warning("TP_RAVE_TAG_DEPTH_TEXTURE: %p is not a depth texture, so the context uses its own "
                "Z buffer",
                bound);
    return &context->depth;
}

/* --- Between the back buffer and the device --- */

static int rescale(int at, int from_start, int from_size, int to_start, int to_size)
{
    return to_start + (int)(((int64_t)(at - from_start) * to_size + from_size / 2) / from_size);
}

/* Where a part of `from` lands when all of it is stretched over `to`. */
static struct rect stretch(struct rect part, struct rect from, struct rect to)
{
    return (struct rect){
        rescale(part.left, from.left, rect_width(from), to.left, rect_width(to)),
        rescale(part.top, from.top, rect_height(from), to.top, rect_height(to)),
        rescale(part.right, from.left, rect_width(from), to.left, rect_width(to)),
        rescale(part.bottom, from.top, rect_height(from), to.top, rect_height(to)),
    };
}

/* The same part of the picture in both surfaces. */
struct transfer {
    struct rect back, front;
    enum ir_filter filter;
};

static struct transfer transfer_of(const struct rave_context *context, struct rect area)
{
    struct rect all = rave_context_area(context, NULL);
    struct rect place = context->place;
    bool scaled = rect_width(place) != all.right || rect_height(place) != all.bottom;
    const struct surface_desc *device = surface_describe(context->front);
    struct rect front = rect_intersect(scaled ? place : stretch(area, all, place),
                                       (struct rect){0, 0, device->width, device->height});
    bool smooth = scaled && rave_int(&context->tags, kQATag_DrawContextFilter) != kQAFilter_Fast;
    return (struct transfer){stretch(front, place, all), front, smooth ? IR_LINEAR : IR_NEAREST};
}

static bool has_back_buffer(const struct rave_context *context)
{
    return context->front && context->front != context->back.surface;
}

void rave_load_from_device(struct rave_context *context)
{
    surface_touch(context->front);
    if (has_back_buffer(context)) {
        struct transfer all = transfer_of(context, rave_context_area(context, NULL));
        surface_copy(context->back.surface, all.back, context->front, all.front, all.filter);
    }
}

void rave_will_draw(struct rave_context *context)
{
    if (!context->is_unshown && !context->double_buffered)
        rave_load_from_device(context);
    context->is_unshown = true;
}

void rave_draw_held(struct rave_context *context)
{
    if (context->sorter.triangle_count) {
        rave_will_draw(context); /* The picture may have been shown since they were held. */
        sorter_flush(&context->sorter);
    }
}

/* An initialise notice is lent the back buffer, which would otherwise be read back again. */
static bool publish(const struct rave_context *context, struct rect area)
{
    struct rect all = rave_context_area(context, NULL);
    if (has_back_buffer(context) && rect_contains(area, all) &&
        context->notices[kQAMethod_ImageBufferInitialize].method.bufferNoticeMethod)
        return surface_publish_with_original(context->front, context->place, context->back.surface);
    return surface_publish(context->front);
}

TQAError rave_show(struct rave_context *context, struct rect area)
{
    if (has_back_buffer(context)) {
        struct transfer part = transfer_of(context, area);
        surface_touch(context->front);
        surface_copy(context->front, part.front, context->back.surface, part.back, part.filter);
        context->shown = rect_union(context->shown, part.front);
    } else if (context->front) {
        context->shown = context->place;
    }
    context->is_unshown = false;
    context->ready = 0; /* So that the next draw passes through rave_will_draw(). */
    if (!context->front || publish(context, area))
        return kQANoErr;
    context->frame_error = kQAOutOfMemory;
    return kQAOutOfMemory;
}

TQAError rave_show_if_single_buffered(struct rave_context *context)
{
    bool draws_in_front =
        rave_int(&context->tags, kQATagGL_DrawBuffer) & kQAGL_DrawBuffer_FrontLeft;
    if (context->is_unshown && (!context->double_buffered || draws_in_front))
        return rave_show(context, rave_context_area(context, NULL));
    return kQANoErr;
}

/* --- Buffer compositing --- */

static bool make_sheet(struct rave_context *context)
{
    if (context->sheet_texture)
        return true;
    surface_destroy(context->sheet);
    context->sheet = surface_create(&(struct surface_desc){
        .width = context->width, .height = context->height, .format = FORMAT_ARGB8888});
    context->sheet_texture = texture_create_linked(context->sheet);
    return context->sheet_texture;
}

void rave_begin_composite(struct rave_context *context)
{
    uint32_t mode = rave_int(&context->tags, kQATag_BufferComposite);
    context->composite = kQABufferComposite_None;
    if (mode == kQABufferComposite_None || !context->back.surface)
        return;
    if (!make_sheet(context)) {
        context->frame_error = kQAOutOfVideoMemory;
        return;
    }
    context->composite = mode;
    surface_clear_color(context->sheet, RECT_EVERYTHING, 0, IR_ALL_CHANNELS);
    rave_load_from_device(context);
}

/* The sheet is left clear, so that more can be drawn on it and laid over in turn. */
static void lay_sheet_over_back(const struct rave_context *context)
{
    struct painter painter;
    painter_init(&painter);
    painter.color = context->back.surface;
    painter.textures[0] = context->sheet_texture;
    painter.pipeline.shading.stages[0] = (struct ir_stage){{.a = IR_TEXTURE0}, {.a = IR_TEXTURE0}};
    painter.pipeline.shading.stage_count = 1;
    painter.pipeline.samplers[0] =
        (struct ir_sampler){.wrap_s = IR_WRAP_EDGE, .wrap_t = IR_WRAP_EDGE};
    rave_blend_over(&painter.pipeline.output, context->composite == kQABufferComposite_PreMultiply);

    struct ir_vertex corners[4] = {0};
    for (int i = 0; i < 4; i++) {
        corners[i].tex[0] = ir_texcoord_from_uv((float)(i & 1), (float)(i >> 1), 1);
        corners[i].x = corners[i].tex[0].s * (float)context->width;
        corners[i].y = corners[i].tex[0].t * (float)context->height;
    }
    painter_draw(&painter, TOPOLOGY_TRIANGLE_STRIP, corners, COUNT_OF(corners));
    surface_clear_color(context->sheet, RECT_EVERYTHING, 0, IR_ALL_CHANNELS);
}

void rave_settle(struct rave_context *context)
{
    rave_draw_held(context);
    if (context->composite)
        lay_sheet_over_back(context);
}
