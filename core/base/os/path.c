#include "core/base/os/path.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#ifdef _WIN32
#include <windows.h>

enum { SEPARATOR = '\\' };

static bool module_file(char path[PATH_SIZE], HMODULE module)
{
    DWORD length = GetModuleFileNameA(module, path, PATH_SIZE);
    return length > 0 && length < PATH_SIZE;
}

static bool program_file(char path[PATH_SIZE])
{
    return module_file(path, NULL);
}

static bool home_file(char path[PATH_SIZE])
{
    static const char inside_this_module;
    HMODULE module = NULL;
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS |
                           GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                       &inside_this_module, &module);
    return module_file(path, module);
}

static bool is_beside_us(const char *path)
{
    return path[0] != '\\' && path[0] != '/' && !strchr(path, ':');
}

static void make_folder(const char *path)
{
    CreateDirectoryA(path, NULL);
}
#else
#include <unistd.h>

enum { SEPARATOR = '/' };

static bool program_file(char path[PATH_SIZE])
{
    ssize_t length = readlink("/proc/self/exe", path, PATH_SIZE - 1);
    path[length > 0 ? length : 0] = '\0';
    return length > 0;
}

static bool home_file(char path[PATH_SIZE])
{
    return program_file(path);
}

static bool is_beside_us(const char *path)
{
    (void)path;
    return false;
}

static void make_folder(const char *path)
{
    mkdir(path, 0777);
}
#endif

static bool join(char path[PATH_SIZE], const char *folder, const char *middle, const char *file)
{
    int length = snprintf(path, PATH_SIZE, "%s%s%c%s", folder, middle, SEPARATOR, file);
    return length > 0 && length < PATH_SIZE;
}

void path_of_program_name(char name[PATH_SIZE])
{
    char path[PATH_SIZE];
    const char *separator = program_file(path) ? strrchr(path, SEPARATOR) : NULL;
    snprintf(name, PATH_SIZE, "%s", separator ? separator + 1 : "");
}

bool path_beside_us(char path[PATH_SIZE], const char *file)
{
    char folder[PATH_SIZE];
    char *separator = home_file(folder) ? strrchr(folder, SEPARATOR) : NULL;
    if (!separator)
        return false;
    *separator = '\0';
    return join(path, folder, "", file);
}

bool path_in_user_config(char path[PATH_SIZE], const char *file)
{
    const char *config = getenv("XDG_CONFIG_HOME");
    if (config && config[0])
        return join(path, config, "/triptych", file);
    const char *home = getenv("HOME");
    return home && join(path, home, "/.config/triptych", file);
}

bool path_in_folder(char path[PATH_SIZE], const char *folder, const char *file)
{
    char beside[PATH_SIZE];
    return join(path, is_beside_us(folder) && path_beside_us(beside, folder) ? beside : folder, "",
                file);
}

void path_make_folder(const char *folder)
{
    char path[PATH_SIZE];
    if (path_in_folder(path, folder, ""))
        make_folder(path);
}

bool path_exists(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0;
}
