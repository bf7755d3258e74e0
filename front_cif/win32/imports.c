#include "front_cif/win32/imports.h"

#include <tlhelp32.h>
#include <wchar.h>

#include "core/base/util.h"

static void overwrite(uintptr_t *entry, any_function replacement)
{
    DWORD protection;
    /* The table may share its page with code that another thread is running. */
    if (!VirtualProtect(entry, sizeof *entry, PAGE_EXECUTE_READWRITE, &protection))
        return;
    *entry = (uintptr_t)replacement;
    VirtualProtect(entry, sizeof *entry, protection, &protection);
}

/* Entries are found by their value, since old linkers keep no names once they are bound. */
void imports_redirect(HMODULE module, const char *library, struct redirection redirection)
{
    uintptr_t real = (uintptr_t)GetProcAddress(GetModuleHandleA(library), redirection.name);
    uint8_t *base = (uint8_t *)module;
    const IMAGE_NT_HEADERS *headers = (void *)(base + ((IMAGE_DOS_HEADER *)module)->e_lfanew);
    DWORD table =
        headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress;
    if (!table)
        return;
    for (const IMAGE_IMPORT_DESCRIPTOR *from = (void *)(base + table); from->Name; from++) {
        for (uintptr_t *entry = (void *)(base + from->FirstThunk); *entry; entry++) {
            if (*entry == real)
                overwrite(entry, redirection.replacement);
        }
    }
}

static bool draws_for_us(const MODULEENTRY32W *module)
{
    static const char inside_this_module;
    return (uintptr_t)&inside_this_module - (uintptr_t)module->modBaseAddr < module->modBaseSize ||
           _wcsicmp(module->szModule, L"opengl32.dll") == 0 ||
           _wcsicmp(module->szModule, L"libgallium_wgl.dll") == 0;
}

/* It fails so while another thread loads or frees a module, as OpenGL's does. */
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

/* `folder` ends with its backslash. */
static bool is_under(const wchar_t *path, const wchar_t *folder)
{
    return _wcsnicmp(path, folder, wcslen(folder)) == 0;
}

void imports_redirect_in_game(const char *library, const struct redirection *redirections,
                              size_t count)
{
    wchar_t game[MAX_PATH] = {0};
    GetModuleFileNameW(NULL, game, MAX_PATH - 1);
    wchar_t *separator = wcsrchr(game, L'\\');
    HANDLE modules = separator ? list_modules() : INVALID_HANDLE_VALUE;
    if (modules == INVALID_HANDLE_VALUE)
        return;
    separator[1] = L'\0';

    /* A game at the top of a drive has Windows and its drivers under its folder. */
    wchar_t windows[MAX_PATH + 1] = {0};
    windows[min_int((int)GetWindowsDirectoryW(windows, MAX_PATH), MAX_PATH - 1)] = L'\\';

    MODULEENTRY32W module = {.dwSize = sizeof module};
    for (BOOL more = Module32FirstW(modules, &module); more;
         more = Module32NextW(modules, &module)) {
        if (!is_under(module.szExePath, game) || is_under(module.szExePath, windows) ||
            draws_for_us(&module))
            continue;
        for (size_t i = 0; i < count; i++)
            imports_redirect(module.hModule, library, redirections[i]);
    }
    CloseHandle(modules);
}
