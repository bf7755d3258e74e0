/* A texture's texels: from the program's images and palette, or from drawing into it. */
#include "core/base/os/lock.h"
#include "core/pixels/pixels.h"
#include "front_warp3d/context.h"

static struct rect level_bounds(const struct w3d_texture *texture, int level)
{
    return (struct rect){0, 0, texture_level_size(texture->api.texwidth, level),
                         texture_level_size(texture->api.texheight, level)};
}

static size_t row_bytes(const struct w3d_texture *texture, struct rect area)
{
    return format_row_bytes(texture->format->format, rect_width(area));
}

static size_t row_count(const struct w3d_texture *texture, struct rect area)
{
    return (size_t)format_row_count(texture->format->format, rect_height(area));
}

static size_t level_bytes(const struct w3d_texture *texture, int level)
{
    return texture_level_bytes(texture_describe(texture->id), level);
}

static bool is_supplied(const struct w3d_texture *texture, int level)
{
    return texture->supplied_levels >> level & 1;
}

static void **image_field(struct w3d_texture *texture, int level)
{
    return level == 0 ? &texture->api.texsource : &texture->api.mipmaps[level - 1];
}

static uint8_t *map(const struct w3d_context *self, void *pointer, uint64_t size,
                    const char *caller)
{
    uint8_t *bytes = w3d_map(self, pointer, size);
    if (!bytes)
        log_refusal(caller, "the image or palette at %p leaves the guest's memory", pointer);
    return bytes;
}

/* --- Palettes --- */

static bool read_palette(const struct w3d_context *self, struct w3d_texture *texture,
                         ULONG *palette, const char *caller)
{
    if (!palette || !texture->palette)
        return true;
    const uint8_t *entries = map(self, palette, PALETTE_ENTRIES * sizeof(ULONG), caller);
    if (!entries)
        return false;
    texture_write(texture->palette, 0, entries, 0);
    texture->api.palette = palette;
    texture->pens_are_current = false;
    return true;
}

texture_id w3d_pen_palette(struct w3d_texture *texture)
{
    if (texture->pens_are_current)
        return texture->pens;
    rgba8 entries[PALETTE_ENTRIES];
    pixels_unpack(texture_describe(texture->palette)->format, texture_texels(texture->palette, 0),
                  entries, PALETTE_ENTRIES);
    for (uint32_t pen = 0; pen < PALETTE_ENTRIES; pen++) {
        bool is_keyed = ir_key_drops(&texture->state.sampler.key, entries[pen]);
        entries[pen] = rgba8_make(pen, 0, 0, (uint32_t)rgba8_channel(entries[pen], 3)) |
                       (is_keyed ? W3D_PEN_IS_KEYED : 0);
    }
    if (!texture->pens)
        texture->pens = palette_create(PALETTE_ENTRIES, FORMAT_ABGR8888);
    texture_write(texture->pens, 0, entries, 0);
    texture->pens_are_current = true;
    return texture->pens;
}

/* --- Drawing into a texture --- */

static void copy_from_surface(const struct w3d_texture *texture)
{
    const struct surface_desc *surface = surface_describe(texture->surface);
    if (surface) {
        surface_publish(texture->surface);
        texture_write(texture->id, 0, surface->memory, surface->pitch);
    }
}

static void copy_to_surface(const struct w3d_texture *texture)
{
    const struct surface_desc *surface = surface_describe(texture->surface);
    if (surface) {
        memcpy(surface->memory, texture_texels(texture->id, 0), level_bytes(texture, 0));
        surface_touch(texture->surface);
    }
}

surface_id w3d_texture_surface(struct w3d_context *self, struct w3d_texture *texture)
{
    if (texture->surface)
        return texture->surface;
    w3d_upload(self, texture);
    texture->surface =
        surface_create(&(struct surface_desc){texture->api.texwidth, texture->api.texheight,
                                              .format = texture_describe(texture->id)->format});
    copy_to_surface(texture);
    if (!texture->api.mipmap)
        texture->linked = texture_create_linked(texture->surface);
    return texture->surface;
}

/* Smaller levels are made from core's copy, so a mipmapped texture has to leave the GPU. */
void w3d_finish_drawing_into(struct w3d_texture *texture)
{
    if (!texture->linked)
        copy_from_surface(texture);
}

/* --- Images --- */

/* WarpTest looks at the generated levels through `mipmaps`. */
static void show_generated_levels(const struct w3d_context *self, struct w3d_texture *texture)
{
    for (int level = 1; level < texture->level_count && !self->guest; level++) {
        if (!is_supplied(texture, level))
            *image_field(texture, level) = (void *)texture_texels(texture->id, level);
    }
}

const void *w3d_generated_level(const W3D_Texture *texture, int level, size_t *size)
{
    CORE_LOCK_SCOPE();
    const struct w3d_texture *found = (const struct w3d_texture *)texture;
    if (level < 1 || level >= found->level_count || is_supplied(found, level))
        return NULL;
    *size = level_bytes(found, level);
    return texture_texels(found->id, level);
}

