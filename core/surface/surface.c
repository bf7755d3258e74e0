/* The life of surfaces, and the operations on the GPU's side of them. */
#include "core/surface/surface_private.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/budget.h"
#include "core/base/log.h"
#include "core/pixels/pixels.h"
#include "core/stream/batch.h"
#include "core/stream/queue.h"
#include "core/stream/wait.h"

enum { ANTIALIASED_SAMPLES = 4, SPARE_NUMBER = IR_MAX_SURFACES - 1 };

/* It reuses its indices, so a limit on the live ones keeps them below the spare. */
static struct handle_table surfaces;
static int live_count;

struct surface *surface_get(surface_id id)
{
    return handle_get(&surfaces, id);
}

surface_id surface_next(surface_id previous)
{
    return handle_next(&surfaces, previous);
}

bool surface_desc_is_valid(const struct surface_desc *desc)
{
    const struct format_info *info = format_info(desc->format);
    bool drawable = info->kind == KIND_YUV || (info->block_width == 1 && info->fields[0].bits);
    if (!drawable || desc->width < 1 || desc->width > SURFACE_MAX_SIZE || desc->height < 1 ||
        desc->height > SURFACE_MAX_SIZE || desc->width % info->block_width)
        return false;

    const ptrdiff_t longest = INT32_MAX / SURFACE_MAX_SIZE;
    ptrdiff_t row = (ptrdiff_t)format_row_bytes(desc->format, desc->width);
    return !desc->memory || (desc->pitch >= row && desc->pitch <= longest) ||
           (desc->pitch <= -row && desc->pitch >= -longest);
}

static enum ir_surface_kind kind_of(pixel_format format)
{
    const struct format_info *info = format_info(format);
    if (info->kind == KIND_DEPTH)
        return info->block_bytes == 2 ? IR_SURFACE_DEPTH16 : IR_SURFACE_DEPTH24_STENCIL8;
    return info->kind == KIND_INDEX ? IR_SURFACE_INDEX : IR_SURFACE_COLOR;
}

static uint64_t bytes_of(const struct surface *surface)
{
    uint64_t samples = (uint64_t)surface->scale * (uint64_t)(surface->scale * surface->samples);
    uint64_t image = rect_area(surface_bounds(surface)) * samples *
                     (kind_of(surface->desc.format) == IR_SURFACE_DEPTH16 ? 2 : 4);
    uint64_t copy = (uint64_t)surface->shadow_pitch * (uint64_t)surface->desc.height;
    return image + (surface->own_memory ? 2 : 1) * copy;
}

static void count_bytes(struct surface *surface, uint64_t bytes)
{
    int64_t change = (int64_t)(bytes - surface->counted_bytes);
    (surface->spare.is_spare ? budget_add_cache : budget_add_live)(change);
    surface->counted_bytes = bytes;
}

void surface_set_spare(surface_id id, bool is_spare)
{
    struct surface *surface = surface_get(id);
    if (!surface)
        return;
    count_bytes(surface, 0);
    surface->spare.is_spare = is_spare;
    surface->spare.used_in_frame = budget_frame();
    count_bytes(surface, bytes_of(surface));
}

static void choose_quality(struct surface *surface)
{
    const struct device_info *device = device_info();
    int longer_side = max_int(surface->desc.width, surface->desc.height);
    surface->scale = clamp_int(device->backend.max_size / longer_side, 1, device->scale);
    if (surface->scale < device->scale) {
        log_once("scale is lowered from %d to %d for a %dx%d target, to fit the driver's limit",
                 device->scale, surface->scale, surface->desc.width, surface->desc.height);
    }
    int wanted = surface->desc.antialiased ? ANTIALIASED_SAMPLES : 1;
    surface->samples = max_int(device->samples, min_int(wanted, device->backend.max_samples));
}

static bool push_create(const struct surface *surface, uint32_t number)
{
    pixel_format format = surface->desc.format;
    struct ir_surface_create create = {
        .surface = number,
        .kind = kind_of(format),
        .width = surface->desc.width,
        .height = surface->desc.height,
        .scale = surface->scale,
        .samples = surface->samples,
    };
    for (int c = 0; c < (format_has_alpha(format) ? 4 : 3) && !surface_is_depth(surface); c++)
        create.channel_bits[c] = format_info(format)->fields[c].bits;
    return queue_push(IR_SURFACE_CREATE, &create, sizeof create);
}

