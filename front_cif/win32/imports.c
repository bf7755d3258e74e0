#include "front_cif/win32/imports.h"

static void overwrite(uintptr_t *entry, any_function replacement)
{
    DWORD protection;
    /* The table may share its page with code that another thread is running. */
    if (*entry == (uintptr_t)replacement ||
        !VirtualProtect(entry, sizeof *entry, PAGE_EXECUTE_READWRITE, &protection))
        return;
    *entry = (uintptr_t)replacement;
    VirtualProtect(entry, sizeof *entry, protection, &protection);
}

static const IMAGE_OPTIONAL_HEADER *header_of(const uint8_t *base)
{
    const IMAGE_DOS_HEADER *stub = (const void *)base;
    return &((const IMAGE_NT_HEADERS *)(base + stub->e_lfanew))->OptionalHeader;
}

/* Empty for an import by number, and where the linker kept no names. */
static const char *name_of_import(const uint8_t *base, const IMAGE_IMPORT_DESCRIPTOR *from,
                                  size_t index)
{
    DWORD size = header_of(base)->SizeOfImage;
    if (!from->OriginalFirstThunk || from->OriginalFirstThunk >= size)
        return "";
    uintptr_t place = ((const uintptr_t *)(base + from->OriginalFirstThunk))[index];
    return place < size ? (const char *)((const IMAGE_IMPORT_BY_NAME *)(base + place))->Name : "";
}

/* An entry is known by its value or by its name: old linkers keep no names, and Windows'
 * compatibility modes change the values. */
static void redirect_one(uint8_t *base, DWORD table, const struct redirection *redirection)
{
    HMODULE library = GetModuleHandleA(redirection->library);
    if (!library)
        return;
    uintptr_t real = (uintptr_t)GetProcAddress(library, redirection->name);
    for (const IMAGE_IMPORT_DESCRIPTOR *from = (void *)(base + table); from->Name; from++) {
        bool is_library = _stricmp((const char *)base + from->Name, redirection->library) == 0;
        uintptr_t *entries = (void *)(base + from->FirstThunk);
        for (size_t i = 0; entries[i]; i++) {
            if (entries[i] == real ||
                (is_library && strcmp(name_of_import(base, from, i), redirection->name) == 0))
                overwrite(&entries[i], redirection->replacement);
        }
    }
}

void imports_redirect(HMODULE module, const struct redirection *list)
{
    uint8_t *base = (uint8_t *)module;
    DWORD table = header_of(base)->DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress;
    for (; table && list->name; list++)
        redirect_one(base, table, list);
}
