#include "pef.h"

#include <stdlib.h>

#include "memory.h"
#include "pef_programs.h"

enum { KIND_PATTERN = 2, KIND_LOADER = 4 };
enum { WEAK_LIBRARY = 0x40, WEAK_SYMBOL = 0x80 };

/* The loader section's header, and the sizes of the records after it. */
enum {
    LOADER_MAIN = 0,
    LOADER_INIT = 8,
    LOADER_TERM = 16,
    LOADER_LIBRARY_COUNT = 24,
    LOADER_IMPORT_COUNT = 28,
    LOADER_RELOCATED_COUNT = 32,
    LOADER_RELOCATIONS = 36,
    LOADER_STRINGS = 40,
    LOADER_HASH = 44,
    LOADER_HASH_POWER = 48,
    LOADER_EXPORT_COUNT = 52,
    LOADER_SIZE = 56,
    LIBRARY_SIZE = 24,
    RELOCATED_SIZE = 12,
    EXPORT_SIZE = 10,
};

static uint64_t word(struct bytes bytes, uint64_t offset)
{
    return bytes_number(bytes, offset, 4);
}

static struct bytes data_fork(struct fragment *fragment, struct bytes file)
{
    struct bytes name = bytes_part(file, 2, bytes_number(file, 1, 1));
    if (bytes_number(file, 0, 1) != 0 || !name.data || name.size >= sizeof fragment->name)
        return file;
    memcpy(fragment->name, name.data, name.size);
    return bytes_part(file, 128, word(file, 83));
}

static const char *load_section(struct fragment *fragment, struct bytes pef, unsigned index)
{
    struct bytes header = bytes_part(pef, 40 + 28 * index, 28);
    struct bytes stored = bytes_part(pef, word(header, 20), word(header, 16));
    uint32_t size = word(header, 8), kind = bytes_number(header, 24, 1);
    if (!header.data || !stored.data)
        return "a section lies outside the file";
    if (kind == KIND_LOADER)
        fragment->loader = stored;
    if (index >= bytes_number(pef, 34, 2))
        return NULL;

    fragment->sections[index].address = memory_alloc(size);
    fragment->sections[index].size = size;
    uint8_t *memory = memory_at(fragment->sections[index].address, size);
    if (!memory)
        return "it does not fit in memory";
    if (kind == KIND_PATTERN)
        return pef_unpack(stored, memory, size) ? NULL : "its packed data is damaged";
    if (stored.size > size)
        return "a section is larger than its memory";
    memcpy(memory, stored.data, stored.size);
    return NULL;
}

static const char *resolve_imports(struct bytes loader, struct bytes libraries,
                                   struct bytes symbols, uint32_t *imports, pef_resolver resolve)
{
    struct bytes strings = bytes_from(loader, word(loader, LOADER_STRINGS));
    for (size_t at = 0; at < libraries.size; at += LIBRARY_SIZE) {
        const char *library = bytes_string(strings, word(libraries, at));
        uint64_t first = word(libraries, at + 16), end = first + word(libraries, at + 12);
        for (uint64_t i = first; i < end; i++) {
            const char *name = bytes_string(strings, bytes_number(symbols, 4 * i + 1, 3));
            if (!library || !name || i >= symbols.size / 4)
                return "its imports are damaged";
            bool weak = bytes_number(libraries, at + 20, 1) & WEAK_LIBRARY ||
                        bytes_number(symbols, 4 * i, 1) & WEAK_SYMBOL;
            imports[i] = resolve(library, name, weak);
            if (!imports[i] && !weak)
                return "an import is missing";
        }
    }
    return NULL;
}

