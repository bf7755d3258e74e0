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
#endif

static struct fixed_path chosen, last_opened;

void trace_file_choose(const char *path)
{
    chosen = last_opened;
    path_fix_file(&chosen, path);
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
