/* The textures that are read from a pack's files. They are a cache: core keeps no copy of their
 * texels, and reads the file again for one that has left the GPU. */
#pragma once

#include "core/texture/texture_private.h"

/* Makes the `texture_pack` setting's folder the pack, apart from the dumps. True if it was another,
 * whose files' numbers are now void. */
bool replacements_follow_setting(const char *dump_folder);

bool replacements_come_from(const char *folder);

/* The number of the file for this hash, or 0. */
uint32_t replacements_find(uint64_t hash);

/* The file's texture, ready to draw with, for the texture `user`. NULL if it cannot be had. */
struct texture *replacements_get(uint32_t file, texture_id user, const struct ir_key *key);

/* Drops those that are no longer worth their memory. */
void replacements_trim(void);

void replacements_close(void);
