#include "core/texture/packs.h"

#include <stdio.h>
#include <stdlib.h>

#include "core/base/log.h"
#include "core/base/os/path.h"
#include "core/pixels/mipmap.h"
#include "core/pixels/pixels.h"
#include "core/pixels/png.h"
#include "core/pixels/texels.h"
#include "core/settings/settings.h"

/* A film played through a texture has no end of contents. */
enum { MOST_CONTENTS = 65536, TABLE_SIZE = 2 * MOST_CONTENTS };

static struct content {
    uint64_t hash;
    texture_id replacement;
    bool is_known;
} * contents;

static int content_count;

bool packs_are_in_use(void)
{
    return setting_text(SETTING_TEXTURE_PACK)[0] || setting_text(SETTING_TEXTURE_DUMP)[0];
}

/* --- A texture's content --- */

static void read_palette(const struct texture *palette, rgba8 entries[CODE_BOOK_ENTRIES])
{
    for (uint32_t i = 0; i < CODE_BOOK_ENTRIES; i++)
        entries[i] = rgba8_make(i & 255, i & 255, i & 255, 255);
    if (palette) {
        pixels_unpack(palette->desc.format, palette->levels[0], entries,
                      min_int(palette->desc.width, CODE_BOOK_ENTRIES));
    }
}

static void decode_row(const struct texture *texture, const rgba8 *entries, int y, rgba8 *out)
{
    pixel_format format = texture->desc.format;
    int width = texture->desc.width;
    const uint8_t *row = texture->levels[0] + format_row_bytes(format, width) *
                                                  (size_t)(y / format_info(format)->block_height);
    switch (format_info(format)->kind) {
    case KIND_CODE:
        for (int x = 0; x < width; x++)
            out[x] = entries[4 * row[x / 2] + 2 * (y % 2) + x % 2];
        break;
    case KIND_INDEX:
        pixels_unpack(format, row, out, width);
        for (int x = 0; x < width; x++) {
            rgba8 entry = entries[out[x] & 255];
            out[x] = (entry & 0xFFFFFF) | (entry >> 24) * (out[x] >> 24) / 255 << 24;
        }
        break;
    case KIND_COMPRESSED:
        texels_from_image(format, texture->levels[0], width, (struct rect){0, y, width, y + 1},
                          (uint8_t *)out);
        break;
    default:
        pixels_unpack(format, row, out, width);
    }
}

/* The largest level as colours, so that a name does not depend on format or byte order. */
static rgba8 *decode(const struct texture *texture)
{
    size_t width = (size_t)texture->desc.width;
    size_t count = width * (size_t)texture->desc.height;
    rgba8 *pixels = calloc(count + CODE_BOOK_ENTRIES, sizeof *pixels);
    if (!pixels)
        return NULL;
    read_palette(texture_get(texture->palette), pixels + count);
    for (int y = 0; y < texture->desc.height; y++)
        decode_row(texture, pixels + count, y, pixels + (size_t)y * width);
    return pixels;
}

/* 64-bit FNV-1a. */
static uint64_t hash_more(uint64_t hash, const void *data, size_t size)
{
    for (const uint8_t *byte = data; size--; byte++)
        hash = (hash ^ *byte) * 0x100000001B3;
    return hash;
}

static uint64_t hash_content(const rgba8 *pixels, int32_t width, int32_t height)
{
    uint8_t size[8];
    memcpy(size, &width, 4);
    memcpy(size + 4, &height, 4);
    uint64_t hash = hash_more(0xCBF29CE484222325, size, sizeof size);
    return hash_more(hash, pixels, sizeof *pixels * (size_t)width * (size_t)height);
}

/* --- Files --- */

static bool path_of(char path[PATH_SIZE], enum setting folder, uint64_t hash)
{
    char name[32];
    snprintf(name, sizeof name, "%08x%08x.png", (unsigned)(hash >> 32), (unsigned)hash);
    return setting_text(folder)[0] && path_in_folder(path, setting_text(folder), name);
}

