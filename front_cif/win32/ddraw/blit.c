#include "front_cif/win32/ddraw/blit.h"

/* So that the compiler makes a loop for each size of pixel. */
#define SPECIALISED static inline __attribute__((always_inline))

/* Stretching steps through the source in 16.16 fixed point from its first pixel's edge. */
enum { FRACTION_BITS = 16, ONE_PIXEL = 1 << FRACTION_BITS };

struct walk {
    int64_t first, step;
};

struct row {
    uint8_t *target;
    const uint8_t *source;
    uint8_t *marks;
    int count;
    struct walk across;
    struct blit_key source_key, target_key;
};

void blit_fill(const struct blit_image *image, struct rect area, uint32_t pixel)
{
    area = rect_intersect(area, image->bounds);
    if (rect_is_empty(area))
        return;
    uint8_t *first_row = blit_address(image, area.left, area.top);
    size_t bytes = (size_t)rect_width(area) * (size_t)image->pixel_bytes;
    memcpy(first_row, &pixel, (size_t)image->pixel_bytes);
    for (size_t done = (size_t)image->pixel_bytes; done < bytes; done *= 2)
        memcpy(first_row + done, first_row, done < bytes - done ? done : bytes - done);
    for (int y = area.top + 1; y < area.bottom; y++)
        memcpy(blit_address(image, area.left, y), first_row, bytes);
}

struct rect blit_area(const struct blit *blit)
{
    if (rect_is_empty(blit->from) || !rect_contains(blit->source.bounds, blit->from) ||
        blit->source.pixel_bytes != blit->target.pixel_bytes)
        return (struct rect){0};
    return rect_intersect(rect_intersect(blit->to, blit->clip), blit->target.bounds);
}

static bool begins_before_end_of(const struct blit_image *a, struct rect a_area,
                                 const struct blit_image *b, struct rect b_area)
{
    return (uintptr_t)blit_address(a, a_area.left, a_area.top) <
           (uintptr_t)blit_address(b, b_area.right, b_area.bottom - 1);
}

size_t blit_scratch_size(const struct blit *blit)
{
    struct rect area = blit_area(blit);
    bool overlaps = !rect_is_empty(area) &&
                    begins_before_end_of(&blit->source, blit->from, &blit->target, area) &&
                    begins_before_end_of(&blit->target, area, &blit->source, blit->from);
    return overlaps ? rect_area(blit->from) * (size_t)blit->source.pixel_bytes : 0;
}

/* Along one axis, from the target's pixel `skipped`. */
static struct walk walk_from(int skipped, int target_length, int source_length, bool mirrored)
{
    int64_t step = ((int64_t)source_length << FRACTION_BITS) / target_length;
    if (mirrored)
        return (struct walk){(target_length - 1 - skipped) * step, -step};
    return (struct walk){skipped * step, step};
}

static inline ptrdiff_t walk_at(struct walk walk, int i)
{
    return (ptrdiff_t)((walk.first + i * walk.step) >> FRACTION_BITS);
}

SPECIALISED void copy_pixels(struct row row, size_t size, bool in_step, bool marking)
{
    const uint8_t *source = row.source + (in_step ? walk_at(row.across, 0) * size : 0);
    for (int i = 0; i < row.count; i++) {
        uint32_t old = 0;
        uint32_t pixel = 0;
        memcpy(&old, row.target + i * size, size);
        memcpy(&pixel, source + (in_step ? i : walk_at(row.across, i)) * size, size);
        bool written = ((pixel & row.source_key.mask) != row.source_key.value) &
                       ((old & row.target_key.mask) == row.target_key.value);
        pixel = written ? pixel : old;
        memcpy(row.target + i * size, &pixel, size);
        if (marking)
            row.marks[i] = written;
    }
}

/* Sprites are the common case. */
SPECIALISED void copy_sized(struct row row, size_t size)
{
    if (row.across.step == ONE_PIXEL && !row.marks)
        copy_pixels(row, size, true, false);
    else
        copy_pixels(row, size, false, row.marks != NULL);
}

static void copy_row(struct row row, int size)
{
    if (row.across.step == ONE_PIXEL && !row.source_key.mask && !row.target_key.mask) {
        memcpy(row.target, row.source + walk_at(row.across, 0) * size, (size_t)row.count * size);
        if (row.marks)
            memset(row.marks, 1, (size_t)row.count);
    } else if (size == 1) {
        copy_sized(row, 1);
    } else if (size == 2) {
        copy_sized(row, 2);
    } else if (size == 3) {
        copy_sized(row, 3);
    } else {
        copy_sized(row, 4);
    }
}

void blit_copy(const struct blit *blit, uint8_t *scratch, uint8_t *marks)
{
    struct rect area = blit_area(blit);
    if (rect_is_empty(area))
        return;

    struct rect to = blit->to;
    struct rect from = blit->from;
    const uint8_t *source = blit_address(&blit->source, from.left, from.top);
    ptrdiff_t pitch = blit->source.pitch;
    if (blit_scratch_size(blit)) {
        ptrdiff_t packed = (ptrdiff_t)rect_width(from) * blit->source.pixel_bytes;
        for (int y = 0; y < rect_height(from); y++)
            memcpy(scratch + y * packed, source + y * pitch, (size_t)packed);
        source = scratch;
        pitch = packed;
    }

    struct blit_key out = blit->source_key;
    struct blit_key in = blit->target_key;
    struct walk down =
        walk_from(area.top - to.top, rect_height(to), rect_height(from), blit->mirror_y);
    struct row row = {
        .count = rect_width(area),
        .across = walk_from(area.left - to.left, rect_width(to), rect_width(from), blit->mirror_x),
        /* Under an empty mask, no pixel equals 1 and every pixel equals 0. */
        .source_key = {out.mask ? out.value & out.mask : 1, out.mask},
        .target_key = {in.value & in.mask, in.mask},
    };
    for (int y = 0; y < rect_height(area); y++) {
        row.target = blit_address(&blit->target, area.left, area.top + y);
        row.source = source + walk_at(down, y) * pitch;
        row.marks = marks ? marks + (size_t)y * (size_t)row.count : NULL;
        copy_row(row, blit->target.pixel_bytes);
    }
}
