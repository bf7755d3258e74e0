/* The life of textures and bitmaps. */
#include "front_rave/engine/image.h"

#include <stdlib.h>

#include "core/base/os/lock.h"
#include "core/device.h"
#include "core/settings/settings.h"
#include "front_rave/engine/context.h"
#include "front_rave/engine/pixel_types.h"

enum { LONGEST_ROW = 1 << 20 };

_Static_assert((int)kQATexture_NoCopy == kQABitmap_NoCopy &&
                   (int)kQATexture_FlipOrigin == kQABitmap_FlipOrigin,
               "one test of these flags serves both kinds");

struct handle_table rave_objects;
uint64_t rave_images_revision;
uint64_t rave_frames_started;

static size_t used_memory;

static const char *const kind_names[] = {"texture", "bitmap", "colour table"};

void *rave_object_for(const char *caller, const void *handle_bits, enum rave_kind kind)
{
    void *object = rave_object(handle_bits, kind);
    if (!object)
        log_warning("%s: %p is not a %s", caller, handle_bits, kind_names[kind]);
    return object;
}

size_t rave_level_offset(const struct texture_desc *desc, int level)
{
    size_t bytes = 0;
    for (int above = 0; above < level; above++)
        bytes += texture_level_bytes(desc, above);
    return bytes;
}

static size_t memory_for(const struct texture_desc *desc)
{
    return rave_level_offset(desc, texture_level_count(desc));
}

size_t rave_free_image_memory(void)
{
    return RAVE_IMAGE_MEMORY - used_memory;
}

/* --- What the program gives --- */

static struct texture_desc shape_of(const TQAImage *first, bool mipmapped)
{
    return (struct texture_desc){
        .width = clamp_int(first->width, 0, TEXTURE_MAX_SIZE + 1),
        .height = clamp_int(first->height, 0, TEXTURE_MAX_SIZE + 1),
        .mipmapped = mipmapped,
    };
}

int rave_image_count(unsigned long flags, const TQAImage *first)
{
    struct texture_desc desc = shape_of(first, flags & kQATexture_Mipmap);
    desc.format = FORMAT_ARGB8888;
    return texture_desc_is_valid(&desc) ? texture_level_count(&desc) : 1;
}

static bool is_depth(const struct texture_desc *desc)
{
    return format_info(desc->format)->kind == KIND_DEPTH;
}

/* No pixels unless the image suits its level. */
static struct rave_source source_of(const struct texture_desc *desc, int level,
                                    const TQAImage *given)
{
    int width = texture_level_size(desc->width, level);
    long packed = (long)format_row_bytes(desc->format, width);
    long pitch = given->rowBytes ? given->rowBytes : packed;
    bool suits = given->width == width &&
                 given->height == texture_level_size(desc->height, level) &&
                 pitch >= -LONGEST_ROW && pitch <= LONGEST_ROW && labs(pitch) >= packed;
    return (struct rave_source){suits ? given->pixmap : NULL, pitch};
}

/* Fills in what the arguments say of an image, and makes nothing yet. */
static TQAError describe(struct rave_image *image, const char *caller, unsigned long flags,
                         TQAImagePixelType type, const TQAImage *given)
{
    bool is_texture = image->kind == RAVE_TEXTURE;
    if (!rave_pixel_type_has(type, is_texture ? PIXEL_IN_TEXTURE : PIXEL_IN_BITMAP)) {
        return REFUSE(kQANotSupported, caller, "a %s cannot have pixel type %u",
                      kind_names[image->kind], type);
    }
    if (!given)
        return REFUSE(kQAParamErr, caller, "the image is NULL");

    struct texture_desc *desc = &image->desc;
    *desc = shape_of(given, is_texture && (flags & kQATexture_Mipmap));
    desc->format = rave_in_byte_order(rave_pixel_format(type), image->guest);
    if (!texture_desc_is_valid(desc)) {
        return REFUSE(kQAParamErr, caller, "the size is %ldx%ld, but a side must be 1 to %d",
                      given->width, given->height, TEXTURE_MAX_SIZE);
    }
    image->type = type;
    image->bottom_up = flags & kQATexture_FlipOrigin;
    image->compares = rave_pixel_type_has(type, PIXEL_COMPARES);
    if (is_depth(desc)) {
        desc->mipmapped = false;
        return kQANoErr;
    }

    /* A level that does not suit is made from the one above: Unreal Tournament has some. */
    for (int level = 0; level < texture_level_count(desc); level++)
        image->sources[level] = source_of(desc, level, &given[level]);
    if (!image->sources[0].pixels) {
        return REFUSE(kQAParamErr, caller, "the pixels are NULL, or %ld bytes cannot be their row",
                      given->rowBytes);
    }
    if (flags & kQATexture_NoCopy)
        image->rereading = REREAD_EACH_FRAME;
    else if (is_texture && setting(SETTING_RAVE_REREAD_TEXTURES))
        image->rereading = REREAD_AT_FIRST_USE;
    return kQANoErr;
}

