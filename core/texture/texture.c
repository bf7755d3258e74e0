/* Core's own copy of each texture. */
#include "core/texture/texture_private.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/budget.h"
#include "core/base/log.h"
#include "core/pixels/mipmap.h"
#include "core/settings/settings.h"
#include "core/stream/batch.h"

struct handle_table textures;

static uint64_t change_clock;

bool texture_desc_is_valid(const struct texture_desc *desc)
{
    return desc->format != FORMAT_NONE && desc->width >= 1 && desc->width <= TEXTURE_MAX_SIZE &&
           desc->height >= 1 && desc->height <= TEXTURE_MAX_SIZE;
}

int texture_level_count(const struct texture_desc *desc)
{
    return desc->mipmapped ? 1 + log2_int((uint32_t)max_int(desc->width, desc->height)) : 1;
}

size_t texture_level_bytes(const struct texture_desc *desc, int level)
{
    return format_row_bytes(desc->format, texture_level_size(desc->width, level)) *
           (size_t)format_row_count(desc->format, texture_level_size(desc->height, level));
}

static size_t bytes_of_levels(const struct texture_desc *desc, int level_count)
{
    size_t bytes = 0;
    for (int level = 0; level < level_count; level++)
        bytes += texture_level_bytes(desc, level);
    return bytes;
}

size_t texture_bytes(const struct texture *texture)
{
    return bytes_of_levels(&texture->desc, texture->level_count);
}

/* With room for `bytes` of texels after it. */
static struct texture *allocate(const struct texture_desc *desc, int level_count, size_t bytes)
{
    struct texture *texture = calloc(1, sizeof *texture + bytes);
    texture_id id = texture ? handle_add(&textures, texture) : 0;
    if (!id) {
        log_error("out of memory for a %dx%d texture", desc->width, desc->height);
        free(texture);
        return NULL;
    }
    texture->id = id;
    texture->desc = *desc;
    texture->level_count = level_count;
    texture->written_levels = 1;
    texture->revision = ++change_clock;
    texture->needs_work = true;
    return texture;
}

static texture_id create(const struct texture_desc *desc, bool may_add_levels)
{
    if (!texture_desc_is_valid(desc))
        return 0;

    struct texture_desc stored = *desc;
    stored.mipmapped |= may_add_levels && setting(SETTING_FILTER) == FORCE_TRILINEAR;
    int level_count = texture_level_count(&stored);
    struct texture *texture = allocate(desc, level_count, bytes_of_levels(desc, level_count));
    if (!texture)
        return 0;
    uint8_t *texels = (uint8_t *)(texture + 1);
    for (int level = 0; level < level_count; texels += texture_level_bytes(desc, level++))
        texture->levels[level] = texels;
    budget_add_live((int64_t)texture_bytes(texture));
    return texture->id;
}

texture_id texture_create(const struct texture_desc *desc)
{
    return create(desc, true);
}

texture_id palette_create(int entries, pixel_format format)
{
    return create(&(struct texture_desc){entries, 1, format, false}, false);
}

texture_id texture_create_replacement(const struct texture_desc *desc)
{
    struct texture *texture = allocate(desc, texture_level_count(desc), 0);
    if (!texture)
        return 0;
    texture->is_replacement = true;
    texture->written_levels = UINT32_MAX;
    return texture->id;
}

void texture_emit_draws(const struct texture *texture)
{
    if (texture->batch_serial == batch.serial)
        batch_emit();
}

void texture_evict(struct texture *texture)
{
    if (texture->slot.array) {
        texture_emit_draws(texture);
        pool_give_back(texture->slot);
    }
    texture->slot = (struct pool_slot){0};
    texture->needs_work = true;
    batch_unbind();
}

void textures_evict_all(void)
{
    for (texture_id id = 0; (id = handle_next(&textures, id));)
        texture_evict(texture_get(id));
}

void texture_destroy(texture_id id)
{
    struct texture *texture = handle_remove(&textures, id);
    if (!texture)
        return;
    texture_evict(texture);
    if (!texture->is_replacement)
        budget_add_live(-(int64_t)texture_bytes(texture));
    free(texture);
}

const struct texture_desc *texture_describe(texture_id id)
{
    const struct texture *texture = texture_get(id);
    return texture ? &texture->desc : NULL;
}

static void mark_changed(struct texture *texture, int level, struct rect area)
{
    texture->unsent[level] = rect_union(texture->unsent[level], area);
    texture->stale_levels |= 2U << level;
    texture->needs_work = true;
    batch_unbind();
}

/* Copies the rows that differ and gives the area of the differences, in blocks. */
static struct rect copy_changes(uint8_t *to, size_t to_pitch, const uint8_t *from, ptrdiff_t pitch,
                                size_t row_bytes, int rows, size_t block_bytes)
{
    struct rect changed = {0};
    if (pitch == (ptrdiff_t)row_bytes && to_pitch == row_bytes &&
        bytes_are_equal(to, from, row_bytes * (size_t)rows))
        return changed;

    for (int y = 0; y < rows; y++) {
        uint8_t *ours = to + (size_t)y * to_pitch;
        const uint8_t *theirs = from + y * pitch;
        size_t first;
        size_t last;
        if (find_differences(ours, theirs, row_bytes, &first, &last)) {
            memmove(ours, theirs, row_bytes);
            struct rect in_row = {(int)(first / block_bytes), y, (int)(last / block_bytes) + 1,
                                  y + 1};
            changed = rect_union(changed, in_row);
        }
    }
    return changed;
}

