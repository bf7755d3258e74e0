/* The life of textures, and their residency. Core keeps every texture within reach, so being
 * resident is only a state that the program can see. */
#include <stdlib.h>

#include "core/base/os/lock.h"
#include "core/settings/settings.h"
#include "front_warp3d/tags.h"
#include "front_warp3d/target.h"

/* --- The context's two lists --- */

/* An Amiga list's header is two overlapping nodes, one before the first and one after the last. */
struct __attribute__((may_alias)) link {
    struct link *next, *previous;
};

static struct link *before_first(struct MinList *list)
{
    return (struct link *)&list->mlh_Head;
}

static struct link *after_last(struct MinList *list)
{
    return (struct link *)&list->mlh_Tail;
}

static void init_list(struct MinList *list)
{
    before_first(list)->next = after_last(list);
    after_last(list)->next = NULL;
    after_last(list)->previous = before_first(list);
}

static void append(struct MinList *list, struct w3d_texture *texture)
{
    struct link *node = (struct link *)texture;
    *node = (struct link){after_last(list), after_last(list)->previous};
    node->previous->next = node;
    node->next->previous = node;
}

static void take_out(struct w3d_texture *texture)
{
    const struct link *node = (struct link *)texture;
    node->previous->next = node->next;
    node->next->previous = node->previous;
}

/* `visit` may take its texture out of the list. */
static void for_each(struct w3d_context *self, struct MinList *list,
                     void (*visit)(struct w3d_context *, struct w3d_texture *))
{
    for (struct link *node = before_first(list)->next, *next; node != after_last(list);
         node = next) {
        next = node->next;
        visit(self, (struct w3d_texture *)node);
    }
}

void w3d_init_texture_lists(struct w3d_context *self)
{
    init_list(&self->api.restex);
    init_list(&self->api.tex);
    self->recent_texture = &self->recent_texture;
}

/* --- Residency --- */

static void set_resident(struct w3d_context *self, struct w3d_texture *texture, bool resident)
{
    if (texture->api.resident == resident)
        return;
    texture->api.resident = resident;
    take_out(texture);
    append(resident ? &self->api.restex : &self->api.tex, texture);
    w3d_needs_preparing(self);
}

void w3d_upload(struct w3d_context *self, struct w3d_texture *texture)
{
    /* The original read an image only now, and some programs fill theirs late. */
    if (texture->api.dirty && !texture->surface && setting(SETTING_WARP3D_REREAD_TEXTURES))
        w3d_load_images(self, texture, "warp3d_reread_textures");
    texture->api.dirty = W3D_FALSE;
    set_resident(self, texture, true);
}

static void release(struct w3d_context *self, struct w3d_texture *texture)
{
    if (!texture->api.pinned)
        set_resident(self, texture, false);
}

ULONG W3D_UploadTexture(W3D_Context *context, W3D_Texture *texture)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter(context, __func__);
    struct w3d_texture *found = w3d_find_texture(self, texture, __func__);
    if (!found)
        return W3D_ILLEGALINPUT;
    if (!w3d_is_on(self, W3D_AUTOTEXMANAGEMENT))
        w3d_upload(self, found);
    return W3D_SUCCESS;
}

void W3D_ReleaseTexture(W3D_Context *context, W3D_Texture *texture)
{
    struct w3d_context *self = w3d_enter(context, __func__);
    /* StormMesa passes NULL, here and to W3D_FreeTexObj. */
    struct w3d_texture *found = texture ? w3d_find_texture(self, texture, __func__) : NULL;
    if (found && !w3d_is_on(self, W3D_AUTOTEXMANAGEMENT))
        release(self, found);
}

void W3D_FlushTextures(W3D_Context *context)
{
    struct w3d_context *self = w3d_enter(context, __func__);
    if (self)
        for_each(self, &context->restex, release);
}