static void read_sources(struct rave_image *image)
{
    image->opacity = (struct rave_opacity){0};
    for (int level = 0; level < texture_level_count(&image->desc); level++) {
        const struct rave_source *source = &image->sources[level];
        if (source->pixels)
            texture_write(image->texture, level, source->pixels, source->pitch);
    }
}

void rave_image_will_change(struct rave_image *image)
{
    rave_draw_held_users_of(image->texture);
    image->opacity = (struct rave_opacity){0};
    rave_images_revision++;
}

void rave_image_detach(struct rave_image *image)
{
    if (image->rereading == REREAD_NEVER)
        return;
    rave_image_will_change(image);
    read_sources(image);
    image->rereading = REREAD_NEVER;
}

void rave_image_reread(struct rave_image *image)
{
    if (image->rereading == REREAD_AT_FIRST_USE) {
        rave_image_detach(image);
    } else if (image->read_in_frame != rave_frames_started + 1) {
        image->read_in_frame = rave_frames_started + 1;
        read_sources(image);
    }
}

/* --- What the engine makes of it --- */

/* A depth texture is a surface, so it keeps the device running. */
static TQAError make_depth(struct rave_image *image)
{
    if (!device_acquire())
        return kQAError;
    const struct texture_desc *desc = &image->desc;
    surface_id surface = surface_create(&(struct surface_desc){
        .width = desc->width, .height = desc->height, .format = desc->format});
    image->texture = texture_create_linked(surface);
    if (!image->texture) {
        surface_destroy(surface);
        device_release();
        return kQAOutOfMemory;
    }
    surface_clear_depth(surface, RECT_EVERYTHING, 1);
    image->depth =
        (struct rave_buffer){.surface = surface, .type = image->type, .guest = image->guest};
    return kQANoErr;
}

static TQAError make_texels(struct rave_image *image, const char *caller)
{
    size_t bytes = memory_for(&image->desc);
    if (bytes > rave_free_image_memory()) {
        return REFUSE(kQAOutOfVideoMemory, caller, "textures and bitmaps are limited to %d MiB",
                      RAVE_IMAGE_MEMORY >> 20);
    }
    if (is_depth(&image->desc)) {
        TQAError error = make_depth(image);
        if (error)
            return error;
    } else {
        image->texture = image->shown ? texture_create_linked(image->shown->surface)
                                      : texture_create(&image->desc);
        if (!image->texture)
            return kQAOutOfMemory;
        read_sources(image);
    }
    used_memory += bytes;
    return kQANoErr;
}

static void free_texels(struct rave_image *image)
{
    rave_image_will_change(image);
    texture_destroy(image->texture);
    texture_destroy(image->code_book);
    rave_free_lendable(image->guest, image->work);
    used_memory -= memory_for(&image->desc);
    if (image->shown)
        image->shown->image = NULL;
    if (image->depth.surface) {
        rave_draw_all_held();
        rave_buffer_destroy(&image->depth);
        device_release();
    }
}

static void settle_in(struct rave_image *home, const struct rave_image *image)
{
    *home = *image;
    if (home->depth.surface)
        home->shown = &home->depth;
    if (home->shown)
        home->shown->image = home;
}

static TQAError add(struct rave_image *image, const char *caller, void **made)
{
    TQAError error = make_texels(image, caller);
    if (error)
        return error;
    struct rave_image *home = malloc(sizeof *home);
    handle added = home ? handle_add(&rave_objects, home) : 0;
    if (!added) {
        free(home);
        free_texels(image);
        return REFUSE(kQAOutOfMemory, caller, "out of memory");
    }
    settle_in(home, image);
    *made = (void *)(uintptr_t)added;
    return kQANoErr;
}

