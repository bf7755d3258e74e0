#include "core/stream/shadow.h"

#include <string.h>

#include "core/base/counters.h"
#include "core/pixels/pixels.h"
#include "core/stream/queue.h"

enum { SPAN = 1024 /* Pixels converted at a time, on the stack. */ };

static uint64_t change_clock;

static uint8_t *memory_at(const struct surface *surface, int x, int y)
{
    return (uint8_t *)surface->desc.memory + y * surface->desc.pitch +
           format_row_bytes(surface->desc.format, x);
}

static uint8_t *shadow_at(const struct surface *surface, int x, int y)
{
    return surface->shadow + (size_t)y * surface->shadow_pitch +
           format_row_bytes(surface->desc.format, x);
}

/* --- From the program to the GPU --- */

/* The part of one row of the area that differs from the shadow. */
static struct rect changes_in_row(const struct surface *surface, struct rect area, int y)
{
    const struct format_info *info = format_info(surface->desc.format);
    size_t first;
    size_t last;
    if (!find_differences(memory_at(surface, area.left, y), shadow_at(surface, area.left, y),
                          format_row_bytes(surface->desc.format, rect_width(area)), &first, &last))
        return (struct rect){0};

    int first_block = (int)(first / info->block_bytes);
    int last_block = (int)(last / info->block_bytes);
    return (struct rect){area.left + first_block * info->block_width, y,
                         area.left + (last_block + 1) * info->block_width, y + 1};
}

static inline void mark_sized(const uint8_t *a, const uint8_t *b, uint8_t *marks, int count,
                              size_t size)
{
    for (int i = 0; i < count; i++)
        marks[i] = memcmp(a + i * size, b + i * size, size) != 0;
}

/* Sets a pixel's byte to 1 where its block differs. */
static void mark_changes(const struct format_info *info, const uint8_t *memory,
                         const uint8_t *shadow, uint8_t *marks, int width)
{
    int blocks = width / info->block_width;
    if (info->block_bytes == 2)
        mark_sized(memory, shadow, marks, blocks, 2);
    else if (info->block_bytes == 4)
        mark_sized(memory, shadow, marks, blocks, 4);
    else
        mark_sized(memory, shadow, marks, blocks, info->block_bytes);
    for (int x = width - 1; info->block_width > 1 && x > 0; x--)
        marks[x] = marks[x / info->block_width];
}

static void send_rows(struct surface *surface, struct rect area, bool all, const uint8_t *also)
{
    size_t count = rect_area(area);
    size_t bytes = count * (sizeof(uint32_t) + 1);
    struct ir_surface_write *write = queue_reserve(IR_SURFACE_WRITE, sizeof *write + bytes);
    if (!write)
        return;
    write->surface = surface->number;
    write->area = area;

    pixel_format format = surface->desc.format;
    int width = rect_width(area);
    uint32_t *pixels = write->pixels;
    uint8_t *marks = (uint8_t *)(pixels + count);
    for (int y = area.top; y < area.bottom; y++, pixels += width, marks += width) {
        const uint8_t *memory = memory_at(surface, area.left, y);
        uint8_t *shadow = shadow_at(surface, area.left, y);
        if (all)
            memset(marks, 1, (size_t)width);
        else
            mark_changes(format_info(format), memory, shadow, marks, width);
        for (int x = 0; also && x < width; x++)
            marks[x] |= *also++ != 0;
        memmove(shadow, memory, format_row_bytes(format, width));
        pixels_unpack(format, shadow, pixels, width);
    }
    surface->revision = ++change_clock;
    counter_add(TP_COUNTER_SURFACE_BYTES, bytes);
}

void shadow_upload(struct surface *surface, struct rect area, bool all, const uint8_t *also)
{
    if (rect_is_empty(area))
        return;
    int rows = QUEUE_BAND_BYTES / (rect_width(area) * (int)(sizeof(uint32_t) + 1));
    for (struct rect part = area; part.top < area.bottom; part.top = part.bottom) {
        part.bottom = min_int(part.top + rows, area.bottom);
        send_rows(surface, part, all, also);
        also = also ? also + rect_area(part) : NULL;
    }
}

void shadow_restore(struct surface *surface)
{
    struct surface as_shadow = *surface;
    as_shadow.desc.memory = surface->shadow;
    as_shadow.desc.pitch = (ptrdiff_t)surface->shadow_pitch;
    shadow_upload(&as_shadow, surface_bounds(surface), true, NULL);
    surface->revision = as_shadow.revision;
    region_empty(&surface->damage);
}

