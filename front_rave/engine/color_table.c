/* Colour tables and ATI's code books: what turns an image's bytes into colours. */
#include <stdlib.h>

#include "core/base/guest_memory.h"
#include "core/base/os/lock.h"
#include "front_rave/engine/image.h"
#include "front_rave/engine/pixel_types.h"

int rave_color_table_entries(TQAColorTableType type)
{
    if (type == kQAColorTable_CL8_RGB32)
        return 256;
    return type == kQAColorTable_CL4_RGB32 ? 16 : 0;
}

/* Every palette has one size, so that a change of table does not end a batch. */
static texture_id make_palette(const void *entries, int count, bool has_clear_entry)
{
    uint32_t colors[PALETTE_ENTRIES] = {0};
    if (rave_guest)
        load_be32_array(colors, entries, (size_t)count);
    else
        memcpy(colors, entries, (size_t)count * sizeof colors[0]);
    for (int i = 0; i < count; i++)
        colors[i] |= 0xFF000000;
    if (has_clear_entry)
        colors[0] = 0;

    texture_id palette = palette_create(PALETTE_ENTRIES, FORMAT_ARGB8888);
    texture_write(palette, 0, colors, 0);
    return palette;
}

TQAError rave_color_table_new(TQAColorTableType type, void *entries, long has_clear_entry,
                              TQAColorTable **table)
{
    int count = rave_color_table_entries(type);
    if (count == 0)
        return REFUSE(kQANotSupported, "QAColorTableNew", "%u is not a type of table", type);
    if (!entries)
        return REFUSE(kQAParamErr, "QAColorTableNew", "the entries are NULL");

    texture_id palette = make_palette(entries, count, has_clear_entry);
    struct rave_color_table *made = malloc(sizeof *made);
    handle added = palette && made ? handle_add(&rave_objects, made) : 0;
    if (!added) {
        texture_destroy(palette);
        free(made);
        return REFUSE(kQAOutOfMemory, "QAColorTableNew", "out of memory");
    }
    *made = (struct rave_color_table){RAVE_COLOR_TABLE, palette, count, has_clear_entry, 1};
    *table = (TQAColorTable *)(uintptr_t)added;
    return kQANoErr;
}

void rave_color_table_release(struct rave_color_table *table)
{
    if (table && --table->holders == 0) {
        texture_destroy(table->palette);
        free(table);
    }
}

void rave_color_table_delete(TQAColorTable *table)
{
    if (rave_object_for("QAColorTableDelete", table, RAVE_COLOR_TABLE))
        rave_color_table_release(handle_remove(&rave_objects, (uintptr_t)table));
}

static void set_colors(struct rave_image *image, struct rave_color_table *table, texture_id palette)
{
    rave_image_will_change(image);
    if (table)
        table->holders++;
    rave_color_table_release(image->table);
    image->table = table;
    texture_set_palette(image->texture, palette);
}

static TQAError bind_table(const char *caller, const void *handle_bits, enum rave_kind kind,
                           const TQAColorTable *wanted)
{
    struct rave_image *image = rave_object_for(caller, handle_bits, kind);
    struct rave_color_table *table =
        image ? rave_object_for(caller, wanted, RAVE_COLOR_TABLE) : NULL;
    if (!table)
        return kQAParamErr;
    const struct format_info *info = format_info(image->desc.format);
    if (info->kind != KIND_INDEX || image->code_book ||
        1 << info->fields[0].bits != table->entries) {
        return REFUSE(kQAParamErr, caller, "a table of %d colours does not suit the image",
                      table->entries);
    }
    set_colors(image, table, table->palette);
    return kQANoErr;
}

TQAError rave_texture_bind_color_table(TQATexture *texture, TQAColorTable *table)
{
    return bind_table("QATextureBindColorTable", texture, RAVE_TEXTURE, table);
}

TQAError rave_bitmap_bind_color_table(TQABitmap *bitmap, TQAColorTable *table)
{
    return bind_table("QABitmapBindColorTable", bitmap, RAVE_BITMAP, table);
}

/* The bytes stay as they are: each level of indices is the same level of codes. */
static TQAError read_as_codes(struct rave_image *image)
{
    const struct texture_desc *desc = &image->desc;
    struct texture_desc doubled = {2 * desc->width, 2 * desc->height, FORMAT_VQ, desc->mipmapped};
    bool halves_evenly =
        !desc->mipmapped || (is_power_of_two(desc->width) && is_power_of_two(desc->height));
    if (image->type != kQAPixel_CL8 || !halves_evenly || !texture_desc_is_valid(&doubled)) {
        return REFUSE(kQAParamErr, "bindCodeBook",
                      "the texture must be kQAPixel_CL8, with sides that are "
                      "powers of two up to %d",
                      TEXTURE_MAX_SIZE / 2);
    }
    texture_id codes = texture_create(&doubled);
    texture_id book =
        palette_create(CODE_BOOK_ENTRIES, rave_in_byte_order(FORMAT_RGB565, image->guest));
    if (!codes || !book) {
        texture_destroy(codes);
        texture_destroy(book);
        return kQAOutOfMemory;
    }
    for (int level = 0; level < texture_level_count(desc); level++)
        texture_write(codes, level, texture_texels(image->texture, level), 0);
    rave_image_will_change(image);
    texture_destroy(image->texture);
    image->texture = codes;
    image->code_book = book;
    return kQANoErr;
}

TQAError rave_texture_bind_code_book(TQATexture *texture, const void *code_book)
{
    CORE_LOCK_SCOPE();
    if (!code_book)
        return REFUSE(kQAParamErr, "bindCodeBook", "the code book is NULL");
    struct rave_image *image = rave_object_for("bindCodeBook", texture, RAVE_TEXTURE);
    if (!image)
        return kQAParamErr;
    TQAError error = image->code_book ? kQANoErr : read_as_codes(image);
    if (error)
        return error;
    set_colors(image, NULL, image->code_book);
    texture_write(image->code_book, 0, code_book, 0);
    return kQANoErr;
}
