/* What the commands need of POSIX, and Windows' C library lacks. */
#pragma once

#include <stdbool.h>

/* Makes a folder if it is missing, and those above it. False, with errno set, on failure. */
bool make_folders(const char *path);

/* Whether a shell pattern matches a path, or a folder that it starts with. Windows knows only * and
 * ?, and ignores letter case. */
bool pattern_matches(const char *pattern, const char *path);
