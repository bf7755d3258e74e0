#include "core/texture/pack_index.h"

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

#include "core/base/log.h"
#include "core/base/os/folder.h"

/* A setting that names the root of a disk by mistake must not stall the game. */
enum { MOST_FOLDERS = 4096, MOST_FILES = 1 << 20, HASH_DIGITS = 16, EXAMPLE_SIZE = 120 };

enum reason { NOT_PNG, NO_HASH, REPEATED, UNREADABLE, NO_ROOM, REASON_COUNT };

static const char *const reasons[REASON_COUNT] = {
    [NOT_PNG] = "not PNG",
    [NO_HASH] = "not named by 16 hexadecimal digits",
    [REPEATED] = "named by the same hash as another",
    [UNREADABLE] = "not readable",
    [NO_ROOM] = "beyond the limits",
};

struct folder {
    struct file_info info;
    uint32_t name, depth;
};

struct search {
    struct pack_index *index;
    struct file_info dump_folder;
    struct buffer folders; /* Those that have been found, in the order in which they are listed. */
    size_t folder_count;
    struct folder current;
    struct {
        unsigned count;
        char example[EXAMPLE_SIZE];
    } passed_over[REASON_COUNT];
};

static const char *name_at(const struct pack_index *index, uint32_t offset)
{
    return (const char *)index->names.data + offset;
}

/* The example is the first in the alphabet, so that the line is the same on every system. */
static void pass_over(struct search *search, enum reason reason, const char *name)
{
    char *example = search->passed_over[reason].example;
    if (search->passed_over[reason].count++ == 0 || strcmp(name, example) < 0)
        snprintf(example, EXAMPLE_SIZE, "%.*s", EXAMPLE_SIZE - 1, name);
}

static bool keep_name(struct pack_index *index, const char *name, uint32_t *offset)
{
    size_t size = strlen(name) + 1;
    char *names = buffer_reserve(&index->names, index->name_bytes + size);
    if (!names)
        return false;
    *offset = (uint32_t)index->name_bytes;
    memcpy(names + *offset, name, size);
    index->name_bytes += size;
    return true;
}

/* A link may lead to a folder that has been seen. */
static bool is_new_folder(const struct search *search, struct file_info info)
{
    const struct folder *folders = search->folders.data;
    for (size_t i = 0; i < search->folder_count; i++) {
        if (files_are_one(info, folders[i].info))
            return false;
    }
    return search->folder_count == 0 || !files_are_one(info, search->dump_folder);
}

static bool add_folder(struct search *search, const char *name)
{
    char path[PATH_SIZE];
    if (search->folder_count == MOST_FOLDERS ||
        !path_in_folder(path, search->index->root.absolute, name))
        return false;
    struct folder folder = {file_describe(path), .depth = search->current.depth + 1};
    if (!is_new_folder(search, folder.info))
        return true;
    struct folder *folders =
        buffer_reserve(&search->folders, (search->folder_count + 1) * sizeof folder);
    if (!folders || !keep_name(search->index, name, &folder.name))
        return false;
    folders[search->folder_count++] = folder;
    return true;
}

static bool add_file(struct search *search, const char *name, uint64_t hash)
{
    struct pack_index *index = search->index;
    struct pack_file file = {hash, .depth = search->current.depth};
    struct pack_file *files = index->count < MOST_FILES
                                  ? buffer_reserve(&index->files, (index->count + 1) * sizeof file)
                                  : NULL;
    if (!files || !keep_name(index, name, &file.name))
        return false;
    files[index->count++] = file;
    return true;
}

static bool has_png_extension(const char *name)
{
    const char *dot = strrchr(name, '.');
    return dot && strcasecmp(dot, ".png") == 0;
}

/* More digits would be another program's kind of hash. */
static bool starts_with_hash(const char *name)
{
    int digits = 0;
    while (isxdigit((unsigned char)name[digits]))
        digits++;
    return digits == HASH_DIGITS;
}

static void visit(const char *entry, enum file_kind kind, void *user)
{
    struct search *search = user;
    const char *folder = name_at(search->index, search->current.name);
    char name[PATH_SIZE];
    bool fits =
        snprintf(name, sizeof name, "%s%s%s", folder, *folder ? "/" : "", entry) < PATH_SIZE;
    if (kind == FILE_MISSING || kind == FILE_SPECIAL)
        pass_over(search, UNREADABLE, name);
    else if (kind == FILE_ORDINARY && !has_png_extension(entry))
        pass_over(search, NOT_PNG, name);
    else if (kind == FILE_ORDINARY && !starts_with_hash(entry))
        pass_over(search, NO_HASH, name);
    else if (!fits || !(kind == FILE_FOLDER ? add_folder(search, name)
                                            : add_file(search, name, strtoull(entry, NULL, 16))))
        pass_over(search, NO_ROOM, name);
}

