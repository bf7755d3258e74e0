/* Reads an INI file as Notepad, an Amiga or any editor saves it: UTF-8, UTF-16 or a legacy code
 * page, any line ends, spaces, quotes and trailing comments. It is our own because no packaged
 * parser builds for every platform or reads UTF-16. */
#pragma once

#include "core/base/util.h"

struct ini_entry {
    const char *origin;  /* "file:line", for messages. */
    const char *section; /* Empty before the first. */
    const char *key, *value;
};

/* Calls `take` for each entry, and logs lines that make no sense. False if there is no file. */
bool ini_read(const char *path, void (*take)(const struct ini_entry *entry));

/* The same for a file that is in memory. */
void ini_parse(const char *name, const void *bytes, size_t size,
               void (*take)(const struct ini_entry *entry));