static void copy_to_shadow(const struct surface *surface, struct rect area)
{
    size_t bytes = format_row_bytes(surface->desc.format, rect_width(area));
    for (int y = area.top; y < area.bottom; y++)
        memcpy(shadow_at(surface, area.left, y), memory_at(surface, area.left, y), bytes);
}

void shadow_upload_fill(struct surface *surface, struct rect area)
{
    copy_to_shadow(surface, area);
    struct ir_surface_clear clear = {surface->number, area, 0, UINT32_MAX};
    pixels_unpack(surface->desc.format, shadow_at(surface, area.left, area.top), &clear.pixel, 1);
    queue_push(IR_SURFACE_CLEAR, &clear, sizeof clear);
    surface->revision = ++change_clock;
}

/* A program's clear must also reach what it could not see, and so did not change: the samples
 * between its pixels, and the bits below its lowest. Otherwise old outlines stay in the depths. */
static bool was_cleared(const struct surface *surface, struct rect area)
{
    const struct format_info *info = format_info(surface->desc.format);
    if (rect_is_empty(area) || info->block_width > 1 || region_meets(&surface->damage, area))
        return false;

    size_t bytes = format_row_bytes(surface->desc.format, rect_width(area));
    const uint8_t *first = memory_at(surface, area.left, area.top);
    if (!bytes_are_equal(first, first + info->block_bytes, bytes - info->block_bytes))
        return false;
    bool differs = surface_is_depth(surface) && surface->scale * surface->samples > 1;
    for (int y = area.top; y < area.bottom; y++) {
        if (!bytes_are_equal(first, memory_at(surface, area.left, y), bytes))
            return false;
        differs = differs || !bytes_are_equal(first, shadow_at(surface, area.left, y), bytes);
    }
    return differs;
}

/* Each band of changed rows is one upload, so a status bar and a score cost only themselves. */
static void upload_bands(struct surface *surface, struct rect area)
{
    enum { GAP_THAT_ENDS_A_BAND = 8 };
    if (was_cleared(surface, area)) {
        shadow_upload_fill(surface, area);
        return;
    }
    struct rect band = {0};
    for (int y = area.top; y < area.bottom && area.left < area.right; y++) {
        struct rect changes = changes_in_row(surface, area, y);
        if (rect_is_empty(changes))
            continue;
        if (y - band.bottom >= GAP_THAT_ENDS_A_BAND) {
            shadow_upload(surface, band, false, NULL);
            band = (struct rect){0};
        }
        band = rect_union(band, changes);
    }
    shadow_upload(surface, band, false, NULL);
}

void shadow_upload_changes(struct surface *surface, struct rect area)
{
    struct rect done = surface->compared;
    area = format_align(surface->desc.format, rect_intersect(area, surface->extent));
    if (rect_is_empty(area) || rect_contains(done, area))
        return;

    struct rect all = rect_union(done, area);
    surface->compared = all;
    if (rect_is_empty(done)) {
        upload_bands(surface, all);
        return;
    }
    upload_bands(surface, (struct rect){all.left, all.top, all.right, done.top});
    upload_bands(surface, (struct rect){all.left, done.top, done.left, done.bottom});
    upload_bands(surface, (struct rect){done.right, done.top, all.right, done.bottom});
    upload_bands(surface, (struct rect){all.left, done.bottom, all.right, all.bottom});
}

void shadow_will_change(struct surface *surface, struct rect area)
{
    shadow_upload_changes(surface, area);
    region_add(&surface->damage, format_align(surface->desc.format, area));
    surface->peek_count = 0;
    surface->drawn_at = surface->revision = ++change_clock;
}

void shadow_will_replace(struct surface *surface, struct rect area)
{
    pixel_format format = surface->desc.format;
    if (format_info(format)->block_width == 1 && !rect_contains(surface->compared, area)) {
        copy_to_shadow(surface, area);
        if (rect_contains(area, surface->compared) || rect_is_empty(surface->compared))
            surface->compared = area;
    }
    shadow_will_change(surface, area);
}

/* --- From the GPU to the program --- */

