/* Bitmaps and textures as targets, and the scissor. */
#include "front_warp3d/target.h"

#include "core/base/os/lock.h"
#include "front_warp3d/formats.h"

struct rect w3d_target_bounds(const struct w3d_context *self)
{
    const struct surface_desc *target = surface_describe(self->painter.color);
    return target ? (struct rect){0, 0, target->width, target->height} : (struct rect){0};
}

struct rect w3d_clip(const struct w3d_context *self)
{
    /* MiniGL gives a scissor and never enables the state. */
    if (self->disabled_states & W3D_SCISSOR)
        return w3d_target_bounds(self);
    const W3D_Scissor *given = &self->api.scissor;
    return rect_intersect(w3d_target_bounds(self),
                          rect_from_size(given->left, given->top, given->width, given->height));
}

static ULONG set_scissor(struct w3d_context *self, const W3D_Scissor *scissor)
{
    W3D_Scissor whole = {0, 0, self->api.width, self->api.height};
    return w3d_store(self, self->api.scissor, scissor ? *scissor : whole);
}

void W3D_SetScissor(W3D_Context *context, W3D_Scissor *scissor)
{
    struct w3d_context *self = w3d_enter(context, __func__);
    if (self)
        set_scissor(self, scissor);
}

/* --- Changing the surface --- */

static void finish_with_target(struct w3d_context *self)
{
    w3d_hand_over(self, W3D_AT_FRAME);
    if (self->texture_target)
        w3d_finish_drawing_into(self->texture_target);
}

static bool enter_surface(struct w3d_context *self, surface_id color, struct w3d_texture *texture)
{
    self->painter.color = color;
    self->texture_target = texture;
    surface_touch(color);
    w3d_changed(self);
    return w3d_fit_depth(self);
}

/* --- Anti-aliasing --- */

static bool is_smooth(const struct w3d_context *self, ULONG format)
{
    return format != W3D_FMT_CLUT &&
           (w3d_is_on(self, W3D_ANTI_FULLSCREEN | W3D_SMOOTHED_SHAPES) || self->smooth_frames);
}

ULONG w3d_fit_samples(struct w3d_context *self)
{
    const struct surface_desc *target = surface_describe(self->painter.color);
    bool smooth = is_smooth(self, self->bitmap.format);
    if (!target || self->texture_target || target->antialiased == smooth)
        return W3D_SUCCESS;
    bool has_room = surface_set_antialiased(self->painter.color, smooth);
    return w3d_fit_depth(self) && has_room ? W3D_SUCCESS : W3D_NOGFXMEM;
}

/* --- Bitmaps --- */

static uint8_t *row_of(const W3D_Bitmap *bitmap, int y)
{
    return (uint8_t *)bitmap->dest + (ptrdiff_t)y * bitmap->bprow;
}

/* The rows from the y offset down make a surface of their own, so all pages share one depth. */
static ULONG describe_page(const struct w3d_context *self, const W3D_Bitmap *bitmap, int yoffset,
                           struct surface_desc *page, const char *caller)
{
    *page = (struct surface_desc){bitmap->width, bitmap->height, w3d_target_format(bitmap->format),
                                  bitmap->dest,  bitmap->bprow,  is_smooth(self, bitmap->format)};
    if (page->format == FORMAT_NONE)
        return w3d_refuse(W3D_UNSUPPORTEDFMT, caller, "0x%X is no W3D_FMT_ format", bitmap->format);
    if (!bitmap->dest || bitmap->bprow < 0 || !surface_desc_is_valid(page)) {
        return w3d_refuse(W3D_ILLEGALBITMAP, caller,
                          "a bitmap of %dx%d pixels with %d bytes a row at %p is impossible",
                          bitmap->width, bitmap->height, bitmap->bprow, bitmap->dest);
    }
    if (yoffset < 0 || yoffset >= bitmap->height)
        return w3d_refuse(W3D_ILLEGALBITMAP, caller, "the bitmap has no row %d", yoffset);

    page->memory = row_of(bitmap, yoffset);
    page->height -= yoffset;
    if (w3d_is_on(self, W3D_DOUBLEHEIGHT))
        page->height = min_int(page->height, max_int(bitmap->height / 2, 1));
    return W3D_SUCCESS;
}

static bool is_surface_of(surface_id id, const struct surface_desc *page)
{
    const struct surface_desc *known = surface_describe(id);
    return known && known->memory == page->memory && known->width == page->width &&
           known->height == page->height && known->pitch == page->pitch &&
           known->format == page->format;
}

static surface_id surface_of(struct w3d_context *self, const struct surface_desc *page)
{
    surface_id id = surface_cache_get(&self->pages, page);
    if (id && !is_surface_of(id, page)) {
        /* A larger bitmap was here, and the rest of its memory may be gone. */
        surface_destroy(id);
        id = surface_cache_get(&self->pages, page);
    }
    return id;
}

static void publish_bitmap_fields(struct w3d_context *self)
{
    W3D_Context *api = &self->api;
    api->format = self->bitmap.format;
    api->yoffset = self->bitmap_yoffset;
    api->bprow = self->bitmap.bprow;
    api->width = self->bitmap.width;
    api->height = self->bitmap.height;
    api->depth = w3d_target_depth(api->format);
    api->drawmem = self->bitmap.dest;
    api->chunky = api->format == W3D_FMT_CLUT;
    api->destalpha = format_has_alpha(w3d_target_format(api->format));
}

