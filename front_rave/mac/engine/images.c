/* The engine's methods for textures, bitmaps and colour tables. The host judges every request; this
 * only works out which of the program's bytes to send with it. */
#include <ATIRave.h>

#include "front_rave/mac/engine/memory.h"
#include "front_rave/mac/engine/objects.h"

enum { MOST_LEVELS = 15, LONGEST_SIDE = 1 << (MOST_LEVELS - 1) };
enum { STAGED_PIXELS = WIRE_STAGE + MOST_LEVELS * sizeof(TQAImage) };

static long halved(long side, int level)
{
    return side >> level ? side >> level : 1;
}

static int count_levels(unsigned long flags, const TQAImage *first)
{
    int count = 1;
    while ((flags & kQATexture_Mipmap) && count < MOST_LEVELS &&
           (first->width | first->height) >> count > 0)
        count++;
    return count;
}

/* Packs its rows at `*address`, and moves that on. An image that cannot be read has no pixels. */
static TQAImage stage_level(TQAImage image, const struct pixel_block *block, uint32_t *address)
{
    const uint8_t *pixels = image.pixmap;
    image.pixmap = NULL;
    if (!pixels || !block || image.width < 1 || image.height < 1 || image.width > LONGEST_SIDE ||
        image.height > LONGEST_SIDE)
        return image;
    uint32_t row_bytes = (image.width + block->width - 1) / block->width * block->bytes;
    uint32_t rows = (image.height + block->height - 1) / block->height;
    long packed = (long)row_bytes, pitch = image.rowBytes ? image.rowBytes : packed;
    if ((pitch < packed && pitch > -packed) || row_bytes * rows > WIRE_HEAP - *address)
        return image;

    if (pitch == packed)
        link_write(*address, pixels, row_bytes * rows);
    for (uint32_t row = 0; pitch != packed && row < rows; row++)
        link_write(*address + row * row_bytes, pixels + (long)row * pitch, row_bytes);
    image = (TQAImage){image.width, image.height, packed, (void *)(uintptr_t)*address};
    *address += row_bytes * rows;
    return image;
}

/* Gives their address on the host. Unreal Tournament's chains are broken, so a level of the wrong
 * size is not read. */
static uint32_t stage_images(unsigned long flags, TQAImagePixelType type, const TQAImage *images)
{
    if (!images)
        return 0;
    const struct pixel_block *block = describe_pixels(type);
    TQAImage staged[MOST_LEVELS] = {{0}};
    uint32_t address = STAGED_PIXELS;
    int count = count_levels(flags, images);
    for (int level = 0; level < count; level++) {
        if (!level || (staged[0].pixmap && images[level].width == halved(images->width, level) &&
                       images[level].height == halved(images->height, level)))
            staged[level] = stage_level(images[level], block, &address);
    }
    link_write(WIRE_STAGE, staged, count * sizeof *staged);
    return WIRE_STAGE;
}

/* --- Making and changing --- */

static void remember(struct object *texture, unsigned long flags, TQAImagePixelType type,
                     const TQAImage *images)
{
    if (texture->type != type)
        texture->bound_table_type = 0;
    texture->flags = flags;
    texture->type = type;
    texture->width = images->width;
    texture->height = images->height;
    memory_give_back(texture->images);
    size_t size = count_levels(flags, images) * sizeof *images;
    texture->images = link.options & WIRE_REREAD_TEXTURES ? memory_take(size) : NULL;
    if (texture->images)
        memcpy(texture->images, images, size);
}

TQAError rave_texture_new(unsigned long flags, TQAImagePixelType type, const TQAImage *images,
                          TQATexture **texture)
{
    struct object *object = NULL;
    TQAError error = object_reserve(&object, (void **)texture);
    if (error)
        return error;
    POST(QATextureNew, flags, type, stage_images(flags, type, images));
    error = object_await(object, TEXTURE, (void **)texture);
    if (!error)
        remember(object, flags, type, images);
    return error;
}

TQAError rave_bitmap_new(unsigned long flags, TQAImagePixelType type, const TQAImage *image,
                         TQABitmap **bitmap)
{
    struct object *object = NULL;
    TQAError error = object_reserve(&object, (void **)bitmap);
    if (error)
        return error;
    POST(QABitmapNew, flags, type, stage_images(0, type, image));
    return object_await(object, BITMAP, (void **)bitmap);
}

static uint32_t stage_bytes(const void *bytes, uint32_t size)
{
    if (bytes)
        link_write(WIRE_STAGE, bytes, size);
    return bytes ? WIRE_STAGE : 0;
}

TQAError rave_color_table_new(TQAColorTableType type, void *entries, long has_clear_entry,
                              TQAColorTable **table)
{
    struct object *object = NULL;
    TQAError error = object_reserve(&object, (void **)table);
    if (error)
        return error;
    uint32_t count = type == kQAColorTable_CL8_RGB32 ? 256 : 16;
    POST(QAColorTableNew, type, stage_bytes(entries, 4 * count), has_clear_entry);
    object->type = type;
    return object_await(object, COLOR_TABLE, (void **)table);
}