/* Takes the blocks that differ from the shadow. Without a branch, so that it vectorises. */
#define DEFINE_MERGE(name, type, size)                                           \
    static void name(const uint8_t *restrict drawn, uint8_t *restrict shadow,    \
                     uint8_t *restrict memory, size_t count, uint32_t used_bits) \
    {                                                                            \
        for (size_t at = 0; at < count * (size); at += (size)) {                 \
            type fresh = 0, old = 0, own = 0;                                    \
            memcpy(&fresh, drawn + at, size);                                    \
            memcpy(&old, shadow + at, size);                                     \
            memcpy(&own, memory + at, size);                                     \
            bool changed = (type)((fresh ^ old) & (type)used_bits) != 0;         \
            own = changed ? fresh : own;                                         \
            old = changed ? fresh : old;                                         \
            memcpy(memory + at, &own, size);                                     \
            memcpy(shadow + at, &old, size);                                     \
        }                                                                        \
    }

DEFINE_MERGE(merge_1, uint8_t, 1)
DEFINE_MERGE(merge_2, uint16_t, 2)
DEFINE_MERGE(merge_3, uint32_t, 3)
DEFINE_MERGE(merge_4, uint32_t, 4)

static bool is_visible(const struct surface *surface, int x, int y)
{
    struct rect area = surface->mask_area;
    return rect_contains(area, (struct rect){x, y, x + 1, y + 1}) &&
           surface->mask[(y - area.top) * surface->mask_pitch + (x - area.left)];
}

/* Gives the shadow's value to the blocks that are hidden, and to those of YUV that nothing drew on:
 * they do not survive the trip through RGB. */
static void leave_out_blocks(const struct surface *surface, int x, int y, uint8_t *drawn, int count)
{
    pixel_format format = surface->desc.format;
    const struct format_info *info = format_info(format);
    const uint8_t *shadow = shadow_at(surface, x, y);
    uint8_t undrawn[SPAN * 2];
    if (info->kind == KIND_YUV) {
        uint32_t unpacked[SPAN];
        pixels_unpack(format, shadow, unpacked, count);
        pixels_pack(format, unpacked, undrawn, count);
    }
    size_t at = 0;
    for (int i = 0; i < count; i += info->block_width, at += info->block_bytes) {
        if ((surface->mask && !is_visible(surface, x + i, y)) ||
            (info->kind == KIND_YUV && memcmp(drawn + at, undrawn + at, info->block_bytes) == 0))
            memcpy(drawn + at, shadow + at, info->block_bytes);
    }
}

/* In the memory's format. They are in `room`, unless they need no change. */
static const uint8_t *packed(const struct surface *surface, int x, int y, const void *pixels,
                             int count, uint16_t *room)
{
    pixel_format format = surface->desc.format;
    if (format == FORMAT_DEPTH16)
        return pixels;
    if (surface_is_depth16(surface)) {
        for (int i = 0; i < count; i++)
            room[i] = __builtin_bswap16(((const uint16_t *)pixels)[i]);
    } else {
        pixels_pack(format, pixels, room, count);
    }
    if (surface->mask || format_info(format)->kind == KIND_YUV)
        leave_out_blocks(surface, x, y, (uint8_t *)room, count);
    return (const uint8_t *)room;
}

void shadow_merge(const struct surface *surface, struct rect area, const uint8_t *pixels)
{
    static __typeof__(merge_1) *const merges[] = {NULL, merge_1, merge_2, merge_3, merge_4};
    const struct format_info *info = format_info(surface->desc.format);
    uint32_t used_bits = pixels_used_bits(surface->desc.format);
    bool uses_every_bit = used_bits == UINT32_MAX >> (32 - 8 * info->block_bytes);
    size_t pixel_bytes = surface_is_depth16(surface) ? sizeof(uint16_t) : sizeof(uint32_t);
    uint16_t room[2 * SPAN];
    for (int y = area.top; y < area.bottom; y++) {
        for (int x = area.left; x < area.right; x += SPAN) {
            int count = min_int(SPAN, area.right - x);
            size_t blocks = (size_t)(count / info->block_width);
            size_t bytes = blocks * info->block_bytes;
            uint8_t *shadow = shadow_at(surface, x, y);
            uint8_t *memory = memory_at(surface, x, y);
            const uint8_t *drawn = packed(surface, x, y, pixels, count, room);
            pixels += (size_t)count * pixel_bytes;
            if (bytes_are_equal(drawn, shadow, bytes))
                continue;
            if (uses_every_bit && bytes_are_equal(memory, shadow, bytes)) {
                /* Nothing of the program's is here to keep, and the C library is faster. */
                memcpy(memory, drawn, bytes);
                memcpy(shadow, drawn, bytes);
            } else {
                merges[info->block_bytes](drawn, shadow, memory, blocks, used_bits);
            }
        }
    }
}