/* The image starts as the shadow does: as zeros in the surface's format. */
static bool create_image(const struct surface *surface)
{
    struct ir_surface_clear clear = {surface->number, surface_bounds(surface), 0, UINT32_MAX};
    pixels_unpack(surface->desc.format, surface->shadow, &clear.pixel, 1);
    return push_create(surface, surface->number) &&
           queue_push(IR_SURFACE_CLEAR, &clear, sizeof clear) && stream_confirm();
}

/* Makes image `to` at the surface's quality, with the pixels of `from`. */
static bool move_image(const struct surface *surface, uint32_t to, uint32_t from)
{
    struct rect all = surface_bounds(surface);
    struct ir_surface_copy copy = {from, to, all, all, IR_NEAREST};
    return push_create(surface, to) && queue_push(IR_SURFACE_COPY, &copy, sizeof copy) &&
           stream_confirm();
}

/* When memory runs out, the surface keeps its pixels and the quality that it had. */
static bool renew_quality(struct surface *surface)
{
    struct surface renewed = *surface;
    choose_quality(&renewed);
    if (renewed.scale == surface->scale && renewed.samples == surface->samples)
        return true;

    stream_drain();
    bool is_saved = move_image(&renewed, SPARE_NUMBER, surface->number);
    bool is_renewed = is_saved && move_image(&renewed, surface->number, SPARE_NUMBER);
    if (is_renewed) {
        surface->scale = renewed.scale;
        surface->samples = renewed.samples;
        count_bytes(surface, bytes_of(surface));
    } else if (is_saved) {
        move_image(surface, surface->number, SPARE_NUMBER);
    }
    batch_destroy_image(SPARE_NUMBER);
    return is_renewed;
}

bool surfaces_rescale(void)
{
    for (surface_id id = 0; (id = handle_next(&surfaces, id));) {
        if (!renew_quality(surface_get(id)))
            return false;
    }
    return true;
}

void surfaces_recover(void)
{
    struct device_info *device = device_info();
    unsigned restarts = stream_restarts();
    if (device->restarts_seen == restarts)
        return;
    device->restarts_seen = restarts;
    batch_submit();
    batch_reset();
    for (surface_id id = 0; (id = surface_next(id));) {
        struct surface *surface = surface_get(id);
        if (push_create(surface, surface->number))
            shadow_restore(surface);
    }
}

bool surface_set_antialiased(surface_id id, bool antialiased)
{
    struct surface *surface = surface_get(id);
    if (!surface || surface->desc.antialiased == antialiased)
        return true;
    surface->desc.antialiased = antialiased;
    if (renew_quality(surface))
        return true;
    surface->desc.antialiased = !antialiased;
    return false;
}

static bool allocate_memory(struct surface *surface)
{
    struct surface_desc *desc = &surface->desc;
    surface->shadow_pitch = format_row_bytes(desc->format, desc->width);
    surface->shadow = calloc((size_t)desc->height, surface->shadow_pitch);
    if (!desc->memory) {
        desc->memory = surface->own_memory = calloc((size_t)desc->height, surface->shadow_pitch);
        desc->pitch = (ptrdiff_t)surface->shadow_pitch;
        surface->compared = surface_bounds(surface);
    }
    return surface->shadow && desc->memory;
}

surface_id surface_create(const struct surface_desc *desc)
{
    if (!surface_desc_is_valid(desc))
        return 0;
    if (live_count == SPARE_NUMBER - 1) {
        log_error("no more than %d surfaces can exist at once", live_count);
        return 0;
    }

    stream_drain();
    struct surface *surface = calloc(1, sizeof *surface);
    surface_id id = surface ? handle_add(&surfaces, surface) : 0;
    if (id) {
        live_count++;
        surface->desc = *desc;
        surface->extent = surface_bounds(surface);
        surface->number = handle_index(id);
        choose_quality(surface);
        if (allocate_memory(surface) && create_image(surface)) {
            count_bytes(surface, bytes_of(surface));
            log_debug("made surface %u: %dx%d at scale %d with %d samples", surface->number,
                      desc->width, desc->height, surface->scale, surface->samples);
            return id;
        }
        surface_destroy(id);
    } else {
        free(surface);
    }
    log_error("out of memory for a %dx%d surface", desc->width, desc->height);
    return 0;
}

