#include "front_cif/win32/ddraw/transfer.h"

#include "core/base/buffer.h"
#include "core/pixels/pixels.h"

static struct buffer scratch, marks, converted;

/* Whether new pixels in this area can be sent to the image as they are. */
static bool can_overwrite(const struct dd_memory *memory, struct rect area)
{
    return memory->image && rect_contains(memory->imaged, area) &&
           format_info(dd_memory_drawn_format(memory))->block_width == 1;
}

void transfer_fill(struct dd_memory *target, struct rect area, uint32_t pixel)
{
    area = rect_intersect(area, target->pixels.bounds);
    if (rect_is_empty(area))
        return;
    dd_memory_take_from_3d(target);
    /* Small fills on a 2D surface are cheaper found later, all in one comparison. */
    bool is_sent = can_overwrite(target, area) &&
                   (surface_is_ahead(target->image) || rect_contains(area, target->imaged));
    if (!is_sent)
        surface_publish(target->image);
    blit_fill(&target->pixels, area, pixel);
    if (is_sent)
        surface_overwrite_filled(target->image, dd_memory_in_image(target, area));
}

bool transfer_converts(const struct dd_memory *target, const struct dd_memory *source)
{
    return source->pixels.pixel_bytes != target->pixels.pixel_bytes ||
           (format_info(source->layout.format)->kind == KIND_YUV &&
            format_info(target->layout.format)->kind == KIND_DIRECT);
}

/* 3D that stays on the GPU keeps its resolution and is not read back. */
static bool copy_on_gpu(struct dd_memory *target, const struct dd_memory *source,
                        const struct blit *blit)
{
    pixel_format format = dd_memory_drawn_format(source);
    bool is_plain = !blit->source_key.mask && !blit->target_key.mask && !blit->mirror_x &&
                    !blit->mirror_y && !transfer_converts(target, source);
    if (!source->holds_3d || !source->image || !is_plain || target == source ||
        target->home == HOME_SYSTEM || target->home == HOME_PROGRAM ||
        format_info(format)->kind != KIND_DIRECT)
        return false;

    struct rect to = rect_intersect(rect_intersect(blit->to, blit->clip), target->pixels.bounds);
    struct rect from = blit->from;
    if (rect_width(from) == rect_width(blit->to) && rect_height(from) == rect_height(blit->to))
        from = rect_moved(to, from.left - blit->to.left, from.top - blit->to.top);
    else if (!rect_contains(to, blit->to))
        return false;
    if (!rect_contains(target->imaged, to) || !dd_memory_image(target, format))
        return false;
    target->holds_3d = true;
    return surface_copy(target->image, dd_memory_in_image(target, to), source->image,
                        dd_memory_in_image(source, from), IR_NEAREST);
}

/* Replaces the blit's source by a copy in the target's format. */
static bool convert_source(struct blit *blit, pixel_format from_format, pixel_format to_format)
{
    int width = rect_width(blit->from);
    int size = blit->target.pixel_bytes;
    /* YUV comes in pairs of pixels. */
    int skipped = blit->from.left % format_info(from_format)->block_width;
    uint32_t *row = buffer_reserve(&scratch, (size_t)(skipped + width) * sizeof *row);
    uint8_t *pixels = buffer_reserve(&converted, rect_area(blit->from) * (size_t)size);
    if (!row || !pixels)
        return false;
    struct blit_image image = {pixels, width * size, {0, 0, width, rect_height(blit->from)}, size};
    for (int y = 0; y < image.bounds.bottom; y++) {
        pixels_unpack(from_format,
                      blit_address(&blit->source, blit->from.left - skipped, blit->from.top + y),
                      row, skipped + width);
        pixels_pack(to_format, row + skipped, blit_address(&image, 0, y), width);
    }
    blit->source = image;
    blit->from = image.bounds;
    return true;
}

bool transfer_copy(struct dd_memory *target, struct dd_memory *source, struct blit blit)
{
    dd_memory_take_from_3d(target);
    dd_memory_take_from_3d(source);
    if (copy_on_gpu(target, source, &blit))
        return true;

    if (!surface_publish(source->image))
        return false;
    blit.target = target->pixels;
    blit.source = source->pixels;
    if (transfer_converts(target, source) &&
        !convert_source(&blit, source->layout.format, target->layout.format))
        return false;
    struct rect area = blit_area(&blit);
    if (rect_is_empty(area))
        return true;

    bool is_sent =
        surface_is_ahead(target->image) && can_overwrite(target, area) && !blit.target_key.mask;
    bool is_marked = is_sent && blit.source_key.mask;
    size_t scratch_size = blit_scratch_size(&blit);
    if ((is_marked && !buffer_reserve(&marks, rect_area(area))) ||
        (scratch_size && !buffer_reserve(&scratch, scratch_size)))
        return false;
    if (!is_sent)
        surface_publish(target->image);
    uint8_t *written = is_marked ? marks.data : NULL;
    blit_copy(&blit, scratch.data, written);
    if (is_sent)
        surface_overwrite(target->image, dd_memory_in_image(target, area), written);
    return true;
}
