/* Gives a brush its surfaces and images. */
#include "front_rave/engine/context.h"
#include "front_rave/engine/image.h"

static struct rave_image_traits traits_of(const struct rave_image *image, bool is_base,
                                          const struct rave_tags *tags)
{
    bool keyed = is_base && rave_int(tags, kQATag_ChromakeyEnable);
    pixel_format colors = image->code_book ? FORMAT_RGB565 : image->desc.format;
    return (struct rave_image_traits){
        .key_bits = keyed ? format_significant_bits(colors) & rgba8_make(255, 255, 255, 0) : 0,
        .is_present = true,
        .is_mask = image->type == kQAPixel_Alpha1,
        .opacity = image->opacity,
        .compares = image->compares,
    };
}

/* Whether the pipeline has to change for it. */
static bool load_image(struct rave_brush *brush, int unit, struct rave_image *image,
                       const struct rave_tags *tags)
{
    struct rave_image_traits traits = {0};
    if (image) {
        if (image->rereading != REREAD_NEVER)
            rave_image_reread(image);
        if (!image->opacity.alphas)
            image->opacity = rave_find_opacity(image);
        traits = traits_of(image, unit == 0, tags);
    }
    brush->painter.textures[unit] = image ? image->texture : 0;
    brush->top_down[unit] = image && !image->bottom_up;

    bool differs = memcmp(&traits, &brush->traits[unit], sizeof traits) != 0;
    brush->traits[unit] = traits;
    return differs;
}

/* Without a texture a draw is white, as Carmageddon II expects of ATI's engine. */
static struct rave_image *bound_texture(const struct rave_context *context, int layer, unsigned tag)
{
    const void *bound = rave_pointer(&context->tags, layer, tag);
    struct rave_image *image = rave_image_of(context->guest, bound, RAVE_TEXTURE);
    if (UNLIKELY(bound && !image))
        log_warning("a draw goes without its texture: %p is not one, or has been deleted", bound);
    return image;
}

static bool load_textures(struct rave_brush *brush, const struct rave_context *context)
{
    const struct rave_tags *tags = &context->tags;
    bool differs = load_image(brush, 0, bound_texture(context, 0, kQATag_Texture), tags);
    brush->layer_count = rave_layer_count(tags);
    for (int layer = 0; layer < brush->layer_count; layer++)
        differs |=
            load_image(brush, 1 + layer, bound_texture(context, layer, kQATag_MultiTexture), tags);
    return differs;
}

/* Samples belong to a whole buffer, so once a draw has asked for them the frame keeps them. */
static void load_surfaces(struct rave_context *context, struct painter *painter)
{
    rave_will_draw(context);
    painter->color = rave_canvas(context);
    painter->depth = rave_depth_buffer(context)->surface;
    context->is_antialiased |= rave_int(&context->tags, kQATag_Antialias) >= kQAAntiAlias_Mid;
    if (!surface_set_antialiased(painter->color, context->is_antialiased) ||
        !surface_set_antialiased(painter->depth, context->is_antialiased))
        context->frame_error = kQAOutOfVideoMemory;
}

void rave_prepare_brush(struct rave_context *context, enum rave_brush_kind kind,
                        struct rave_image *bitmap)
{
    if (context->images_revision != rave_images_revision) {
        context->images_revision = rave_images_revision;
        bool draws_into_image = rave_pointer(&context->tags, 0, TP_RAVE_TAG_DEPTH_TEXTURE);
        context->ready &= draws_into_image ? 0 : ALL_PIPELINES_READY;
    }

    struct rave_brush *brush = &context->brushes[kind];
    bool is_stale = !(context->ready >> kind & 1);
    if (is_stale)
        load_surfaces(context, &brush->painter);
    if (kind == BRUSH_BITMAP)
        is_stale |= load_image(brush, 0, bitmap, &context->tags);
    else if (kind >= BRUSH_TEXTURED)
        is_stale |= load_textures(brush, context);
    if (is_stale) {
        rave_build_pipeline(brush, kind, &context->tags);
        rave_plan_transparency(brush, &context->tags);
    }
    context->ready |= (unsigned)BRUSH_READY << kind;
}
