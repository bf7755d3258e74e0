/* What the command needs of POSIX and Windows' C library lacks. */
#pragma once

#include <stdbool.h>

/* mkdir(). False, with errno set, on failure. */
bool libc_make_folder(const char *path);

/* Whether a shell pattern matches a path, or a folder that it starts with. Windows knows only * and
 * ?, and ignores letter case. */
bool libc_pattern_matches(const char *pattern, const char *path);
