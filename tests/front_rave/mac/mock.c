#include "tests/front_rave/mac/mock.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_ADDRESS = 0x1000, FUNCTION_CODE = 0xC0DE, TRAP_CODE = 0x7EA9, MAX_FUNCTIONS = 64 };

struct mock mock;

static uint8_t *memory;
static uint32_t test_top, bridge_top;
static guest_function functions[MAX_FUNCTIONS];
static uint32_t function_count;

static void *map(void *user, uint32_t address, uint32_t length)
{
    (void)user;
    return (uint64_t)address + length <= MOCK_SIZE ? memory + address : NULL;
}

uint32_t peek(uint32_t address, unsigned bytes)
{
    const uint8_t *at = map(NULL, address, bytes);
    uint32_t value = 0;
    for (unsigned i = 0; at && i < bytes; i++)
        value = value << 8 | at[i];
    return value;
}

void poke(uint32_t address, unsigned bytes, uint32_t value)
{
    for (uint8_t *at = map(NULL, address, bytes); at && bytes--; value >>= 8)
        at[bytes] = (uint8_t)value;
}

uint32_t room(uint32_t size)
{
    uint32_t address = test_top;
    test_top += (size + 3) & ~3U;
    if (test_top > MOCK_SIZE / 2)
        abort();
    return address;
}

uint32_t put_numbers(const uint32_t *numbers, size_t count, unsigned bytes)
{
    uint32_t address = room(count * bytes);
    for (size_t i = 0; i < count; i++)
        poke(address + i * bytes, bytes, numbers[i]);
    return address;
}

uint32_t put_floats(const float *floats, size_t count)
{
    uint32_t address = room(4 * count);
    for (size_t i = 0; i < count; i++) {
        uint32_t bits;
        memcpy(&bits, &floats[i], sizeof bits);
        poke(address + 4 * i, 4, bits);
    }
    return address;
}

uint32_t put_gdevice(uint32_t pixels, uint32_t width, uint32_t height, uint32_t depth)
{
    uint32_t pixmap = room(50), device = room(62);
    poke(pixmap, 4, pixels);
    poke(pixmap + 4, 2, 0x8000 | width * depth / 8);
    poke(pixmap + 10, 4, height << 16 | width);
    poke(pixmap + 32, 2, depth);
    poke(device + 22, 4, WORDS(pixmap));
    return WORDS(device);
}

uint32_t put_function(guest_function function)
{
    if (function_count == MAX_FUNCTIONS)
        abort();
    functions[function_count] = function;
    return WORDS(FUNCTION_CODE, function_count++);
}

uint32_t number_of(const char *name)
{
    for (uint32_t number = 0; tp_mac_call_name(number); number++) {
        if (strcmp(tp_mac_call_name(number), name) == 0)
            return number;
    }
    abort();
}

static uint32_t alloc(void *user, uint32_t size)
{
    (void)user;
    if (mock.allocations_left == 0 || size > MOCK_SIZE - bridge_top)
        return 0;
    mock.allocations_left--;
    mock.live_blocks++;
    uint32_t address = bridge_top;
    bridge_top += (size + 3) & ~3U;
    return address;
}

static void release(void *user, uint32_t address)
{
    (void)user;
    if (address < MOCK_SIZE / 2 || address >= bridge_top || mock.live_blocks-- == 0)
        abort();
}

static uint32_t vector(void *user, uint32_t number)
{
    (void)user;
    return WORDS(TRAP_CODE, number);
}

static uint32_t call(void *user, uint32_t address, const uint32_t arguments[5])
{
    (void)user;
    /* An emulator reads the vector unchecked. */
    if (!address || !map(NULL, address, 8))
        abort();
    uint32_t code = peek(address, 4), index = peek(address + 4, 4), registers[8] = {0};
    memcpy(registers, arguments, 5 * sizeof *arguments);
    if (code == TRAP_CODE)
        return tp_mac_dispatch(mock.bridge, index, registers, &mock.f1);
    return code == FUNCTION_CODE && index < function_count ? functions[index](arguments) : kQAError;
}

static void dirty(void *user, int left, int top, int right, int bottom)
{
    (void)user;
    mock.dirty_count++;
    memcpy(mock.dirty, (const int[]){left, top, right, bottom}, sizeof mock.dirty);
}

void mock_open(void)
{
    memory = calloc(MOCK_SIZE, 1);
    test_top = FIRST_ADDRESS;
    bridge_top = MOCK_SIZE / 2;
    function_count = 0;
    mock = (struct mock){
        .host = {NULL, map, alloc, release, vector, call, dirty},
        .allocations_left = -1,
    };
    mock.bridge = tp_mac_create(&mock.host);
    if (!memory || !mock.bridge)
        abort();
    mock.engine = CALL(QADeviceGetFirstEngine, 0);
}

void mock_close(void)
{
    tp_mac_destroy(mock.bridge);
    free(memory);
    if (mock.live_blocks)
        abort();
}
