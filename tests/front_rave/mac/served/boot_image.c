/* The example host's PEF loader does the linking, into the memory that this file gives it. */
#include "tests/front_rave/mac/served/boot_image.h"

#include <stdio.h>
#include <stdlib.h>

#include "core/base/guest_memory.h"
#include "examples/mac_host/memory.h"
#include "examples/mac_host/pef.h"
#include "tests/support/harness.h"

/* QEMU loads a kernel at BASE. It is slow to write to a page that holds code, so none is shared. */
enum { BASE = 0x01000000, SIZE = 8 << 20, PAGE = 4096, STACK_SIZE = 256 << 10 };

static uint8_t image[SIZE];
static uint32_t used;
static struct fragment system_fragment, manager;

uint8_t *memory_at(uint32_t address, uint32_t length)
{
    return address >= BASE && (uint64_t)address + length <= BASE + used ? image + (address - BASE)
                                                                        : NULL;
}

uint32_t memory_alloc(uint32_t size)
{
    uint32_t address = BASE + used;
    used += (size / PAGE + 1) * PAGE;
    ck_assert_uint_le(used, SIZE);
    return address;
}

uint32_t memory_read(uint32_t address, unsigned bytes)
{
    ck_assert_uint_eq(bytes, 4);
    return load_be32(memory_at(address, 4));
}

void memory_write(uint32_t address, unsigned bytes, uint32_t value)
{
    ck_assert_uint_eq(bytes, 4);
    store_be32(memory_at(address, 4), value);
}

static uint32_t resolve(const char *library, const char *symbol, bool weak)
{
    const char *home = strncmp(symbol, "QA", 2) == 0         ? "QuickDraw\xAA 3D Accelerator"
                       : strncmp(symbol, "Registry", 8) == 0 ? "NameRegistryLib"
                       : strncmp(symbol, "ExpMgr", 6) == 0   ? "PCILib"
                                                             : "InterfaceLib";
    ck_assert_str_eq(library, home);
    ck_assert_msg(weak == (*home != 'I'), "%s is imported with the wrong strength", symbol);
    uint32_t address = pef_find_export(*home == 'Q' ? &manager : &system_fragment, symbol);
    ck_assert_msg(address, "the stand-in lacks %s", symbol);
    return address;
}

/* The file's bytes stay in the image, where they outlive the fragment. */
static void load(struct fragment *fragment, const char *path)
{
    static uint8_t contents[1 << 20];
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file, "cannot read %s", path);
    uint32_t size = (uint32_t)fread(contents, 1, sizeof contents, file);
    fclose(file);
    const uint8_t *kept = memcpy(memory_at(memory_alloc(size), size), contents, size);
    const char *error = pef_load(fragment, (struct bytes){kept, size}, resolve);
    ck_assert_msg(!error, "%s: %s", path, error);
}

static struct launch_process load_process(const struct mac_program *program)
{
    struct fragment engine = {0}, own;
    load(&manager, STAND_IN_MANAGER);
    if (!program->lacks_engine)
        load(&engine, MAC_ENGINE);
    load(&own, program->file);
    const char *name = program->name ? program->name : own.name;
    uint32_t name_address = memory_alloc(64);
    sprintf((char *)memory_at(name_address, 64), "%c%.31s", (int)strlen(name), name);
    return (struct launch_process){name_address,
                                   program->creator,
                                   program->starts_inside,
                                   {manager.init, engine.init, own.init},
                                   {manager.term, engine.term, own.term},
                                   own.main};
}

/* Sets r1, r2 and r3, and jumps. */
static void write_entry(uint32_t vector, uint32_t stack, uint32_t argument)
{
    enum { LIS = 0x3C000000, ORI = 0x60000000, MTCTR_R4 = 0x7C8903A6, BCTR = 0x4E800420 };
    const uint32_t values[] = {stack, memory_read(vector + 4, 4), argument, memory_read(vector, 4)};
    uint32_t code[10] = {[8] = MTCTR_R4, BCTR};
    for (uint32_t r = 1; r <= 4; r++) {
        code[2 * r - 2] = LIS | r << 21 | values[r - 1] >> 16;
        code[2 * r - 1] = ORI | r << 21 | r << 16 | (values[r - 1] & 0xFFFF);
    }
    store_be32_array(image, code, COUNT_OF(code));
}

static void write_elf(const char *path)
{
    enum { HEADER = 52, SEGMENT = 32 };
    uint32_t words[] = {0x7F454C46, 0x01020100, 0, 0, 2 << 16 | 20, 1, BASE, HEADER, 0, 0,
                        HEADER << 16 | SEGMENT, 1 << 16, 0,
                        /* One segment. QEMU adds BASE to its physical address. */
                        1, HEADER + SEGMENT, BASE, 0, used, used, 7, 4};
    store_be32_array(words, words, COUNT_OF(words));
    FILE *file = fopen(path, "wb");
    ck_assert(file && fwrite(words, sizeof words, 1, file) && fwrite(image, used, 1, file));
    ck_assert_int_eq(fclose(file), 0);
}

void boot_image_write(const char *path, int depth, int frames, bool scatters,
                      const struct mac_program programs[MAX_PROCESSES])
{
    memset(image, 0, used);
    used = PAGE;
    load(&system_fragment, STAND_IN);
    struct launch launch = {.depth = depth, .scatters = scatters, .frames = frames};
    for (int i = 0; i < MAX_PROCESSES && programs[i].file; i++)
        launch.processes[launch.process_count++] = load_process(&programs[i]);
    uint32_t launch_address = memory_alloc(sizeof launch);
    store_be32_array(memory_at(launch_address, sizeof launch), &launch, sizeof launch / 4);
    write_entry(pef_find_export(&system_fragment, "StartMac"),
                memory_alloc(STACK_SIZE) + STACK_SIZE - 64, launch_address);
    write_elf(path);
}