void surface_destroy(surface_id id)
{
    struct surface *surface = handle_remove(&surfaces, id);
    if (!surface)
        return;
    live_count--;
    count_bytes(surface, 0);
    batch_forget_surface(surface);
    free(surface->own_memory);
    free(surface->shadow);
    free(surface);
}

void surfaces_destroy_all(void)
{
    for (surface_id id = 0; (id = handle_next(&surfaces, id));)
        surface_destroy(id);
}

const struct surface_desc *surface_describe(surface_id id)
{
    const struct surface *surface = surface_get(id);
    return surface ? &surface->desc : NULL;
}

void surface_move(surface_id id, void *memory, ptrdiff_t pitch)
{
    struct surface *surface = surface_get(id);
    if (surface) {
        surface->desc.memory = memory;
        surface->desc.pitch = pitch;
    }
}

surface_id surface_find(const void *memory)
{
    batch_close();
    surface_id found = 0;
    for (surface_id id = 0; (id = handle_next(&surfaces, id));) {
        const struct surface *surface = surface_get(id);
        if (!surface_is_depth(surface) && !surface->is_ours &&
            (!memory || surface->desc.memory == memory) &&
            (!found || surface->drawn_at > surface_get(found)->drawn_at))
            found = id;
    }
    if (found)
        surface_get(found)->spare.used_in_frame = budget_frame();
    return found;
}

static void clear(surface_id id, bool is_depth, struct rect area, uint32_t pixel, uint32_t mask)
{
    struct surface *surface = surface_get(id);
    if (!surface || surface_is_depth(surface) != is_depth)
        return;
    area = rect_intersect(area, surface_bounds(surface));
    if (rect_is_empty(area) || !mask)
        return;

    /* What the format lacks may as well be written: a whole clear is the fast one. */
    if (is_depth && !format_info(surface->desc.format)->fields[1].bits)
        mask |= ~IR_DEPTH_BITS;
    else if (!is_depth && !format_has_alpha(surface->desc.format))
        mask |= rgba8_make(0, 0, 0, 255);

    batch_close();
    if (mask == UINT32_MAX)
        shadow_will_replace(surface, area);
    else
        shadow_will_change(surface, area);
    struct ir_surface_clear command = {surface->number, area, pixel, mask};
    queue_push(IR_SURFACE_CLEAR, &command, sizeof command);
    if (queue_is_heavy())
        batch_submit();
}

void surface_clear_color(surface_id id, struct rect area, rgba8 color, unsigned channels)
{
    clear(id, false, area, color, ir_mask_of_channels(channels));
}

void surface_clear_depth(surface_id id, struct rect area, double depth)
{
    double clamped = depth > 0 ? (depth < 1 ? depth : 1) : 0;
    clear(id, true, area, (uint32_t)(clamped * 0x1FFFFFE + 1) / 2 << 8, IR_DEPTH_BITS);
}

void surface_clear_stencil(surface_id id, struct rect area, uint8_t value, uint8_t write_mask)
{
    clear(id, true, area, value, write_mask);
}

static bool can_copy(const struct surface *target, struct rect to, const struct surface *source,
                     struct rect from)
{
    if (!target || !source || rect_is_empty(to) || rect_is_empty(from) ||
        !rect_contains(surface_bounds(target), to) || !rect_contains(surface_bounds(source), from))
        return false;
    if (surface_is_depth(target) && surface_is_depth(source))
        return rect_width(to) == rect_width(from) && rect_height(to) == rect_height(from);
    return kind_of(target->desc.format) == kind_of(source->desc.format);
}

bool surface_copy(surface_id target, struct rect to, surface_id source, struct rect from,
                  enum ir_filter filter)
{
    struct surface *into = surface_get(target);
    struct surface *out_of = surface_get(source);
    if (!can_copy(into, to, out_of, from))
        return false;

    batch_close();
    shadow_upload_changes(out_of, from);
    bool keeps_stencil = surface_is_depth(into) && format_info(into->desc.format)->fields[1].bits;
    (keeps_stencil ? shadow_will_change : shadow_will_replace)(into, to);
    struct ir_surface_copy copy = {out_of->number, into->number, from, to, filter};
    bool pushed = queue_push(IR_SURFACE_COPY, &copy, sizeof copy);
    if (queue_is_heavy())
        batch_submit();
    return pushed;
}
