#include "memory.h"
#include "pef_programs.h"

struct relocator {
    const struct fragment *fragment;
    uint32_t address, size;
    const uint32_t *imports;
    size_t import_count;

    uint64_t position;
    uint32_t next_import, code, data;
    bool failed;
};

static void add(struct relocator *r, uint32_t amount)
{
    r->failed |= r->position + 4 > r->size;
    if (r->failed)
        return;
    uint32_t at = r->address + (uint32_t)r->position;
    memory_write(at, 4, memory_read(at, 4) + amount);
    r->position += 4;
}

static void add_import(struct relocator *r, uint32_t index)
{
    r->failed |= index >= r->import_count;
    if (!r->failed)
        add(r, r->imports[index]);
    r->next_import = index + 1;
}

enum section_action { ADD_SECTION, SET_CODE, SET_DATA };

static void use_section(struct relocator *r, uint32_t action, uint32_t section)
{
    if (section >= PEF_MAX_SECTIONS || action > SET_DATA)
        r->failed = true;
    else if (action == ADD_SECTION)
        add(r, r->fragment->sections[section].address);
    else
        *(action == SET_CODE ? &r->code : &r->data) = r->fragment->sections[section].address;
}

static void run_item(struct relocator *r, uint32_t kind)
{
    enum { CODE, DATA, LONG_VECTOR, SHORT_VECTOR, VIRTUAL_TABLE, IMPORT };
    r->failed |= kind > IMPORT;
    if (kind == IMPORT) {
        add_import(r, r->next_import);
        return;
    }
    if (kind == CODE || kind == LONG_VECTOR || kind == SHORT_VECTOR)
        add(r, r->code);
    if (kind != CODE)
        add(r, r->data);
    if (kind == LONG_VECTOR || kind == VIRTUAL_TABLE)
        r->position += 4;
}

/* Any instruction but a repeat. `both` is its word and the next. */
static void run_instruction(struct relocator *r, uint32_t word, uint32_t both)
{
    uint32_t small = word & 0x1FF, kind = word >> 9 & 15;
    if (word < 0x4000) {
        r->position += 4 * (word >> 6);
        for (uint32_t i = 0; i < (word & 63); i++)
            add(r, r->data);
    } else if (word < 0x6000) {
        for (uint32_t i = 0; i <= small; i++)
            run_item(r, kind);
    } else if (word < 0x6200) {
        add_import(r, small);
    } else if (word < 0x6800) {
        use_section(r, kind == 3 ? ADD_SECTION : kind, small);
    } else if (word >> 12 == 0x8) {
        r->position += (word & 0xFFF) + 1;
    } else if (word >> 10 == 0xA000 >> 10) {
        r->position = both & 0x3FFFFFF;
    } else if (word >> 10 == 0xA400 >> 10) {
        add_import(r, both & 0x3FFFFFF);
    } else if (word >> 10 == 0xB400 >> 10) {
        use_section(r, word >> 6 & 15, both & 0x3FFFFF);
    } else {
        r->failed = true;
    }
}

static size_t instruction_size(uint32_t word)
{
    return word < 0xA000 ? 2 : 4;
}

static void repeat(struct relocator *r, struct bytes block, uint32_t times)
{
    /* More times than the section has bytes cannot all do something. */
    r->failed |= !block.data || times > r->size;
    while (times-- && !r->failed) {
        for (size_t at = 0; at < block.size; at += instruction_size(bytes_number(block, at, 2)))
            run_instruction(r, bytes_number(block, at, 2), bytes_number(block, at, 4));
    }
}

bool pef_relocate(const struct fragment *fragment, unsigned section, const uint32_t *imports,
                  size_t import_count, struct bytes program)
{
    if (section >= PEF_MAX_SECTIONS || !program.data)
        return false;
    struct relocator r = {
        .fragment = fragment,
        .address = fragment->sections[section].address,
        .size = fragment->sections[section].size,
        .imports = imports,
        .import_count = import_count,
        .code = fragment->sections[0].address,
        .data = fragment->sections[1].address,
    };
    for (size_t at = 0; at < program.size && !r.failed;) {
        uint32_t word = bytes_number(program, at, 2), both = bytes_number(program, at, 4);
        if (word >> 12 == 0x9) {
            uint64_t size = 2 * ((word >> 8 & 15) + 1);
            repeat(&r, bytes_part(program, at - size, size), (word & 0xFF) + 1);
        } else if (word >> 10 == 0xB000 >> 10) {
            uint64_t size = 2 * ((word >> 6 & 15) + 1);
            repeat(&r, bytes_part(program, at - size, size), both & 0x3FFFFF);
        } else {
            run_instruction(&r, word, both);
        }
        at += instruction_size(word);
    }
    return !r.failed;
}
