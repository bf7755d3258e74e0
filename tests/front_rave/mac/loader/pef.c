/* The example host's loader, and through it the import library. */
#include <stdlib.h>

#include "examples/mac_host/memory.h"
#include "examples/mac_host/pef_programs.h"
#include "tests/front_rave/mac/screen.h"
#include "tests/support/inputs.h"

static void open_memory(void)
{
    ck_assert(memory_open(2 * MEMORY_START));
}

FIXTURE(open_memory, memory_close)

#define BYTES(text) ((struct bytes){(const uint8_t *)(text), sizeof(text) - 1})

static void assert_traps_with(uint32_t vector, uint32_t number)
{
    uint32_t code = memory_read(vector, 4);
    assert_eq(memory_read(code, 4), MAC_TRAP);
    assert_eq(memory_read(code + 4, 4), 0x4E800020);
    assert_eq(memory_read(vector + 4, 4), number);
}

static void check_library(const uint8_t *data, size_t size)
{
    struct fragment library;
    ck_assert_ptr_null(pef_load(&library, (struct bytes){data, size}, NULL));
    ck_assert_str_eq(library.name, "QuickDraw\xAA 3D Accelerator");
    for (uint32_t number = 0; number < TP_MAC_EXPORT_COUNT; number++)
        assert_traps_with(pef_find_export(&library, tp_mac_call_name(number)), number);
    assert_traps_with(library.init, number_of("libraryOpen"));
    assert_traps_with(library.term, number_of("libraryClose"));
    assert_eq(library.main | pef_find_export(&library, "setFloat"), 0);
}

TEST(the_library_exports_a_trap_for_each_function)
{
    for_each_file(MAC_LIBRARY, check_library);
}

static void cut_short(const uint8_t *data, size_t size)
{
    struct fragment library;
    size_t end_of_code = 128 + bytes_number((struct bytes){data, size}, 83, 4);
    for (size_t length = 0; length < end_of_code; length += 7)
        assert_eq(pef_load(&library, (struct bytes){data, length}, NULL) != NULL, true);
}

TEST(a_truncated_file_is_refused)
{
    for_each_file(MAC_LIBRARY, cut_short);
}

static void load_and_damage(const uint8_t *data, size_t size)
{
    static unsigned seed = 1;
    uint8_t *copy = malloc(size);
    memory_close();
    for (int round = 0; copy && round < 50; round++) {
        memcpy(copy, data, size);
        for (int changes = 0; changes < round; changes += 5)
            copy[rand_r(&seed) % size] = (uint8_t)rand_r(&seed);
        LLVMFuzzerTestOneInput(copy, size);
    }
    free(copy);
    open_memory();
}

TEST(damaged_files_do_no_harm)
{
    for_each_file(TESTS "/loader/corpus/*", load_and_damage);
    for_each_file(MAC_LIBRARY, load_and_damage);
    for_each_file(MAC_LIBRARY, check_library);
}

TEST(pattern_data_expands)
{
    const struct {
        struct bytes program, output;
    } cases[] = {
        {BYTES("\x02\x22xy"), BYTES("\0\0xy")},
        {BYTES("\x20\x80\x01z"), BYTES("z")},
        {BYTES("\x42\x02xy"), BYTES("xyxyxy")},
        {BYTES("\x61\x02\x02-wxyz"), BYTES("-wx-yz-")},
        {BYTES("\x82\x01\x02xy"), BYTES("\0\0x\0\0y\0\0")},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        uint8_t output[16] = {0};
        assert_eq(pef_unpack(cases[i].program, output, cases[i].output.size), true);
        assert_eq(memcmp(output, cases[i].output.data, cases[i].output.size), 0);
        assert_eq(pef_unpack(cases[i].program, output, cases[i].output.size - 1), false);
    }
}

/* Relocates eight zero words, and gives each as a digit: 1 for code, 2 for data, 3 for the third
 * section, and 4 and 5 for the imports. NULL if the program is refused. */
static const char *relocated(struct bytes program)
{
    static char digits[9];
    uint32_t data = memory_alloc(32);
    struct fragment fragment = {.sections = {{1, 0}, {data, 32}, {3, 0}}};
    if (!pef_relocate(&fragment, 1, (const uint32_t[]){4, 5}, 2, program))
        return NULL;
    for (uint32_t i = 0; i < 8; i++) {
        uint32_t value = memory_read(data + 4 * i, 4);
        digits[i] = (char)('0' + (value == data ? 2 : value));
    }
    return digits;
}

TEST(every_relocation_applies)
{
    const struct {
        struct bytes program;
        const char *words;
    } cases[] = {
        {BYTES("\x00\x83"), "00222000"},
        {BYTES("\x40\x01\x42\x00"), "11200000"},
        {BYTES("\x44\x01\x46\x00"), "12012012"},
        {BYTES("\x48\x01\x4A\x01"), "20204500"},
        {BYTES("\x60\x01\x60\x00\x4A\x00"), "54500000"},
        {BYTES("\x66\x02\x62\x02\x64\x00\x46\x00"), "33100000"},
        {BYTES("\x80\x03\x40\x00\x91\x01"), "01010100"},
        {BYTES("\xA0\x00\x00\x18\xA4\x00\x00\x01"), "00000050"},
        {BYTES("\x40\x00\xB0\x00\x00\x03"), "11110000"},
        {BYTES("\xB4\x00\x00\x02\xB4\x40\x00\x02\xB4\x80\x00\x00\x46\x00"), "33100000"},
        {BYTES("\x40\x08"), NULL},
        {BYTES("\x60\x02"), NULL},
        {BYTES("\x90\x00"), NULL},
        {BYTES("\xF0\x00"), NULL},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        ck_assert_pstr_eq(relocated(cases[i].program), cases[i].words);
}
