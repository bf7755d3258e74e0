/* The files of a texture pack, by the hash in their names. */
#pragma once

#include "core/base/buffer.h"
#include "core/base/os/path.h"

struct pack_file {
    uint64_t hash;
    uint32_t name; /* Where it starts in the index's names. */
    uint32_t depth;
};

/* Zeros make an empty index. */
struct pack_index {
    char folder[PATH_SIZE]; /* As the setting gave it. */
    struct fixed_path root;
    struct buffer files; /* In the order of their hashes, one for each. */
    struct buffer names; /* Paths from the folder, each ending in a NUL. */
    size_t count, name_bytes;
};

/* Searches the folder and those inside it, apart from `dump_folder`, and logs one line about it. */
void pack_index_read(struct pack_index *index, const char *folder, const char *dump_folder);

void pack_index_free(struct pack_index *index);

/* The file's position, from 1, or 0 if the pack has none. */
uint32_t pack_index_find(const struct pack_index *index, uint64_t hash);

bool pack_index_path(const struct pack_index *index, uint32_t position, char path[PATH_SIZE]);