static const char *link_fragment(const struct fragment *fragment, pef_resolver resolve)
{
    struct bytes loader = fragment->loader;
    struct bytes libraries =
        bytes_part(loader, LOADER_SIZE, LIBRARY_SIZE * word(loader, LOADER_LIBRARY_COUNT));
    struct bytes symbols =
        bytes_part(loader, LOADER_SIZE + libraries.size, 4 * word(loader, LOADER_IMPORT_COUNT));
    struct bytes relocated = bytes_part(loader, LOADER_SIZE + libraries.size + symbols.size,
                                        RELOCATED_SIZE * word(loader, LOADER_RELOCATED_COUNT));
    if (!libraries.data || !symbols.data || !relocated.data ||
        relocated.size / RELOCATED_SIZE > PEF_MAX_SECTIONS)
        return "its loader section is missing or damaged";
    uint32_t *imports = calloc(symbols.size / 4 + 1, sizeof *imports);
    if (!imports)
        return "it does not fit in memory";

    const char *error = resolve_imports(loader, libraries, symbols, imports, resolve);
    for (size_t at = 0; !error && at < relocated.size; at += RELOCATED_SIZE) {
        uint64_t start = word(loader, LOADER_RELOCATIONS) + word(relocated, at + 8);
        if (!pef_relocate(fragment, bytes_number(relocated, at, 2), imports, symbols.size / 4,
                          bytes_part(loader, start, 2 * word(relocated, at + 4))))
            error = "its relocations are damaged";
    }
    free(imports);
    return error;
}

static uint32_t address_in(const struct fragment *fragment, uint64_t section, uint64_t offset)
{
    return section < PEF_MAX_SECTIONS && offset < fragment->sections[section].size
               ? fragment->sections[section].address + (uint32_t)offset
               : 0;
}

static uint32_t entry_point(const struct fragment *fragment, unsigned field)
{
    return address_in(fragment, word(fragment->loader, field), word(fragment->loader, field + 4));
}

const char *pef_load(struct fragment *fragment, struct bytes file, pef_resolver resolve)
{
    *fragment = (struct fragment){0};
    struct bytes pef = data_fork(fragment, file);
    if (!bytes_start_with(pef, "Joy!peffpwpc"))
        return "it is not PowerPC code in PEF, bare or in MacBinary";
    unsigned sections = bytes_number(pef, 32, 2);
    if (sections > PEF_MAX_SECTIONS)
        return "it has too many sections";
    for (unsigned i = 0; i < sections; i++) {
        const char *error = load_section(fragment, pef, i);
        if (error)
            return error;
    }
    fragment->main = entry_point(fragment, LOADER_MAIN);
    fragment->init = entry_point(fragment, LOADER_INIT);
    fragment->term = entry_point(fragment, LOADER_TERM);
    return link_fragment(fragment, resolve);
}

static uint32_t export_key(const char *name)
{
    uint32_t hash = 0;
    for (const char *c = name; *c; c++)
        hash = ((hash << 1) - (uint32_t)((int32_t)hash >> 16)) ^ (uint8_t)*c;
    return (uint32_t)strlen(name) << 16 | ((hash ^ hash >> 16) & 0xFFFF);
}

uint32_t pef_find_export(const struct fragment *fragment, const char *name)
{
    struct bytes loader = fragment->loader;
    uint64_t power = word(loader, LOADER_HASH_POWER), slots = word(loader, LOADER_HASH);
    if (power > 30)
        return 0;
    uint64_t keys = slots + (4ULL << power), exports = keys + 4 * word(loader, LOADER_EXPORT_COUNT);
    uint32_t key = export_key(name);
    uint64_t slot = word(loader, slots + 4ULL * ((key ^ key >> power) & ((1U << power) - 1)));

    for (uint64_t i = slot & 0x3FFFF, left = slot >> 18; left--; i++) {
        struct bytes record = bytes_part(loader, exports + EXPORT_SIZE * i, EXPORT_SIZE);
        uint64_t its_name = word(loader, LOADER_STRINGS) + bytes_number(record, 1, 3);
        if (word(loader, keys + 4 * i) == key &&
            bytes_start_with(bytes_from(loader, its_name), name))
            return address_in(fragment, bytes_number(record, 8, 2), word(record, 4));
    }
    return 0;
}
