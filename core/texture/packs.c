#include "core/texture/packs.h"

#include <stdio.h>
#include <stdlib.h>

#include "core/base/budget.h"
#include "core/base/log.h"
#include "core/base/os/folder.h"
#include "core/base/os/path.h"
#include "core/pixels/pixels.h"
#include "core/pixels/png.h"
#include "core/pixels/texels.h"
#include "core/settings/settings.h"
#include "core/texture/replacements.h"

/* A film played through a texture has no end of contents. */
enum { MOST_DUMPS = 65536, TABLE_SIZE = 2 * MOST_DUMPS };

static struct dumps {
    uint64_t *hashes; /* Of what has been seen in this run of the device; 0 is an empty place. */
    int count;
    struct fixed_path folder;
} dumps;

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

/* --- Dumping --- */

static bool is_new_dump(uint64_t hash)
{
    if (!dumps.hashes)
        dumps.hashes = calloc(TABLE_SIZE, sizeof *dumps.hashes);
    if (!dumps.hashes)
        return false;
    size_t at = hash % TABLE_SIZE;
    while (dumps.hashes[at] && dumps.hashes[at] != hash)
        at = (at + 1) % TABLE_SIZE;
    if (dumps.hashes[at])
        return false;
    if (dumps.count == MOST_DUMPS) {
        log_once("textures after the first %d are not dumped", MOST_DUMPS);
        return false;
    }
    dumps.hashes[at] = hash;
    dumps.count++;
    return true;
}

static const char *dump_folder(void)
{
    return path_fix_folder(&dumps.folder, setting_text(SETTING_TEXTURE_DUMP));
}

static void dump(uint64_t hash, rgba8 *pixels, struct rect size, const struct ir_key *key)
{
    const char *folder = dump_folder();
    char name[32];
    char path[PATH_SIZE];
    snprintf(name, sizeof name, "%08x%08x.png", (unsigned)(hash >> 32), (unsigned)hash);
    if (!folder[0] || !is_new_dump(hash) || !path_in_folder(path, folder, name))
        return;
    /* In the pack itself, a new file would win over an artist's that has a longer name. */
    bool exists = file_describe(path).kind != FILE_MISSING;
    if (exists ? !png_is_cut_short(path)
               : replacements_find(hash) && replacements_come_from(folder))
        return;
    for (size_t i = 0; i < rect_area(size); i++)
        pixels[i] &= ir_key_drops(key, pixels[i]) ? rgba8_make(255, 255, 255, 0) : UINT32_MAX;
    path_make_folder(folder);
    png_write(path, pixels, size.right, size.bottom);
}

/* --- Looking up --- */

static uint32_t find_file(const struct texture *texture, const struct ir_key *key)
{
    rgba8 *pixels = decode(texture);
    if (!pixels) {
        log_error("out of memory to look a texture up in the pack");
        return 0;
    }
    uint64_t hash = hash_content(pixels, texture->desc.width, texture->desc.height);
    dump(hash, pixels, texture_level_bounds(texture, 0), key);
    free(pixels);
    return replacements_find(hash);
}

/* A name is a hash of every texel, which is too dear for a lightmap or a film. So a texture that
 * changes in every frame, and finds nothing, is looked up only now and then until it rests. One
 * that has found a file may be a slot that many pictures pass through, and is trusted for long. */
static void follow_content(struct texture *texture, const struct ir_key *key)
{
    enum { PATIENCE = 8, TRUST = 1024, CHANGES_BETWEEN_TRIES = 256 };
    const struct texture *palette = texture_get(texture->palette);
    uint64_t palette_revision = palette ? palette->revision : 0;
    __typeof__(texture->pack) *pack = &texture->pack;
    bool has_rested = !pack->revision || budget_frame() - pack->changed_in_frame > 1;
    if (pack->revision != texture->revision || pack->palette_revision != palette_revision) {
        pack->revision = texture->revision;
        pack->palette_revision = palette_revision;
        pack->changed_in_frame = budget_frame();
    } else if (!pack->is_put_off || !has_rested) {
        return;
    }

    pack->misses = has_rested ? min_int(pack->misses, 0) : pack->misses + 1;
    pack->is_put_off = pack->misses > PATIENCE && !setting_text(SETTING_TEXTURE_DUMP)[0];
    if (pack->misses == PATIENCE + CHANGES_BETWEEN_TRIES) {
        pack->misses = PATIENCE;
        pack->is_put_off = false;
    }
    pack->file = pack->is_put_off ? 0 : find_file(texture, key);
    if (pack->file)
        pack->misses = -TRUST;
}

static void forget_look_ups(void)
{
    for (texture_id id = 0; (id = handle_next(&textures, id));)
        texture_get(id)->pack.revision = 0;
}

struct texture *packs_look_up(struct texture *texture, struct ir_sampler *sampler)
{
    if (replacements_follow_setting(dump_folder()))
        forget_look_ups();
    if (texture->linked)
        return texture;
    follow_content(texture, &sampler->key);
    if (!texture->pack.file)
        return texture;

    /* Editing does not keep a colour exact, so transparency stands in for the key. */
    struct ir_key key = sampler->key;
    if (ir_key_drops_fragments(key.mode))
        key = (struct ir_key){IR_KEY_DROP_INSIDE, rgba8_make(0, 0, 0, 128), 0, 0};
    else if (key.mode != IR_KEY_OFF)
        key = (struct ir_key){key.mode, rgba8_make(0, 0, 0, 255), 0, 0};
    struct texture *replacement = replacements_get(texture->pack.file, texture->id, &key);
    if (!replacement)
        return texture;
    sampler->key = key;
    if (sampler->mip == IR_MIP_NONE && sampler->min == IR_LINEAR &&
        replacement->desc.width > texture->desc.width)
        sampler->mip = IR_MIP_LINEAR;
    return replacement;
}

void packs_close(void)
{
    replacements_close();
    forget_look_ups();
    free(dumps.hashes);
    dumps = (struct dumps){0};
}