static TQAError create(enum rave_kind kind, const char *caller, unsigned long flags,
                       TQAImagePixelType type, const TQAImage *given, void **made)
{
    struct rave_image image = {.kind = kind, .guest = rave_guest};
    TQAError error = describe(&image, caller, flags, type, given);
    return error ? error : add(&image, caller, made);
}

TQAError rave_texture_new(unsigned long flags, TQAImagePixelType type, const TQAImage *images,
                          TQATexture **texture)
{
    void *made = NULL;
    TQAError error = create(RAVE_TEXTURE, "QATextureNew", flags, type, images, &made);
    *texture = made;
    return error;
}

TQAError rave_bitmap_new(unsigned long flags, TQAImagePixelType type, const TQAImage *image,
                         TQABitmap **bitmap)
{
    void *made = NULL;
    TQAError error = create(RAVE_BITMAP, "QABitmapNew", flags, type, image, &made);
    *bitmap = made;
    return error;
}

TQAError rave_image_link(const char *caller, enum rave_kind kind, unsigned long flags,
                         struct rave_buffer *buffer, const struct rave_guest *guest, void **made)
{
    const struct surface_desc *source = surface_describe(buffer->surface);
    struct rave_image image = {
        .kind = kind,
        .desc = {source->width, source->height, source->format, false},
        .type = buffer->type,
        .bottom_up = flags & kQATexture_FlipOrigin,
        .is_drawn = true,
        .guest = guest,
        .shown = buffer,
    };
    if (!texture_desc_is_valid(&image.desc))
        return REFUSE(kQAParamErr, caller, "a side is above %d", TEXTURE_MAX_SIZE);
    return add(&image, caller, made);
}

void rave_image_unlink(struct rave_image *image)
{
    texture_unlink(image->texture);
    image->shown = NULL;
    image->lent.baseAddr = NULL;
}

static bool same_shape(const struct texture_desc *a, const struct texture_desc *b)
{
    return a->width == b->width && a->height == b->height && a->format == b->format &&
           a->mipmapped == b->mipmapped;
}

TQAError rave_texture_update(unsigned long flags, TQAImagePixelType type, const TQAImage *images,
                             TQATexture *texture)
{
    CORE_LOCK_SCOPE();
    const char *caller = "textureUpdate";
    struct rave_image *old = rave_object_for(caller, texture, RAVE_TEXTURE);
    if (!old)
        return kQAParamErr;
    if (old->shown || old->lent.baseAddr)
        return REFUSE(kQAParamErr, caller, "the texture is being drawn into or accessed");
    struct rave_image image = {.kind = RAVE_TEXTURE, .guest = old->guest, .table = old->table};
    TQAError error = describe(&image, caller, flags, type, images);
    if (error)
        return error;

    if (same_shape(&image.desc, &old->desc)) {
        rave_image_will_change(old);
        image.texture = old->texture;
        image.code_book = old->code_book;
        image.work = old->work;
        read_sources(&image);
    } else {
        error = make_texels(&image, caller);
        if (error)
            return error;
        free_texels(old);
        if (format_info(image.desc.format)->kind != KIND_INDEX) {
            rave_color_table_release(image.table);
            image.table = NULL;
        }
        texture_set_palette(image.texture, image.table ? image.table->palette : 0);
    }
    settle_in(old, &image);
    return kQANoErr;
}

static TQAError detach(struct rave_image *image)
{
    if (!image)
        return kQAParamErr;
    rave_image_detach(image);
    return kQANoErr;
}

TQAError rave_texture_detach(TQATexture *texture)
{
    return detach(rave_object_for("QATextureDetach", texture, RAVE_TEXTURE));
}

TQAError rave_bitmap_detach(TQABitmap *bitmap)
{
    return detach(rave_object_for("QABitmapDetach", bitmap, RAVE_BITMAP));
}

static void destroy(const char *caller, const void *handle_bits, enum rave_kind kind)
{
    struct rave_image *image = rave_object_for(caller, handle_bits, kind);
    if (!image)
        return;
    free_texels(image);
    rave_color_table_release(image->table);
    handle_remove(&rave_objects, (uintptr_t)handle_bits);
    free(image);
}

void rave_texture_delete(TQATexture *texture)
{
    destroy("QATextureDelete", texture, RAVE_TEXTURE);
}

void rave_bitmap_delete(TQABitmap *bitmap)
{
    destroy("QABitmapDelete", bitmap, RAVE_BITMAP);
}
