#include "core/trace/file.h"

#include <errno.h>
#include <stdlib.h>

#include "core/base/os/path.h"

#ifdef _WIN32
#include <share.h>
#include <windows.h>

/* Games unload and reload the DLL, which forgets its variables. A named object that is never closed
 * lasts as long as the process does. */
static bool was_begun_before_loading(const char *path)
{
    char name[64];
    snprintf(name, sizeof name, "triptych-trace-%lx-%lx", GetCurrentProcessId(),
             (unsigned long)hash_bytes(path, strlen(path)));
    HANDLE mark = CreateEventA(NULL, FALSE, FALSE, name);
    bool existed = mark && GetLastError() == ERROR_ALREADY_EXISTS;
    if (existed)
        CloseHandle(mark);
    return existed;
}

static FILE *open_exclusively(const char *path, bool keep)
{
    wchar_t wide[PATH_SIZE];
    return path_to_wide(wide, path) ? _wfsopen(wide, keep ? L"ab" : L"wb", _SH_DENYWR) : NULL;
}

static char *absolute_path(const char *path)
{
    wchar_t wide[PATH_SIZE];
    wchar_t whole[PATH_SIZE];
    char absolute[PATH_SIZE];
    bool fits = path_to_wide(wide, path) && _wfullpath(whole, wide, PATH_SIZE) &&
                path_from_wide(absolute, whole);
    return fits ? _strdup(absolute) : NULL;
}
#else
#include <unistd.h>

static bool was_begun_before_loading(const char *path)
{
    (void)path; /* The library is never unloaded. */
    return false;
}

/* A file system without locks and a pipe, which cannot be emptied, are both good enough. */
static FILE *open_exclusively(const char *path, bool keep)
{
    FILE *file = fopen(path, "abe");
    if (!file)
        return NULL;
    int error = 0;
    rewind(file);
    if (lockf(fileno(file), F_TLOCK, 0) != 0 && (errno == EACCES || errno == EAGAIN))
        error = EBUSY;
    else if (!keep && ftruncate(fileno(file), 0) != 0 && errno != EINVAL)
        error = errno;
    if (!error)
        return file;
    fclose(file);
    errno = error;
    return NULL;
}

static char *absolute_path(const char *path)
{
    return realpath(path, NULL);
}
#endif

/* The program may change its working folder between two runs of the device. */
static char last_given[PATH_SIZE], last_absolute[PATH_SIZE];

static void remember(const char *path)
{
    char *absolute = absolute_path(path);
    bool fits = absolute && strlen(absolute) < PATH_SIZE;
    snprintf(last_given, PATH_SIZE, "%s", path);
    snprintf(last_absolute, PATH_SIZE, "%s", fits ? absolute : path);
    free(absolute);
}

FILE *trace_file_open(const char *path, bool *is_empty)
{
    bool is_last = strcmp(path, last_given) == 0;
    bool keep = is_last || (was_begun_before_loading(path) && !last_given[0]);
    FILE *file = open_exclusively(is_last ? last_absolute : path, keep);
    if (!file)
        return NULL;
    if (!is_last)
        remember(path);
    *is_empty = !keep || (fseek(file, 0, SEEK_END) == 0 && ftell(file) == 0);
    return file;
}