bool texture_write_area(texture_id id, int level, struct rect area, const void *texels,
                        ptrdiff_t pitch)
{
    struct texture *texture = texture_get(id);
    if (!texture || level < 0 || level >= texture->level_count || rect_is_empty(area))
        return false;
    pixel_format format = texture->desc.format;
    const struct format_info *info = format_info(format);
    struct rect bounds = texture_level_bounds(texture, level);
    if (!rect_contains(bounds, area) || area.left % info->block_width ||
        area.top % info->block_height)
        return false;

    /* The rest of a generated level must exist before part of it becomes the program's. */
    if (!(texture->written_levels >> level & 1) && !rect_contains(area, bounds))
        texture_generate_levels(texture);
    texture->written_levels |= 1U << level;

    size_t our_pitch = format_row_bytes(format, bounds.right);
    size_t row_bytes = format_row_bytes(format, rect_width(area));
    uint8_t *corner = texture->levels[level] + format_row_bytes(format, area.left) +
                      (size_t)format_row_count(format, area.top) * our_pitch;
    struct rect blocks =
        copy_changes(corner, our_pitch, texels, pitch ? pitch : (ptrdiff_t)row_bytes, row_bytes,
                     format_row_count(format, rect_height(area)), info->block_bytes);
    if (!rect_is_empty(blocks)) {
        struct rect changed = rect_from_size(
            area.left + blocks.left * info->block_width, area.top + blocks.top * info->block_height,
            rect_width(blocks) * info->block_width, rect_height(blocks) * info->block_height);
        mark_changed(texture, level, rect_intersect(changed, bounds));
        texture->revision = ++change_clock;
    }
    return true;
}

void texture_write(texture_id id, int level, const void *texels, ptrdiff_t pitch)
{
    const struct texture *texture = texture_get(id);
    if (texture && level >= 0 && level < texture->level_count)
        texture_write_area(id, level, texture_level_bounds(texture, level), texels, pitch);
}

/* The part of a level that depends on what is unsent in the level above. */
static struct rect area_to_generate(const struct texture *texture, int level)
{
    struct rect bounds = texture_level_bounds(texture, level);
    struct rect above = texture->unsent[level - 1];
    struct rect halved = {above.left / 2, above.top / 2, (above.right + 1) / 2,
                          (above.bottom + 1) / 2};
    return rect_intersect(format_align(texture->desc.format, halved), bounds);
}

void texture_generate_levels(struct texture *texture)
{
    for (int level = 1; level < texture->level_count; level++) {
        if (!((texture->stale_levels & ~texture->written_levels) >> level & 1))
            continue;
        struct rect above = texture_level_bounds(texture, level - 1);
        struct rect area = area_to_generate(texture, level);
        mipmap_halve(texture->desc.format, texture->levels[level - 1], above.right, above.bottom,
                     &texture->mip_key, area, texture->levels[level]);
        mark_changed(texture, level, area);
    }
    texture->stale_levels = 0;
}

void texture_respect_key(struct texture *texture, const struct ir_key *key)
{
    uint32_t generated = ((1U << texture->level_count) - 1) & ~texture->written_levels;
    if (!generated || format_info(texture->desc.format)->kind != KIND_DIRECT ||
        memcmp(key, &texture->mip_key, sizeof *key) == 0)
        return;
    texture->mip_key = *key;
    for (int level = 0; level + 1 < texture->level_count; level++) {
        if (generated >> (level + 1) & 1)
            mark_changed(texture, level, texture_level_bounds(texture, level));
    }
}

const void *texture_texels(texture_id id, int level)
{
    struct texture *texture = texture_get(id);
    if (!texture || level < 0 || level >= texture->level_count)
        return NULL;
    texture_generate_levels(texture);
    return texture->levels[level];
}

void texture_set_palette(texture_id id, texture_id palette)
{
    struct texture *texture = texture_get(id);
    if (texture && texture->palette != palette) {
        texture->palette = palette;
        batch_unbind();
    }
}

texture_id texture_create_linked(surface_id surface)
{
    const struct surface_desc *source = surface_describe(surface);
    enum format_kind kind = source ? format_info(source->format)->kind : KIND_INDEX;
    if (kind != KIND_DIRECT && kind != KIND_DEPTH)
        return 0;
    texture_id id =
        create(&(struct texture_desc){source->width, source->height, source->format, false}, false);
    if (id)
        texture_get(id)->linked = surface;
    return id;
}

void texture_unlink(texture_id id)
{
    struct texture *texture = texture_get(id);
    if (!texture || !texture->linked)
        return;
    const struct surface_desc *source = surface_describe(texture->linked);
    if (source) {
        surface_publish(texture->linked);
        texture_write(id, 0, source->memory, source->pitch);
    }
    texture->linked = 0;
    texture_evict(texture);
}
