#include "core/base/os/output.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "core/base/os/folder.h"
#include "core/base/os/path.h"
#include "core/base/os/signals.h"

#ifdef _WIN32
#include <windows.h>

/* The streams are handles there, and a new file does not become one. */
void output_reserve_streams(void)
{
}

static bool find_real_path(char real[PATH_SIZE], const char *path)
{
    return snprintf(real, PATH_SIZE, "%s", path) < PATH_SIZE;
}

static bool put_in_place(const char *draft, const char *path)
{
    wchar_t from[PATH_SIZE];
    wchar_t to[PATH_SIZE];
    errno = EACCES;
    return path_to_wide(from, draft) && path_to_wide(to, path) &&
           MoveFileExW(from, to, MOVEFILE_REPLACE_EXISTING);
}

static void discard(const char *draft)
{
    wchar_t wide[PATH_SIZE];
    if (path_to_wide(wide, draft))
        DeleteFileW(wide);
}
#else
#include <fcntl.h>
#include <sys/stat.h>

void output_reserve_streams(void)
{
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
        if (fcntl(stream, F_GETFD) >= 0)
            continue;
        int filler = open("/dev/null", (stream == STDIN_FILENO ? O_WRONLY : O_RDONLY) | O_CLOEXEC);
        if (filler > STDERR_FILENO)
            close(filler); /* Another thread was quicker. */
    }
}

/* A link stays a link, and the file behind it is replaced. */
static bool find_real_path(char real[PATH_SIZE], const char *path)
{
    char *resolved = realpath(path, NULL);
    bool fits = snprintf(real, PATH_SIZE, "%s", resolved ? resolved : path) < PATH_SIZE;
    free(resolved);
    return fits;
}

static bool put_in_place(const char *draft, const char *path)
{
    struct stat old;
    if (stat(path, &old) == 0 && (access(path, W_OK) != 0 || chmod(draft, old.st_mode & 0777) != 0))
        return false;
    return rename(draft, path) == 0;
}

static void discard(const char *draft)
{
    unlink(draft);
}
#endif

static bool write_in_place(const char *path, const void *bytes, size_t size)
{
    FILE *file = path_open(path, "wb");
    if (!file)
        return false;
    struct held_signals held = signals_hold();
    int error = fwrite(bytes, 1, size, file) == size ? 0 : errno;
    if (fclose(file) != 0 && !error)
        error = errno;
    signals_release(&held);
    errno = error;
    return !error;
}

bool output_write_file(const char *path, const void *bytes, size_t size)
{
    output_reserve_streams();
    enum file_kind kind = file_describe(path).kind;
    if (kind == FILE_SPECIAL || kind == FILE_FOLDER)
        return write_in_place(path, bytes, size);

    char real[PATH_SIZE];
    char draft[PATH_SIZE];
    if (!find_real_path(real, path) ||
        snprintf(draft, sizeof draft, "%s.%ld.part", real, (long)getpid()) >= PATH_SIZE) {
        errno = ENAMETOOLONG;
        return false;
    }
    if (write_in_place(draft, bytes, size) && put_in_place(draft, real))
        return true;
    int error = errno;
    discard(draft);
    errno = error;
    return false;
}
