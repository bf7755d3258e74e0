#include "core/texture/replacements.h"

#include <stdlib.h>

#include "core/base/budget.h"
#include "core/base/log.h"
#include "core/base/os/folder.h"
#include "core/pixels/mipmap.h"
#include "core/pixels/png.h"
#include "core/settings/settings.h"
#include "core/texture/pack_index.h"

/* A game may destroy a texture and soon make it again, so some replacements wait for that. */
enum { ABANDONED_SHARE = 16 };

struct replacement {
    texture_id texture; /* 0 while it is not loaded. */
    texture_id user;    /* The program's texture that it last stood in for. */
    uint64_t used_in_frame;
    uint32_t next_loaded; /* A file's number, or 0. */
    bool is_broken;
};

static struct replacements {
    struct pack_index index;
    struct replacement *by_file; /* From 1. */
    uint32_t first_loaded;
} pack;

/* --- Giving memory back --- */

static bool is_abandoned(const struct replacement *replacement)
{
    return !texture_get(replacement->user);
}

static uint64_t idle_frames(const struct replacement *replacement)
{
    return budget_frame() - replacement->used_in_frame;
}

static uint64_t bytes_of(const struct replacement *replacement)
{
    return texture_bytes(texture_get(replacement->texture));
}

static void unload(uint32_t *link)
{
    struct replacement *replacement = &pack.by_file[*link];
    texture_destroy(replacement->texture);
    replacement->texture = 0;
    *link = replacement->next_loaded;
}

/* Of those that are abandoned, or else of those that are not in use. False if there is none. */
static bool unload_oldest(bool abandoned, uint64_t *bytes)
{
    uint32_t *oldest = NULL;
    for (uint32_t *link = &pack.first_loaded; *link; link = &pack.by_file[*link].next_loaded) {
        const struct replacement *candidate = &pack.by_file[*link];
        if ((abandoned ? is_abandoned(candidate) : idle_frames(candidate) > BUDGET_RECENT_FRAMES) &&
            (!oldest || candidate->used_in_frame <= pack.by_file[*oldest].used_in_frame))
            oldest = link;
    }
    if (oldest) {
        *bytes = bytes_of(&pack.by_file[*oldest]);
        unload(oldest);
    }
    return oldest != NULL;
}

static void make_room(uint64_t wanted)
{
    uint64_t abandoned = 0;
    for (uint32_t *link = &pack.first_loaded; *link;) {
        struct replacement *replacement = &pack.by_file[*link];
        if (is_abandoned(replacement) && idle_frames(replacement) >= BUDGET_SWEEP_FRAMES) {
            unload(link);
        } else {
            abandoned += is_abandoned(replacement) ? bytes_of(replacement) : 0;
            link = &replacement->next_loaded;
        }
    }
    uint64_t freed = 0;
    while ((abandoned > budget_bytes() / ABANDONED_SHARE || !budget_has_room(wanted)) &&
           unload_oldest(true, &freed))
        abandoned -= freed;
    while (!budget_has_room(wanted) && unload_oldest(false, &freed))
        continue;
}

void replacements_trim(void)
{
    make_room(0);
}

/* --- Loading --- */

static rgba8 *read_file(uint32_t file, struct texture_desc *desc)
{
    char path[PATH_SIZE];
    *desc = (struct texture_desc){.format = FORMAT_ABGR8888, .mipmapped = true};
    rgba8 *pixels = pack_index_path(&pack.index, file, path)
                        ? png_read(path, &desc->width, &desc->height)
                        : NULL;
    while (pixels && (desc->width > TEXTURE_MAX_SIZE || desc->height > TEXTURE_MAX_SIZE)) {
        struct rect half = {0, 0, texture_level_size(desc->width, 1),
                            texture_level_size(desc->height, 1)};
        uint8_t *bytes = (uint8_t *)pixels;
        mipmap_halve(desc->format, bytes, desc->width, desc->height, &(struct ir_key){0}, half,
                     bytes);
        desc->width = half.right;
        desc->height = half.bottom;
    }
    return pixels;
}

/* Each level takes the place of the one above, once that has been sent. */
static bool send(struct texture *texture, uint8_t *texels)
{
    for (int level = 0; level < texture->level_count; level++) {
        struct rect bounds = texture_level_bounds(texture, level);
        if (level > 0) {
            struct rect above = texture_level_bounds(texture, level - 1);
            mipmap_halve(texture->desc.format, texels, above.right, above.bottom, &texture->mip_key,
                         bounds, texels);
        }
        if (!texture_send(texture, level, texels, bounds))
            return false;
    }
    texture->needs_work = false;
    return true;
}

static struct texture *texture_for(uint32_t file, const struct texture_desc *desc)
{
    struct replacement *replacement = &pack.by_file[file];
    if (!replacement->texture) {
        replacement->texture = texture_create_replacement(desc);
        if (replacement->texture) {
            replacement->next_loaded = pack.first_loaded;
            pack.first_loaded = file;
        }
    }
    return texture_get(replacement->texture);
}

static void load(uint32_t file, const struct ir_key *key)
{
    struct texture_desc desc;
    rgba8 *pixels = read_file(file, &desc);
    struct texture *texture = pixels ? texture_for(file, &desc) : NULL;
    if (texture && (texture->desc.width != desc.width || texture->desc.height != desc.height)) {
        log_warning("a file of the texture pack has changed its size, and is skipped");
        texture = NULL;
    }
    pack.by_file[file].is_broken = !texture;
    if (texture) {
        if (key->mode != IR_KEY_OFF)
            texture->mip_key = *key;
        make_room(texture->slot.array ? 0 : texture_bytes(texture));
        texture_emit_draws(texture);
        if (texture->slot.array || texture_take_slot(texture, 1))
            send(texture, (uint8_t *)pixels);
    }
    free(pixels);
}

/* A key keeps its texels out of the smaller levels, so its first use makes them again. */
static bool is_ready(const struct texture *texture, const struct ir_key *key)
{
    return texture && !texture->needs_work &&
           (key->mode == IR_KEY_OFF || texture->mip_key.mode != IR_KEY_OFF);
}

struct texture *replacements_get(uint32_t file, texture_id user, const struct ir_key *key)
{
    struct replacement *replacement = &pack.by_file[file];
    replacement->user = user;
    replacement->used_in_frame = budget_frame();
    if (!is_ready(texture_get(replacement->texture), key) && !replacement->is_broken)
        load(file, key);
    struct texture *texture = texture_get(replacement->texture);
    return is_ready(texture, key) ? texture : NULL;
}

/* --- The pack --- */

bool replacements_follow_setting(const char *dump_folder)
{
    const char *folder = setting_text(SETTING_TEXTURE_PACK);
    if (strncmp(folder, pack.index.folder, PATH_SIZE - 1) == 0)
        return false;
    replacements_close();
    pack_index_read(&pack.index, folder, dump_folder);
    pack.by_file = calloc(pack.index.count + 1, sizeof *pack.by_file);
    if (!pack.by_file)
        log_error("out of memory for the texture pack");
    return true;
}

bool replacements_come_from(const char *folder)
{
    const char *root = pack.index.root.absolute;
    return strcmp(folder, root) == 0 || files_are_one(file_describe(folder), file_describe(root));
}

uint32_t replacements_find(uint64_t hash)
{
    return pack.by_file ? pack_index_find(&pack.index, hash) : 0;
}

void replacements_close(void)
{
    while (pack.first_loaded)
        unload(&pack.first_loaded);
    pack_index_free(&pack.index);
    free(pack.by_file);
    pack = (struct replacements){0};
}