ULONG w3d_load_images(const struct w3d_context *self, struct w3d_texture *texture,
                      const char *caller)
{
    for (int level = 0; level < texture->level_count; level++) {
        if (!is_supplied(texture, level))
            continue;
        const void *image =
            map(self, *image_field(texture, level), level_bytes(texture, level), caller);
        if (!image)
            return W3D_ILLEGALINPUT;
        texture_write(texture->id, level, image, 0);
    }
    show_generated_levels(self, texture);
    return read_palette(self, texture, texture->api.palette, caller) ? W3D_SUCCESS
                                                                     : W3D_ILLEGALINPUT;
}

/* `texels` may be NULL, when only the palette has changed. */
static ULONG update(struct w3d_context *self, struct w3d_texture *texture, int level,
                    struct rect area, const uint8_t *texels, size_t pitch)
{
    if (texels) {
        copy_from_surface(texture);
        texture_write_area(texture->id, level, area, texels, (ptrdiff_t)pitch);
        copy_to_surface(texture);
        show_generated_levels(self, texture);
    }
    texture->api.dirty = W3D_TRUE;
    w3d_needs_preparing(self);
    return W3D_SUCCESS;
}

static ULONG check_level(const struct w3d_texture *texture, int64_t level, const char *caller)
{
    if (!texture)
        return W3D_ILLEGALINPUT;
    if (level > 0 && !texture->api.mipmap)
        return w3d_refuse(W3D_NOMIPMAPS, caller, "the texture has no mipmaps");
    if (level < 0 || level >= texture->level_count)
        return w3d_refuse(W3D_ILLEGALINPUT, caller, "the texture has no level %d", (int)level);
    return W3D_SUCCESS;
}

ULONG W3D_UpdateTexImage(W3D_Context *context, W3D_Texture *texture, void *teximage, int level,
                         ULONG *palette)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter(context, __func__);
    struct w3d_texture *found = w3d_find_texture(self, texture, __func__);
    ULONG result = check_level(found, level, __func__);
    if (result != W3D_SUCCESS)
        return result;

    void *image = teximage || !is_supplied(found, level) ? teximage : *image_field(found, level);
    const uint8_t *texels = image ? map(self, image, level_bytes(found, level), __func__) : NULL;
    if ((image && !texels) || !read_palette(self, found, palette, __func__))
        return W3D_ILLEGALINPUT;
    if (image) {
        *image_field(found, level) = image;
        found->supplied_levels |= 1U << level;
    }
    return update(self, found, level, level_bounds(found, level), texels, 0);
}

static bool is_whole_blocks(const struct w3d_texture *texture, int level, struct rect area)
{
    struct rect bounds = level_bounds(texture, level);
    return !rect_is_empty(area) && rect_contains(bounds, area) &&
           rect_contains(area, rect_intersect(format_align(texture->format->format, area), bounds));
}

static ULONG update_area(struct w3d_context *self, struct w3d_texture *texture, int level,
                         struct rect area, void *image, size_t pitch, const char *caller)
{
    size_t length = row_bytes(texture, area);
    size_t rows = row_count(texture, area);
    size_t kept_pitch = row_bytes(texture, level_bounds(texture, level));
    uint8_t *kept = NULL;
    if (is_supplied(texture, level)) {
        kept = map(self, *image_field(texture, level), level_bytes(texture, level), caller);
        if (!kept)
            return W3D_ILLEGALINPUT;
        struct rect before = {0, 0, area.left, area.top};
        kept += row_count(texture, before) * kept_pitch + row_bytes(texture, before);
    }
    if (!image)
        return update(self, texture, level, area, kept, kept_pitch);

    const uint8_t *texels = map(self, image, (uint64_t)(rows - 1) * pitch + length, caller);
    if (!texels)
        return W3D_ILLEGALINPUT;
    ULONG result = update(self, texture, level, area, texels, pitch);
    /* So that a later update from the kept image does not undo this one. */
    for (size_t y = 0; kept && y < rows; y++)
        memmove(kept + y * kept_pitch, texels + y * pitch, length);
    return result;
}

ULONG W3D_UpdateTexSubImage(W3D_Context *context, W3D_Texture *texture, void *teximage, ULONG lev,
                            ULONG *palette, W3D_Scissor *scissor, ULONG srcbpr)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter_with(context, scissor, __func__);
    struct w3d_texture *found = w3d_find_texture(self, texture, __func__);
    ULONG result = check_level(found, lev, __func__);
    if (result != W3D_SUCCESS)
        return result;

    struct rect area = rect_from_size(scissor->left, scissor->top, scissor->width, scissor->height);
    if (!is_whole_blocks(found, (int)lev, area)) {
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "level %u has no part of %dx%d at %d, %d",
                          lev, scissor->width, scissor->height, scissor->left, scissor->top);
    }
    size_t pitch = srcbpr ? srcbpr : row_bytes(found, area);
    if (teximage && (pitch < row_bytes(found, area) || pitch > INT32_MAX / TEXTURE_MAX_SIZE))
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "rows cannot be %u bytes apart", srcbpr);
    if (!read_palette(self, found, palette, __func__))
        return W3D_ILLEGALINPUT;
    return update_area(self, found, (int)lev, area, teximage, pitch, __func__);
}
