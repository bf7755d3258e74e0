#include "core/base/os/path.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <windows.h>

enum { SEPARATOR = '\\' };

bool path_to_wide(wchar_t wide[PATH_SIZE], const char *path)
{
    return MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, wide, PATH_SIZE) ||
           MultiByteToWideChar(CP_ACP, 0, path, -1, wide, PATH_SIZE);
}

bool path_from_wide(char path[PATH_SIZE], const wchar_t *wide)
{
    return WideCharToMultiByte(CP_UTF8, 0, wide, -1, path, PATH_SIZE, NULL, NULL);
}

FILE *path_open(const char *path, const char *mode)
{
    wchar_t wide_path[PATH_SIZE];
    wchar_t wide_mode[PATH_SIZE];
    bool fits = path_to_wide(wide_path, path) && path_to_wide(wide_mode, mode);
    return fits ? _wfopen(wide_path, wide_mode) : NULL;
}

static bool module_file(char path[PATH_SIZE], HMODULE module)
{
    wchar_t wide[PATH_SIZE];
    DWORD length = GetModuleFileNameW(module, wide, PATH_SIZE);
    return length > 0 && length < PATH_SIZE && path_from_wide(path, wide);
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

/* A game has no console. Our own command, which is not a DLL, has one. */
bool path_of_usual_log(char path[PATH_SIZE])
{
    char program[PATH_SIZE];
    return home_file(path) && program_file(program) && strcmp(path, program) != 0 &&
           path_beside_us(path, "triptych.log");
}

/* Two parts of a path must have one encoding, and ours is UTF-8. */
static bool find_beside_us(char path[PATH_SIZE], const char *given)
{
    wchar_t wide[PATH_SIZE];
    char relative[PATH_SIZE];
    return given[0] != '\\' && given[0] != '/' && !strchr(given, ':') &&
           path_to_wide(wide, given) && path_from_wide(relative, wide) &&
           path_beside_us(path, relative);
}

static bool make_absolute(char absolute[PATH_SIZE], const char *path)
{
    wchar_t wide[PATH_SIZE];
    wchar_t whole[PATH_SIZE];
    return path_to_wide(wide, path) && _wfullpath(whole, wide, PATH_SIZE) &&
           path_from_wide(absolute, whole);
}

static void make_folder(const char *path)
{
    wchar_t wide[PATH_SIZE];
    if (path_to_wide(wide, path))
        CreateDirectoryW(wide, NULL);
}
#else
#include <sys/stat.h>
#include <unistd.h>

enum { SEPARATOR = '/' };

FILE *path_open(const char *path, const char *mode)
{
    return fopen(path, mode);
}

#ifdef __APPLE__
#include <mach-o/dyld.h>

static bool program_file(char path[PATH_SIZE])
{
    return _NSGetExecutablePath(path, &(uint32_t){PATH_SIZE}) == 0;
}
#else
static bool program_file(char path[PATH_SIZE])
{
    ssize_t length = readlink("/proc/self/exe", path, PATH_SIZE - 1);
    path[length > 0 ? length : 0] = '\0';
    return length > 0;
}
#endif

static bool home_file(char path[PATH_SIZE])
{
    return program_file(path);
}

bool path_of_usual_log(char path[PATH_SIZE])
{
    path[0] = '\0';
    return false;
}

static bool find_beside_us(const char *path, const char *given)
{
    (void)path, (void)given;
    return false;
}

static bool make_absolute(char absolute[PATH_SIZE], const char *path)
{
    char folder[PATH_SIZE];
    return path[0] != '/' && getcwd(folder, sizeof folder) &&
           path_in_folder(absolute, folder, path);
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

bool path_of_user_cache(char path[PATH_SIZE])
{
#ifdef _WIN32
    wchar_t wide[PATH_SIZE];
    char local[PATH_SIZE];
    DWORD length = GetEnvironmentVariableW(L"LOCALAPPDATA", wide, PATH_SIZE);
    return length > 0 && length < PATH_SIZE && path_from_wide(local, wide) &&
           join(path, local, "", "triptych");
#else
#ifdef __APPLE__
    static const char below_home[] = "/Library/Caches";
#else
    static const char below_home[] = "/.cache";
#endif
    const char *cache = getenv("XDG_CACHE_HOME");
    if (cache && cache[0] == '/')
        return join(path, cache, "", "triptych");
    const char *home = getenv("HOME");
    return home && home[0] && join(path, home, below_home, "triptych");
#endif
}

bool path_in_folder(char path[PATH_SIZE], const char *folder, const char *file)
{
    return join(path, folder, "", file);
}

static const char *fix(struct fixed_path *path, const char *given, bool is_folder)
{
    if (strncmp(given, path->given, PATH_SIZE - 1) == 0)
        return path->absolute;
    snprintf(path->given, PATH_SIZE, "%s", given);
    if (!given[0] || !((is_folder && find_beside_us(path->absolute, given)) ||
                       make_absolute(path->absolute, given)))
        memcpy(path->absolute, path->given, PATH_SIZE);
    return path->absolute;
}

const char *path_fix_file(struct fixed_path *path, const char *given)
{
    return fix(path, given, false);
}

const char *path_fix_folder(struct fixed_path *path, const char *given)
{
    return fix(path, given, true);
}

void path_make_folder(const char *folder)
{
    char path[PATH_SIZE];
    if (!path_in_folder(path, folder, ""))
        return;
    for (char *end = path + 1; *end; end++) {
        if (strchr((const char[]){'/', SEPARATOR, '\0'}, *end)) {
            *end = '\0';
            make_folder(path);
            *end = SEPARATOR;
        }
    }
}
