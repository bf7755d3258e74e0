/* Lending an image's pixels to the program. */
#include "front_rave/engine/context.h"
#include "front_rave/engine/image.h"

/* A NoCopy image is changed where it lies. A bridge can name only what it has allocated, though. */
static bool lends_source(const struct rave_image *image, int level)
{
    return image->rereading == REREAD_EACH_FRAME && !image->guest && image->sources[level].pixels;
}

static TQAPixelBuffer lent_pixels(const struct rave_image *image, int level)
{
    const struct texture_desc *desc = &image->desc;
    int width = texture_level_size(desc->width, level);
    struct rave_source place = image->sources[level];
    if (!lends_source(image, level)) {
        place = (struct rave_source){image->work + rave_level_offset(desc, level),
                                     (ptrdiff_t)format_row_bytes(desc->format, width)};
    }
    return (TQAPixelBuffer){place.pitch, image->type, width,
                            texture_level_size(desc->height, level), place.pixels};
}

/* kQANoCopyNeeded is no excuse to skip this: a dirty rectangle is widened to whole blocks. */
static bool fill_work(struct rave_image *image, int level)
{
    const struct texture_desc *desc = &image->desc;
    if (!image->work) {
        image->work =
            rave_alloc_lendable(image->guest, rave_level_offset(desc, texture_level_count(desc)));
        if (!image->work)
            return false;
    }
    rave_image_detach(image);
    size_t start = rave_level_offset(desc, level);
    memcpy(image->work + start, texture_texels(image->texture, level),
           rave_level_offset(desc, level + 1) - start);
    return true;
}

static TQAError begin(const char *caller, const void *handle_bits, enum rave_kind kind, long level,
                      TQAPixelBuffer *buffer)
{
    struct rave_image *image = rave_object_for(caller, handle_bits, kind);
    if (!image)
        return kQAParamErr;
    if (level < 0 || level >= texture_level_count(&image->desc))
        return REFUSE(kQAParamErr, caller, "the texture has no level %ld", level);

    if (image->shown) {
        rave_draw_all_held();
        TQAError error = rave_buffer_lend(image->shown, buffer);
        if (error)
            return error;
    } else {
        if (!lends_source(image, (int)level) && !fill_work(image, (int)level))
            return kQAOutOfMemory;
        *buffer = lent_pixels(image, (int)level);
    }
    image->lent = *buffer;
    image->lent_level = (int)level;
    return kQANoErr;
}

static void take_back(const struct rave_image *image, const TQARect *dirty)
{
    pixel_format format = image->desc.format;
    TQAPixelBuffer lent = image->lent;
    if (image->code_book) {
        texture_write(image->texture, image->lent_level, lent.baseAddr, lent.rowBytes);
        return;
    }
    struct rect all = rave_area(NULL, (int)lent.width, (int)lent.height);
    struct rect area =
        rect_intersect(all, format_align(format, rave_area(dirty, all.right, all.bottom)));
    const uint8_t *corner = (uint8_t *)lent.baseAddr + format_row_bytes(format, area.left) +
                            format_row_count(format, area.top) * lent.rowBytes;
    texture_write_area(image->texture, image->lent_level, area, corner, lent.rowBytes);
}

static TQAError end(const char *caller, const void *handle_bits, enum rave_kind kind,
                    const TQARect *dirty)
{
    struct rave_image *image = rave_object_for(caller, handle_bits, kind);
    if (!image)
        return kQAParamErr;
    if (!image->lent.baseAddr)
        return REFUSE(kQAParamErr, caller, "no access has begun");

    rave_image_will_change(image);
    if (image->shown)
        surface_touch(image->shown->surface);
    else
        take_back(image, dirty);
    image->lent.baseAddr = NULL;
    return kQANoErr;
}

TQAError rave_texture_access(TQATexture *texture, long level, long flags, TQAPixelBuffer *buffer)
{
    (void)flags;
    return begin("QAAccessTexture", texture, RAVE_TEXTURE, level, buffer);
}

TQAError rave_texture_access_end(TQATexture *texture, const TQARect *dirty)
{
    return end("QAAccessTextureEnd", texture, RAVE_TEXTURE, dirty);
}

TQAError rave_bitmap_access(TQABitmap *bitmap, long flags, TQAPixelBuffer *buffer)
{
    (void)flags;
    return begin("QAAccessBitmap", bitmap, RAVE_BITMAP, 0, buffer);
}

TQAError rave_bitmap_access_end(TQABitmap *bitmap, const TQARect *dirty)
{
    return end("QAAccessBitmapEnd", bitmap, RAVE_BITMAP, dirty);
}
