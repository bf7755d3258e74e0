#include "core/base/os/libc.h"

#ifdef _WIN32
#include <direct.h>
#include <shlwapi.h>
#include <stdio.h>

bool libc_make_folder(const char *path)
{
    return _mkdir(path) == 0;
}

bool libc_pattern_matches(const char *pattern, const char *path)
{
    char inside[MAX_PATH];
    snprintf(inside, sizeof inside, "%s/*", pattern);
    return PathMatchSpecA(path, pattern) || PathMatchSpecA(path, inside);
}
#else
#include <fnmatch.h>
#include <sys/stat.h>

bool libc_make_folder(const char *path)
{
    return mkdir(path, 0777) == 0;
}

bool libc_pattern_matches(const char *pattern, const char *path)
{
    return fnmatch(pattern, path, FNM_LEADING_DIR) == 0;
}
#endif
