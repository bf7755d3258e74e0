/* What is in a folder, and what a name stands for. Links are followed. */
#pragma once

#include "core/base/util.h"

enum file_kind { FILE_MISSING, FILE_ORDINARY, FILE_FOLDER, FILE_SPECIAL };

struct file_info {
    enum file_kind kind;
    uint64_t volume, number; /* The number is 0 where the file system has none. */
};

struct file_info file_describe(const char *path);

/* Whatever their names. */
static inline bool files_are_one(struct file_info a, struct file_info b)
{
    return a.number && a.number == b.number && a.volume == b.volume;
}

typedef void folder_visitor(const char *name, enum file_kind kind, void *user);

/* Visits the entries in no order, leaving out those whose names start with a dot. False if the
 * folder cannot be read. */
bool folder_list(const char *folder, folder_visitor *visit, void *user);
