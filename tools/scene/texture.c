/* Textures and palettes. Each keeps a copy of its data, since the APIs may read it at any time. */
#include <stdlib.h>
#include <string.h>

#include "tools/scene/driver.h"

static void store_colors(struct scene_palette *palette, int first, int count,
                         const uint32_t *colors)
{
    for (int i = 0; i < count; i++)
        palette->colors[first + i] = colors[i] | 0xFF000000;
}

struct scene_palette *scene_palette_create(struct scene_target *target, enum scene_format format,
                                           const uint32_t *colors)
{
    struct scene_texture_desc user = {.format = format};
    if (target->failed || scene_refuse(target, SCENE_ASK(target->driver->lacks_texture, &user)))
        return NULL;
    int count = scene_format_info(format)->palette_entries;
    struct scene_palette *palette =
        scene_allocate(target, sizeof *palette + count * sizeof *palette->colors);
    if (!palette)
        return NULL;
    palette->target = target;
    palette->format = format;
    palette->next = target->palettes;
    target->palettes = palette;
    store_colors(palette, 0, count, colors);
    SCENE_CALL(target->driver->create_palette, palette);
    return target->failed ? NULL : palette;
}

void scene_palette_update(struct scene_palette *palette, int first, int count,
                          const uint32_t *colors)
{
    if (!palette || palette->target->failed)
        return;
    store_colors(palette, first, count, colors);
    SCENE_CALL(palette->target->driver->update_palette, palette, first, count);
}

void scene_palette_destroy(struct scene_palette *palette)
{
    if (!palette)
        return;
    struct scene_palette **link = &palette->target->palettes;
    while (*link != palette)
        link = &(*link)->next;
    *link = palette->next;
    SCENE_CALL(palette->target->driver->destroy_palette, palette);
    free(palette);
}

static size_t level_bytes(const struct scene_texture_desc *desc, int level)
{
    return scene_image_bytes(desc->format, scene_level_size(desc->width, level),
                             scene_level_size(desc->height, level));
}

struct scene_texture *scene_texture_create(struct scene_target *target,
                                           const struct scene_texture_desc *desc)
{
    if (target->failed || scene_refuse(target, SCENE_ASK(target->driver->lacks_texture, desc)))
        return NULL;
    int count = 0;
    size_t size = 0;
    while (count < SCENE_MAX_LEVELS && desc->levels[count])
        size += level_bytes(desc, count++);
    struct scene_texture *texture = scene_allocate(target, sizeof *texture + size);
    if (!texture)
        return NULL;
    texture->target = target;
    texture->desc = *desc;
    texture->level_count = count;
    texture->size = size;
    texture->next = target->textures;
    target->textures = texture;

    uint8_t *copy = texture->texels;
    for (int level = 0; level < count; level++) {
        texture->desc.levels[level] = memcpy(copy, desc->levels[level], level_bytes(desc, level));
        copy += level_bytes(desc, level);
    }
    SCENE_CALL(target->driver->create_texture, texture);
    return target->failed ? NULL : texture;
}

void scene_texture_update(struct scene_texture *texture, struct scene_rect area, const void *texels)
{
    if (texture && !texture->target->failed)
        texture->target->driver->update_texture(texture, area, texels);
}

void scene_texture_destroy(struct scene_texture *texture)
{
    if (!texture)
        return;
    struct scene_target *target = texture->target;
    if (target->state.texture == texture || target->state.layer.texture == texture) {
        target->state = (struct scene_state){0};
        if (target->in_frame && !target->failed)
            SCENE_CALL(target->driver->apply_state, target);
    }
    struct scene_texture **link = &target->textures;
    while (*link != texture)
        link = &(*link)->next;
    *link = texture->next;
    SCENE_CALL(target->driver->destroy_texture, texture);
    free(texture);
}
