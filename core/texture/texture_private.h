/* The texture as the rest of core sees it. */
#pragma once

#include "core/texture/texture.h"
#include "core/texture/texture_pool.h"

struct texture {
    struct pool_slot slot; /* Its place on the GPU, once it has been drawn with. */
    bool needs_work;       /* It has no slot, has changes to send, or follows a surface. */
    bool is_replacement;   /* It has no `levels`, and replacements.c sends its texels. */
    texture_id id, palette;
    uint64_t batch_serial; /* The last batch that used it. */

    struct texture_desc desc;
    int level_count;
    uint32_t written_levels;
    uint32_t stale_levels; /* To be generated again. */
    struct ir_key mip_key; /* Texels that generation keeps out of its averages. */
    surface_id linked;
    uint64_t captured_revision;
    uint64_t revision; /* When its texels last changed, on a clock that all textures share. */
    struct {
        uint64_t revision, palette_revision; /* Of the content that was looked up. */
        uint32_t file;                       /* Of its replacement, or 0. */
        uint64_t changed_in_frame;
        int misses; /* Changes in quick succession since the last that found a file. */
        bool is_put_off;
    } pack;
    struct rect unsent[TEXTURE_MAX_LEVELS];
    uint8_t *levels[TEXTURE_MAX_LEVELS];
};

extern struct handle_table textures;

static inline struct texture *texture_get(texture_id id)
{
    return handle_get(&textures, id);
}

static inline struct rect texture_level_bounds(const struct texture *texture, int level)
{
    return (struct rect){0, 0, texture_level_size(texture->desc.width, level),
                         texture_level_size(texture->desc.height, level)};
}

/* The size of all its levels. */
size_t texture_bytes(const struct texture *texture);

/* 0 as texture_create(). */
texture_id texture_create_replacement(const struct texture_desc *desc);

/* Brings the generated levels up to date. */
void texture_generate_levels(struct texture *texture);

/* A key's colour must not be averaged into the generated levels, where it would show. */
void texture_respect_key(struct texture *texture, const struct ir_key *key);

/* Gives the texture a slot and sends its changes. False when there is no room. */
bool texture_make_ready(struct texture *texture);

/* Its two steps. `texels` is the whole level. */
bool texture_take_slot(struct texture *texture, int scale);
bool texture_send(const struct texture *texture, int level, const uint8_t *texels,
                  struct rect area);

/* Comes before a command that changes the texture. Commands overtake the open batch, so a batch
 * that uses the texture is written out first. */
void texture_emit_draws(const struct texture *texture);

/* Gives up its slot, after the draws that use it. */
void texture_evict(struct texture *texture);

void textures_evict_all(void);

/* Comes before a draw's textures are chosen. After a failure on the GPU, or when the arrays'
 * numbers are about to run out, it evicts them all, to be made again as draws need them. */
void textures_recover(void);

/* Shrinks the arrays that are mostly empty. `is_short` says that the budget is exceeded. */
void textures_trim(bool is_short);
