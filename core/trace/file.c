#include "core/trace/file.h"

#include <errno.h>
#include <stdlib.h>

#include "core/base/os/output.h"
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

static bool make_absolute(char absolute[PATH_SIZE], const char *path)
{
    wchar_t wide[PATH_SIZE];
    wchar_t whole[PATH_SIZE];
    return path_to_wide(wide, path) && _wfullpath(whole, wide, PATH_SIZE) &&
           path_from_wide(absolute, whole);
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

static bool make_absolute(char absolute[PATH_SIZE], const char *path)
{
    char folder[PATH_SIZE];
    return path[0] != '/' && getcwd(folder, sizeof folder) &&
           path_in_folder(absolute, folder, path);
}
#endif

/* The program may change its working folder between two runs of the device. */
static struct trace_path {
    char given[PATH_SIZE], absolute[PATH_SIZE];
} chosen, last_opened;

void trace_file_choose(const char *path)
{
    if (strcmp(path, last_opened.given) == 0) {
        chosen = last_opened;
        return;
    }
    snprintf(chosen.given, PATH_SIZE, "%s", path);
    if (!make_absolute(chosen.absolute, path))
        snprintf(chosen.absolute, PATH_SIZE, "%s", path);
}

FILE *trace_file_open(bool *is_empty)
{
    bool keep = strcmp(chosen.given, last_opened.given) == 0 ||
                (was_begun_before_loading(chosen.given) && !last_opened.given[0]);
    output_reserve_streams();
    FILE *file = open_exclusively(chosen.absolute, keep);
    if (!file)
        return NULL;
    last_opened = chosen;
    *is_empty = !keep || (fseek(file, 0, SEEK_END) == 0 && ftell(file) == 0);
    return file;
}
