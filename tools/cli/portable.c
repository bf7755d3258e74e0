#include "tools/cli/portable.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <direct.h>
#include <shlwapi.h>
#include <stdio.h>

#define SEPARATORS "/\\"

static bool make_folder(const char *path)
{
    return _mkdir(path) == 0;
}

bool pattern_matches(const char *pattern, const char *path)
{
    char inside[MAX_PATH];
    snprintf(inside, sizeof inside, "%s/*", pattern);
    return PathMatchSpecA(path, pattern) || PathMatchSpecA(path, inside);
}
#else
#include <fnmatch.h>
#include <sys/stat.h>

#define SEPARATORS "/"

static bool make_folder(const char *path)
{
    return mkdir(path, 0777) == 0;
}

bool pattern_matches(const char *pattern, const char *path)
{
    return fnmatch(pattern, path, FNM_LEADING_DIR) == 0;
}
#endif

/* A failure above the last folder shows when that one is made. */
bool make_folders(const char *path)
{
    for (const char *end = path; (end = strpbrk(end, SEPARATORS)); end++) {
        char *above = strdup(path);
        if (above) {
            above[end - path] = '\0';
            make_folder(above);
        }
        free(above);
    }
    return make_folder(path) || errno == EEXIST;
}