static void dump(uint64_t hash, rgba8 *pixels, struct rect size, const struct ir_key *key)
{
    char path[PATH_SIZE];
    if (!path_of(path, SETTING_TEXTURE_DUMP, hash) || path_exists(path))
        return;
    for (size_t i = 0; i < rect_area(size); i++)
        pixels[i] &= ir_key_drops(key, pixels[i]) ? rgba8_make(255, 255, 255, 0) : UINT32_MAX;
    path_make_folder(setting_text(SETTING_TEXTURE_DUMP));
    png_write(path, pixels, size.right, size.bottom);
}

static texture_id load(uint64_t hash)
{
    char path[PATH_SIZE];
    struct texture_desc desc = {.format = FORMAT_ABGR8888, .mipmapped = true};
    rgba8 *pixels = path_of(path, SETTING_TEXTURE_PACK, hash)
                        ? png_read(path, &desc.width, &desc.height)
                        : NULL;
    if (!pixels)
        return 0;

    while (desc.width > TEXTURE_MAX_SIZE || desc.height > TEXTURE_MAX_SIZE) {
        struct rect half = {0, 0, texture_level_size(desc.width, 1),
                            texture_level_size(desc.height, 1)};
        uint8_t *bytes = (uint8_t *)pixels;
        mipmap_halve(desc.format, bytes, desc.width, desc.height, &(struct ir_key){0}, half, bytes);
        desc.width = half.right;
        desc.height = half.bottom;
    }
    texture_id id = texture_create(&desc);
    texture_write(id, 0, pixels, 0);
    free(pixels);
    return id;
}

/* --- Looking up --- */

static bool open_table(void)
{
    const char *pack = setting_text(SETTING_TEXTURE_PACK);
    char path[PATH_SIZE];
    if (pack[0] && !(path_in_folder(path, pack, ".") && path_exists(path)))
        log_once("texture_pack names %s, which is not a folder", pack);
    contents = calloc(TABLE_SIZE, sizeof *contents);
    return contents != NULL;
}

static texture_id find_replacement(const struct texture *texture, const struct ir_key *key)
{
    rgba8 *pixels = contents || open_table() ? decode(texture) : NULL;
    if (!pixels)
        return 0;
    uint64_t hash = hash_content(pixels, texture->desc.width, texture->desc.height);
    size_t at = hash % TABLE_SIZE;
    while (contents[at].is_known && contents[at].hash != hash)
        at = (at + 1) % TABLE_SIZE;

    if (!contents[at].is_known && content_count == MOST_CONTENTS) {
        log_once("textures after the first %d are neither dumped nor replaced", MOST_CONTENTS);
    } else if (!contents[at].is_known) {
        contents[at] = (struct content){hash, load(hash), true};
        content_count++;
        dump(hash, pixels, texture_level_bounds(texture, 0), key);
    }
    free(pixels);
    return contents[at].replacement;
}

struct texture *packs_look_up(struct texture *texture, struct ir_sampler *sampler)
{
    if (texture->linked)
        return texture;
    const struct texture *palette = texture_get(texture->palette);
    uint64_t palette_revision = palette ? palette->revision : 0;
    if (texture->pack.revision != texture->revision ||
        texture->pack.palette_revision != palette_revision) {
        texture->pack.revision = texture->revision;
        texture->pack.palette_revision = palette_revision;
        texture->pack.replacement = find_replacement(texture, &sampler->key);
    }
    struct texture *replacement = texture_get(texture->pack.replacement);
    if (!replacement)
        return texture;

    /* Editing does not keep a colour exact, so transparency stands in for the key. */
    if (sampler->key.mode != IR_KEY_OFF)
        sampler->key = (struct ir_key){IR_KEY_DROP_INSIDE, rgba8_make(0, 0, 0, 128), 0, 0};
    if (sampler->mip == IR_MIP_NONE && sampler->min == IR_LINEAR &&
        replacement->desc.width > texture->desc.width)
        sampler->mip = IR_MIP_LINEAR;
    return replacement;
}

void packs_close(void)
{
    if (!contents)
        return;
    for (size_t at = 0; at < TABLE_SIZE; at++)
        texture_destroy(contents[at].replacement);
    for (texture_id id = 0; (id = handle_next(&textures, id));)
        texture_get(id)->pack.revision = 0;
    free(contents);
    contents = NULL;
    content_count = 0;
}