/* Unreal Tournament renews many light maps in each frame. */
TQAError rave_texture_update(unsigned long flags, TQAImagePixelType type, const TQAImage *images,
                             TQATexture *texture)
{
    if (!link.session)
        return kQAError;
    struct object *object = object_find(texture);
    uint32_t staged = stage_images(flags, type, images);
    POST(atiTextureUpdate, flags, type, staged, object_on_host(texture));
    bool is_as_before = object && images && images->pixmap && !object->loan.users &&
                        object->width && object->flags == flags && object->type == type &&
                        object->width == images->width && object->height == images->height;
    TQAError error = is_as_before ? kQANoErr : await_result(NULL, 0, NULL);
    if (!error && object && images)
        remember(object, flags, type, images);
    return error;
}

void texture_reread(const void *texture)
{
    struct object *object = object_find(texture);
    if (!object || !object->images)
        return;
    POST(atiTextureUpdate, object->flags, object->type,
         stage_images(object->flags, object->type, object->images), object->remote);
    memory_give_back(object->images);
    object->images = NULL;
}

/* The pixels were copied when it was made. */
static TQAError detach(const void *image, enum object_kind kind)
{
    const struct object *object = object_find(image);
    if (!object || object->kind != kind)
        return link_complain("Detach was given what is not a texture or bitmap");
    texture_reread(image);
    return kQANoErr;
}

TQAError rave_texture_detach(TQATexture *texture)
{
    return detach(texture, TEXTURE);
}

TQAError rave_bitmap_detach(TQABitmap *bitmap)
{
    return detach(bitmap, BITMAP);
}

void rave_texture_delete(TQATexture *texture)
{
    object_delete(texture, TEXTURE);
}

void rave_bitmap_delete(TQABitmap *bitmap)
{
    object_delete(bitmap, BITMAP);
}

void rave_color_table_delete(TQAColorTable *table)
{
    object_delete(table, COLOR_TABLE);
}

/* --- Colours --- */

/* Games with palettes bind them in every frame. */
static TQAError bind(enum mac_call call, enum object_kind kind, const void *image,
                     const TQAColorTable *table)
{
    if (!link.session)
        return kQAError;
    struct object *object = object_find(image);
    const struct object *colors = object_find(table);
    post_call(call, (const uintptr_t[]){object_on_host(image), object_on_host(table)});
    bool are_known = object && object->kind == kind && colors && colors->kind == COLOR_TABLE;
    if (are_known && object->bound_table_type == colors->type + 1)
        return kQANoErr;
    TQAError error = await_result(NULL, 0, NULL);
    if (are_known && !error)
        object->bound_table_type = colors->type + 1;
    return error;
}

TQAError rave_texture_bind_color_table(TQATexture *texture, TQAColorTable *table)
{
    return bind(MAC_QATextureBindColorTable, TEXTURE, texture, table);
}

TQAError rave_bitmap_bind_color_table(TQABitmap *bitmap, TQAColorTable *table)
{
    return bind(MAC_QABitmapBindColorTable, BITMAP, bitmap, table);
}

TQAError rave_texture_bind_code_book(TQATexture *texture, const void *code_book)
{
    if (!link.session)
        return kQAError;
    struct object *object = object_find(texture);
    if (object)
        object->bound_table_type = 0;
    uint32_t staged = stage_bytes(code_book, sizeof(TQAVQCodeBook));
    return ASK(atiBindCodeBook, object_on_host(texture), staged);
}

/* --- Access --- */

static TQAError lend(enum mac_call call, const void *image, long level_or_flags, long flags,
                     TQAPixelBuffer *buffer)
{
    if (!link.session)
        return kQAError;
    if (!buffer)
        return link_complain("an output pointer is NULL");
    texture_reread(image);
    struct object *object = object_find(image);
    post_call(call, (const uintptr_t[]){object_on_host(image), level_or_flags, flags});
    TQAError error = await_result(buffer, sizeof *buffer, object ? &object->loan : NULL);
    if (!error && object)
        buffer->baseAddr = object->loan.copy;
    return error;
}

static TQAError take_back(enum mac_call call, enum object_kind kind, const void *image,
                          const TQARect *dirty)
{
    if (!link.session)
        return kQAError;
    struct object *object = object_find(image);
    bool is_lent = object && object->kind == kind && object->loan.users;
    if (is_lent) {
        loan_commit(&object->loan);
        loan_free(&object->loan);
    }
    post_call(call, (const uintptr_t[]){object_on_host(image), (uintptr_t)dirty});
    return is_lent ? kQANoErr : await_result(NULL, 0, NULL);
}

TQAError rave_texture_access(TQATexture *texture, long level, long flags, TQAPixelBuffer *buffer)
{
    return lend(MAC_QAAccessTexture, texture, level, flags, buffer);
}

TQAError rave_texture_access_end(TQATexture *texture, const TQARect *dirty)
{
    return take_back(MAC_QAAccessTextureEnd, TEXTURE, texture, dirty);
}

TQAError rave_bitmap_access(TQABitmap *bitmap, long flags, TQAPixelBuffer *buffer)
{
    return lend(MAC_QAAccessBitmap, bitmap, flags, 0, buffer);
}

TQAError rave_bitmap_access_end(TQABitmap *bitmap, const TQARect *dirty)
{
    return take_back(MAC_QAAccessBitmapEnd, BITMAP, bitmap, dirty);
}