ULONG W3D_PinTexture(W3D_Context *context, W3D_Texture *texture, BOOL pinning)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter(context, __func__);
    struct w3d_texture *found = w3d_find_texture(self, texture, __func__);
    if (!found)
        return W3D_ILLEGALINPUT;
    texture->pinned = pinning != 0;
    if (pinning)
        w3d_upload(self, found);
    return W3D_SUCCESS;
}

/* --- Freeing --- */

static void free_texture(struct w3d_context *self, struct w3d_texture *texture)
{
    if (self->texture_target == texture && w3d_leave_texture(self, "W3D_FreeTexObj") != W3D_SUCCESS)
        self->texture_target = NULL;
    for (int unit = 0; unit < W3D_MAX_TMU; unit++) {
        if (self->api.CurrentTex[unit] == &texture->api)
            self->api.CurrentTex[unit] = NULL;
    }
    w3d_needs_preparing(self);
    take_out(texture);
    self->recent_texture = &self->recent_texture;
    pointer_set_remove(&self->textures, texture);
    texture_destroy(texture->id);
    texture_destroy(texture->palette);
    texture_destroy(texture->pens);
    texture_destroy(texture->linked);
    surface_destroy(texture->surface);
    free(texture);
}

void w3d_free_textures(struct w3d_context *self)
{
    for_each(self, &self->api.restex, free_texture);
    for_each(self, &self->api.tex, free_texture);
}

void W3D_FreeTexObj(W3D_Context *context, W3D_Texture *texture)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter(context, __func__);
    struct w3d_texture *found = texture ? w3d_find_texture(self, texture, __func__) : NULL;
    if (found)
        free_texture(self, found);
}

ULONG W3D_FreeAllTexObj(W3D_Context *context)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter(context, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    w3d_free_textures(self);
    return W3D_SUCCESS;
}

bool w3d_texture_is_live(W3D_Context *context, const W3D_Texture *texture)
{
    const struct w3d_context *self = w3d_find_context(context, NULL);
    return self && pointer_set_has(&self->textures, texture);
}

/* --- Allocating --- */

static const char allocator[] = "W3D_AllocTexObj";

static bool is_texture_size(ULONG size)
{
    return is_power_of_two(size) && size <= TEXTURE_MAX_SIZE;
}

static ULONG check_request(const struct TagItem *tags)
{
    if (!w3d_check_tags(tags, allocator))
        return W3D_ILLEGALINPUT;
    if (!w3d_tag_pointer(tags, W3D_ATO_IMAGE) || !w3d_find_tag(tags, W3D_ATO_FORMAT) ||
        !w3d_find_tag(tags, W3D_ATO_WIDTH) || !w3d_find_tag(tags, W3D_ATO_HEIGHT))
        return w3d_refuse(W3D_ILLEGALINPUT, allocator, "it needs an image, a format and a size");

    ULONG format = w3d_tag_number(tags, W3D_ATO_FORMAT, 0);
    ULONG width = w3d_tag_number(tags, W3D_ATO_WIDTH, 0);
    ULONG height = w3d_tag_number(tags, W3D_ATO_HEIGHT, 0);
    if (!w3d_texel_format(format))
        return w3d_refuse(W3D_UNSUPPORTEDTEXFMT, allocator, "%u is no texel format", format);
    if (!is_texture_size(width) || !is_texture_size(height)) {
        return w3d_refuse(W3D_UNSUPPORTEDTEXSIZE, allocator,
                          "the sides of %ux%u are not powers of two up to %d", width, height,
                          TEXTURE_MAX_SIZE);
    }
    if (format == W3D_CHUNKY && !w3d_tag_pointer(tags, W3D_ATO_PALETTE))
        return w3d_refuse(W3D_NOPALETTE, allocator, "a chunky texture needs a palette");
    return W3D_SUCCESS;
}

/* A level whose bit is clear takes the next pointer. When those run out, the rest are generated. */
static void take_supplied_levels(struct w3d_texture *texture, void *const *images)
{
    texture->supplied_levels = 1;
    for (int level = 1; level < texture->level_count && images; level++) {
        if (texture->api.mipmapmask >> (level - 1) & 1)
            continue;
        if (!*images)
            break;
        texture->api.mipmaps[level - 1] = *images++;
        texture->supplied_levels |= 1U << level;
    }
}

