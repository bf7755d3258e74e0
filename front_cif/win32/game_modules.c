#include "front_cif/win32/game_modules.h"

#include <stdatomic.h>
#include <tlhelp32.h>
#include <wchar.h>

static const wchar_t *const film_players[] = {L"mciavi32.dll", L"msvfw32.dll"};
static const wchar_t *const drivers[] = {L"opengl32.dll", L"libgallium_wgl.dll"};

static const struct redirection *const *_Atomic chosen_lists;

static bool is_among(const wchar_t *name, const wchar_t *const *names, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (_wcsicmp(name, names[i]) == 0)
            return true;
    }
    return false;
}

/* `folder` ends with its backslash. */
static bool is_under(const wchar_t *path, const wchar_t *folder)
{
    return _wcsnicmp(path, folder, wcslen(folder)) == 0;
}

/* Gives the file's name within the path, or NULL. */
static wchar_t *path_of(HMODULE module, wchar_t path[MAX_PATH])
{
    path[GetModuleFileNameW(module, path, MAX_PATH - 1)] = L'\0';
    wchar_t *separator = wcsrchr(path, L'\\');
    return separator ? separator + 1 : NULL;
}

static HMODULE module_at(const void *address)
{
    HMODULE module = NULL;
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS |
                           GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                       address, &module);
    return module;
}

static bool is_the_games(HMODULE module)
{
    wchar_t path[MAX_PATH];
    wchar_t game[MAX_PATH];
    const wchar_t *name = module ? path_of(module, path) : NULL;
    wchar_t *game_name = path_of(NULL, game);
    HMODULE ours = module_at(&chosen_lists);
    if (!name || !game_name || module == ours || is_among(name, drivers, COUNT_OF(drivers)))
        return false;
    *game_name = L'\0';

    /* A game at the top of a drive has Windows and its drivers under its folder. */
    wchar_t windows[MAX_PATH + 1] = {0};
    windows[min_int((int)GetWindowsDirectoryW(windows, MAX_PATH), MAX_PATH - 1)] = L'\\';
    return (is_under(path, game) && !is_under(path, windows)) ||
           is_among(name, film_players, COUNT_OF(film_players));
}

bool game_modules_hold(const void *address)
{
    return is_the_games(module_at(address));
}

/* Windows gives ERROR_BAD_LENGTH while another thread loads or frees a module, as OpenGL's does. */
static HANDLE list_modules(void)
{
    enum { MOST_TRIES = 100 };
    HANDLE modules = INVALID_HANDLE_VALUE;
    for (int tries = 0; tries < MOST_TRIES; tries++) {
        modules = CreateToolhelp32Snapshot(TH32CS_SNAPMODULE, 0);
        if (modules != INVALID_HANDLE_VALUE || GetLastError() != ERROR_BAD_LENGTH)
            break;
    }
    return modules;
}

/* --- Modules that come later, and functions that are looked up --- */

/* A module brings those that it imports, so all are gone through again. */
static HMODULE redirected(HMODULE module)
{
    DWORD error = GetLastError();
    if (is_the_games(module))
        game_modules_redirect(chosen_lists);
    SetLastError(error);
    return module;
}

static HMODULE WINAPI load_library_a(const char *name)
{
    return redirected(LoadLibraryA(name));
}

static HMODULE WINAPI load_library_w(const wchar_t *name)
{
    return redirected(LoadLibraryW(name));
}

static HMODULE WINAPI load_library_ex_a(const char *name, HANDLE file, DWORD flags)
{
    return redirected(LoadLibraryExA(name, file, flags));
}

static HMODULE WINAPI load_library_ex_w(const wchar_t *name, HANDLE file, DWORD flags)
{
    return redirected(LoadLibraryExW(name, file, flags));
}

/* MCI would load the player itself, and may play a whole film before it returns. */
static void load_film_players(void)
{
    static atomic_flag are_loaded = ATOMIC_FLAG_INIT;
    if (atomic_flag_test_and_set(&are_loaded))
        return;
    for (size_t i = 0; i < COUNT_OF(film_players); i++)
        load_library_w(film_players[i]);
}

static MCIERROR WINAPI mci_send_command_a(MCIDEVICEID device, UINT command, DWORD_PTR flags,
                                          DWORD_PTR arguments)
{
    load_film_players();
    return mciSendCommandA(device, command, flags, arguments);
}

static MCIERROR WINAPI mci_send_command_w(MCIDEVICEID device, UINT command, DWORD_PTR flags,
                                          DWORD_PTR arguments)
{
    load_film_players();
    return mciSendCommandW(device, command, flags, arguments);
}

static MCIERROR WINAPI mci_send_string_a(const char *command, char *answer, UINT size, HWND window)
{
    load_film_players();
    return mciSendStringA(command, answer, size, window);
}

static MCIERROR WINAPI mci_send_string_w(const wchar_t *command, wchar_t *answer, UINT size,
                                         HWND window)
{
    load_film_players();
    return mciSendStringW(command, answer, size, window);
}

static FARPROC WINAPI get_proc_address(HMODULE module, const char *name);

static const struct redirection own_list[] = {
    REDIRECT("kernel32", GetProcAddress, get_proc_address),
    REDIRECT("kernel32", LoadLibraryA, load_library_a),
    REDIRECT("kernel32", LoadLibraryW, load_library_w),
    REDIRECT("kernel32", LoadLibraryExA, load_library_ex_a),
    REDIRECT("kernel32", LoadLibraryExW, load_library_ex_w),
    REDIRECT("winmm", mciSendCommandA, mci_send_command_a),
    REDIRECT("winmm", mciSendCommandW, mci_send_command_w),
    REDIRECT("winmm", mciSendStringA, mci_send_string_a),
    REDIRECT("winmm", mciSendStringW, mci_send_string_w),
    {0},
};

static any_function find_in(const struct redirection *list, HMODULE module, const char *name)
{
    while (list->name &&
           (strcmp(list->name, name) != 0 || GetModuleHandleA(list->library) != module))
        list++;
    return list->replacement;
}

static FARPROC WINAPI get_proc_address(HMODULE module, const char *name)
{
    FARPROC real = GetProcAddress(module, name);
    if (!real || IS_INTRESOURCE(name))
        return real;
    any_function ours = find_in(own_list, module, name);
    for (const struct redirection *const *list = chosen_lists; *list && !ours; list++)
        ours = find_in(*list, module, name);
    return ours ? (FARPROC)ours : real;
}

void game_modules_redirect(const struct redirection *const *lists)
{
    chosen_lists = lists;
    HANDLE modules = list_modules();
    if (modules == INVALID_HANDLE_VALUE)
        return;
    MODULEENTRY32W module = {.dwSize = sizeof module};
    for (BOOL more = Module32FirstW(modules, &module); more;
         more = Module32NextW(modules, &module)) {
        if (!is_the_games(module.hModule))
            continue;
        imports_redirect(module.hModule, own_list);
        for (const struct redirection *const *list = lists; *list; list++)
            imports_redirect(module.hModule, *list);
    }
    CloseHandle(modules);
}