/* False if the pack's own folder cannot be listed. */
static bool list_folders(struct search *search)
{
    if (!add_folder(search, ""))
        return false;
    for (size_t i = 0; i < search->folder_count; i++) {
        char path[PATH_SIZE];
        search->current = ((const struct folder *)search->folders.data)[i];
        path_in_folder(path, search->index->root.absolute,
                       name_at(search->index, search->current.name));
        if (folder_list(path, visit, search))
            continue;
        if (i == 0)
            return false;
        pass_over(search, UNREADABLE, name_at(search->index, search->current.name));
    }
    return true;
}

static int compare_hashes(const void *a, const void *b)
{
    uint64_t first = ((const struct pack_file *)a)->hash;
    uint64_t second = ((const struct pack_file *)b)->hash;
    return (first > second) - (first < second);
}

/* The nearest to the top, then the shortest, then the last in the alphabet, which is the one in
 * lower case. So the plain name that a dump gives always wins. */
static bool wins_over(const struct pack_index *index, struct pack_file a, struct pack_file b)
{
    const char *first = name_at(index, a.name);
    const char *second = name_at(index, b.name);
    if (a.depth != b.depth)
        return a.depth < b.depth;
    if (strlen(first) != strlen(second))
        return strlen(first) < strlen(second);
    return strcmp(first, second) > 0;
}

static void keep_one_for_each_hash(struct search *search)
{
    struct pack_index *index = search->index;
    struct pack_file *files = index->files.data;
    if (!index->count)
        return;
    qsort(files, index->count, sizeof *files, compare_hashes);
    size_t last = 0;
    for (size_t i = 1; i < index->count; i++) {
        if (files[i].hash != files[last].hash) {
            files[++last] = files[i];
        } else if (wins_over(index, files[i], files[last])) {
            pass_over(search, REPEATED, name_at(index, files[last].name));
            files[last] = files[i];
        } else {
            pass_over(search, REPEATED, name_at(index, files[i].name));
        }
    }
    index->count = last + 1;
}

static void report(const struct search *search)
{
    char passed_over[REASON_COUNT * 2 * EXAMPLE_SIZE] = "";
    for (int reason = 0; reason < REASON_COUNT; reason++) {
        size_t used = strlen(passed_over);
        unsigned count = search->passed_over[reason].count;
        if (count) {
            snprintf(passed_over + used, sizeof passed_over - used, "%s %u %s (%s%s)",
                     used ? "," : "; passed over:", count, reasons[reason],
                     search->passed_over[reason].example, count > 1 ? ", ..." : "");
        }
    }
    size_t count = search->index->count;
    log_at(passed_over[0] || !count ? TP_LOG_WARNING : TP_LOG_INFO,
           "the texture pack %s has %lu replacement%s%s", search->index->folder,
           (unsigned long)count, count == 1 ? "" : "s", passed_over);
}

void pack_index_read(struct pack_index *index, const char *folder, const char *dump_folder)
{
    pack_index_free(index);
    snprintf(index->folder, sizeof index->folder, "%s", folder);
    if (!folder[0])
        return;

    path_fix_folder(&index->root, folder);
    struct search search = {.index = index, .dump_folder = file_describe(dump_folder)};
    if (list_folders(&search)) {
        keep_one_for_each_hash(&search);
        report(&search);
    } else {
        log_once("texture_pack names %s, which is not a folder", folder);
    }
    buffer_free(&search.folders);
}

void pack_index_free(struct pack_index *index)
{
    buffer_free(&index->files);
    buffer_free(&index->names);
    *index = (struct pack_index){0};
}

uint32_t pack_index_find(const struct pack_index *index, uint64_t hash)
{
    const struct pack_file *files = index->files.data;
    const struct pack_file *found = index->count
                                        ? bsearch(&(struct pack_file){.hash = hash}, files,
                                                  index->count, sizeof *files, compare_hashes)
                                        : NULL;
    return found ? (uint32_t)(found - files) + 1 : 0;
}

bool pack_index_path(const struct pack_index *index, uint32_t position, char path[PATH_SIZE])
{
    const struct pack_file *files = index->files.data;
    return path_in_folder(path, index->root.absolute, name_at(index, files[position - 1].name));
}