static void describe(struct w3d_texture *texture, const struct texture_desc *desc,
                     const struct TagItem *tags)
{
    const struct format_info *info = format_info(desc->format);
    int row_bytes = (int)format_row_bytes(desc->format, desc->width);
    texture->api = (W3D_Texture){
        .mipmap = desc->mipmapped,
        .dirty = W3D_TRUE,
        .matchfmt = W3D_TRUE,
        .mipmapmask = w3d_tag_number(tags, W3D_ATO_MIPMAP, 0),
        .texsource = w3d_tag_pointer(tags, W3D_ATO_IMAGE),
        .texfmtsrc = (int)texture->format->name,
        .palette = w3d_tag_pointer(tags, W3D_ATO_PALETTE),
        .texdestsize = row_bytes * format_row_count(desc->format, desc->height),
        .texwidth = desc->width,
        .texwidthexp = log2_int((uint32_t)desc->width),
        .texheight = desc->height,
        .texheightexp = log2_int((uint32_t)desc->height),
        .bytesperpix = info->block_width == 1 ? info->block_bytes : 0,
        .bytesperrow = row_bytes,
    };
    texture->texel_size = (vec4){1.0F / desc->width, 1.0F / desc->height};
    texture->level_count = texture_level_count(desc);
    take_supplied_levels(texture, w3d_tag_optional_pointer(tags, W3D_ATO_MIPMAPPTRS));
    texture->state = (struct w3d_texture_state){
        {.min = IR_LINEAR, .mag = IR_LINEAR}, {.mode = W3D_MODULATE}, texture->format->kind};
    texture->min_filter = texture->mag_filter = W3D_LINEAR;
    texture->max_anisotropy = 16;
    texture->chroma_mode = W3D_CHROMATEST_NONE;
}

static ULONG allocate(struct w3d_context *self, const struct TagItem *tags, W3D_Texture **made)
{
    ULONG result = self ? check_request(tags) : (ULONG)W3D_ILLEGALINPUT;
    if (result != W3D_SUCCESS)
        return result;
    const struct w3d_texel_format *format =
        w3d_texel_format(w3d_tag_number(tags, W3D_ATO_FORMAT, 0));
    bool chunky = format->name == W3D_CHUNKY;
    pixel_format word_order = self->guest ? FORMAT_BIG_ENDIAN : 0;
    struct texture_desc desc = {
        (int)w3d_tag_number(tags, W3D_ATO_WIDTH, 0),
        (int)w3d_tag_number(tags, W3D_ATO_HEIGHT, 0),
        format->format | (format->is_word ? word_order : 0),
        w3d_find_tag(tags, W3D_ATO_MIPMAP),
    };
    struct w3d_texture *texture = calloc(1, sizeof *texture);
    if (!texture || !pointer_set_add(&self->textures, texture)) {
        free(texture);
        return w3d_refuse(W3D_NOMEMORY, allocator, "out of memory");
    }
    texture->format = format;
    describe(texture, &desc, tags);
    append(&self->api.tex, texture);

    texture->id = texture_create(&desc);
    texture->palette = chunky ? palette_create(PALETTE_ENTRIES, FORMAT_ARGB8888 | word_order) : 0;
    result = texture->id && (texture->palette || !chunky)
                 ? w3d_load_images(self, texture, allocator)
                 : (ULONG)W3D_NOMEMORY;
    if (result == W3D_SUCCESS)
        *made = &texture->api;
    else
        free_texture(self, texture);
    return result;
}

W3D_Texture *W3D_AllocTexObj(W3D_Context *context, ULONG *error, struct TagItem *ATOTags)
{
    CORE_LOCK_SCOPE();
    W3D_Texture *texture = NULL;
    ULONG result = allocate(w3d_enter(context, __func__), ATOTags, &texture);
    if (error)
        *error = result;
    return texture;
}