static ULONG use_page(struct w3d_context *self, W3D_Bitmap bitmap, int yoffset, const char *caller)
{
    struct surface_desc page;
    ULONG result = describe_page(self, &bitmap, yoffset, &page, caller);
    if (result != W3D_SUCCESS)
        return result;

    if (!is_surface_of(self->painter.color, &page)) {
        finish_with_target(self);
        surface_id color = surface_of(self, &page);
        if (!color)
            return W3D_NOGFXMEM;
        /* MiniGL never calls W3D_FlushFrame, but it does flip. */
        if (self->frame_has_drawing && !self->texture_target)
            w3d_end_frame(self);
        if (!enter_surface(self, color, NULL))
            result = W3D_NOGFXMEM;
    }
    self->bitmap = bitmap;
    self->bitmap_yoffset = yoffset;
    publish_bitmap_fields(self);
    return result == W3D_SUCCESS ? w3d_fit_samples(self) : result;
}

ULONG w3d_set_region(struct w3d_context *self, const W3D_Bitmap *pixels, struct BitMap *owner,
                     int yoffset, const W3D_Scissor *scissor, const char *caller)
{
    if (!self)
        return W3D_ILLEGALINPUT;
    w3d_hand_over(self, W3D_AT_FRAME);
    ULONG result = use_page(self, pixels ? *pixels : self->bitmap, yoffset, caller);
    if (result != W3D_SUCCESS)
        return result;
    if (pixels) {
        self->api.drawregion = owner;
        self->api.w3dbitmap = !owner;
    }
    return set_scissor(self, scissor);
}

ULONG W3D_SetDrawRegion(W3D_Context *context, struct BitMap *bm, int yoffset, W3D_Scissor *scissor)
{
    CORE_LOCK_SCOPE();
    return w3d_set_region(w3d_enter(context, __func__), bm ? &bm->pixels : NULL, bm, yoffset,
                          scissor, __func__);
}

ULONG W3D_SetDrawRegionWBM(W3D_Context *context, W3D_Bitmap *bitmap, W3D_Scissor *scissor)
{
    CORE_LOCK_SCOPE();
    return w3d_set_region(w3d_enter(context, __func__), bitmap, NULL, 0, scissor, __func__);
}

ULONG w3d_reshape_target(struct w3d_context *self, const char *caller)
{
    if (self->texture_target)
        return W3D_SUCCESS;
    return use_page(self, self->bitmap, self->bitmap_yoffset, caller);
}

void w3d_bitmap_moved(W3D_Context *context, void *dest, int bprow)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_find_context(context, NULL);
    if (!self)
        return;
    self->bitmap.dest = dest;
    self->bitmap.bprow = bprow;
    if (!self->texture_target) {
        surface_move(self->painter.color, row_of(&self->bitmap, self->bitmap_yoffset), bprow);
        publish_bitmap_fields(self);
    }
}

/* --- Textures --- */

static void keep_bitmap_fields(W3D_Context *api)
{
    api->orig_drawregion = api->drawregion;
    api->orig_zbuffer = api->zbuffer;
    api->orig_stencilbuffer = api->stencilbuffer;
    api->orig_width = (ULONG)api->width;
    api->orig_height = (ULONG)api->height;
    api->orig_yoffset = (ULONG)api->yoffset;
    api->orig_scissor = api->scissor;
    api->orig_bprow = (ULONG)api->bprow;
}

static ULONG use_texture(struct w3d_context *self, struct w3d_texture *texture, const char *caller)
{
    if (!texture->format->is_drawable)
        return w3d_refuse(W3D_UNSUPPORTEDFMT, caller, "only a true-colour texture can be a target");
    surface_id color = w3d_texture_surface(self, texture);
    if (!color)
        return W3D_NOGFXMEM;

    W3D_Context *api = &self->api;
    if (!self->texture_target)
        keep_bitmap_fields(api);
    finish_with_target(self);
    api->width = texture->api.texwidth;
    api->height = texture->api.texheight;
    api->bprow = texture->api.bytesperrow;
    api->yoffset = 0;
    api->drawmem = NULL;
    api->chunky = W3D_FALSE;
    api->destalpha = format_has_alpha(texture->format->format);
    return enter_surface(self, color, texture) ? W3D_SUCCESS : W3D_NOGFXMEM;
}

ULONG w3d_leave_texture(struct w3d_context *self, const char *caller)
{
    if (!self->texture_target)
        return W3D_SUCCESS;
    set_scissor(self, &self->api.orig_scissor);
    return use_page(self, self->bitmap, self->bitmap_yoffset, caller);
}

ULONG W3D_SetDrawRegionTexture(W3D_Context *context, W3D_Texture *texture, W3D_Scissor *scissor)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter(context, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    struct w3d_texture *target = texture ? w3d_find_texture(self, texture, __func__) : NULL;
    if (texture && !target)
        return W3D_ILLEGALINPUT;
    ULONG result = target ? use_texture(self, target, __func__) : w3d_leave_texture(self, __func__);
    return result == W3D_SUCCESS && (target || scissor) ? set_scissor(self, scissor) : result;
}

void w3d_destroy_targets(struct w3d_context *self)
{
    surface_destroy(self->painter.color);
    surface_cache_empty(&self->pages);
    surface_destroy(self->bitmap_depth);
    surface_destroy(self->texture_depth);
    self->texture_target = NULL;
}
