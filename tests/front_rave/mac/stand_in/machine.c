/* The processor, the serial port, the clock and PCI. */
#include "tests/front_rave/mac/stand_in/machine.h"

#define SET_SPR(number, value) __asm__ volatile("mtspr " #number ", %0" : : "r"(value))
/* The word is mtmsr, which clang's assembler for AIX refuses. */
#define SET_MSR(value) \
    __asm__ volatile(".long 0x7C000124 + (%0 << 21)\n isync" : : "r"(value) : "memory")
#define AT(type, address) \
    (*(volatile type *)(uintptr_t)(address)) // NOLINT(bugprone-macro-parentheses)

enum { MSR_USER = 0x4000, MSR_FLOATS = 0x2000, MSR_TRANSLATES = 0x30 };
enum { BAT_256_MIB = 0x1FFF, BAT_RAM = 2, BAT_DEVICE = 0x2A };

static const uint32_t pci_memory = 0x80000000, host_bridge = 0xF0000000;
static uint32_t ticks_per_microsecond, swapped_bit;
static uint8_t *serial_port;

uint32_t heap_physical_address(uint32_t logical)
{
    return (logical & 0x0FFFFFFF) ^ swapped_bit;
}

/* The heap has segment 4, and its number there is 0, so a page's hash is its own number. */
static void map_heap(void)
{
    enum { TABLE = 0x03000000, GROUPS = 4096, GROUP_BYTES = 64, WRITABLE_AND_USED = 0x182 };
    memset((void *)TABLE, 0, GROUPS * GROUP_BYTES);
    for (uint32_t logical = HEAP_START; logical < HEAP_END; logical += 4096) {
        uint32_t page = logical >> 12 & 0xFFFF;
        uint32_t entry = TABLE + page % GROUPS * GROUP_BYTES + page / GROUPS % 8 * 8;
        AT(uint32_t, entry) = 0x80000000 | page >> 10;
        AT(uint32_t, entry + 4) = heap_physical_address(logical) | WRITABLE_AND_USED;
    }
    SET_SPR(25, TABLE | (GROUPS / 1024 - 1));
    __asm__ volatile(".long 0x7C0401A4 + (%0 << 21)" : : "r"(0)); /* mtsr 4 */
}

static void map_memory(void)
{
    SET_MSR(MSR_FLOATS);
    SET_SPR(529, BAT_RAM);
    SET_SPR(528, BAT_256_MIB);
    SET_SPR(537, BAT_RAM);
    SET_SPR(536, BAT_256_MIB);
    SET_SPR(538, 0);
    map_heap();
    SET_SPR(541, pci_memory | BAT_DEVICE);
    SET_SPR(540, (pci_memory + PCI_SHIFT) | BAT_256_MIB);
    SET_SPR(543, host_bridge | BAT_DEVICE);
    SET_SPR(542, host_bridge | BAT_256_MIB);
    SET_MSR(MSR_USER | MSR_FLOATS | MSR_TRANSLATES);
}

void machine_start(bool scatters)
{
    enum { MAC_IO = 0x0022106B, SERIAL_A = 0x13020, FW_CFG = 0x510, TIME_BASE_FREQUENCY = 0x8003 };
    swapped_bit = scatters ? 4096 : 0;
    map_memory();
    serial_port = pci_bar(pci_find(MAC_IO, 0), 0) + SERIAL_A;
    AT(uint8_t, serial_port) = 5; /* Register 5: enable the transmitter. */
    AT(uint8_t, serial_port) = 0xEA;

    uint32_t frequency = 0;
    AT(uint16_t, host_bridge + FW_CFG) = TIME_BASE_FREQUENCY;
    for (int byte = 0; byte < 4; byte++)
        frequency |= (uint32_t)AT(uint8_t, host_bridge + FW_CFG + 2) << 8 * byte;
    ticks_per_microsecond = frequency / 1000000;
}

void print(const char *text, size_t length)
{
    for (size_t i = 0; i <= length; i++)
        AT(uint8_t, serial_port + 16) = i < length ? text[i] : '\n';
}

void DebugStr(const unsigned char *pascal_string)
{
    print((const char *)pascal_string + 1, pascal_string[0]);
}

/* --- Time --- */

void Microseconds(uint32_t high_and_low[2])
{
    uint32_t high, low, again;
    do { // NOLINT(bugprone-infinite-loop)
        __asm__ volatile("mfspr %0, 269\n mfspr %1, 268\n mfspr %2, 269"
                         : "=r"(high), "=r"(low), "=r"(again));
    } while (high != again);
    high_and_low[0] = 0;
    high_and_low[1] = (uint32_t)((high * 0x1p32 + low) / ticks_per_microsecond);
}

uint32_t TickCount(void)
{
    uint32_t time[2];
    Microseconds(time);
    return time[1] / (1000000 / TICKS_PER_SECOND);
}

/* --- PCI --- */

static uint32_t select_register(uint32_t slot, uint32_t offset)
{
    AT(uint32_t, host_bridge + 0x2800000) = __builtin_bswap32((1U << slot) + (offset & 0xF8));
    return host_bridge + 0x2C00000 + (offset & 7);
}

uint32_t pci_read(uint32_t slot, uint32_t offset)
{
    return __builtin_bswap32(AT(uint32_t, select_register(slot, offset & ~3U))) >> 8 * (offset & 3);
}

void pci_write_word(uint32_t slot, uint32_t offset, uint16_t value)
{
    AT(uint16_t, select_register(slot, offset)) = __builtin_bswap16(value);
}

uint32_t pci_find(uint32_t id, uint32_t slot)
{
    for (slot = slot ? slot + 1 : 11; slot < 32; slot++) {
        if (pci_read(slot, 0) == id)
            return slot;
    }
    return 0;
}

uint8_t *pci_bar(uint32_t slot, uint32_t bar)
{
    return (uint8_t *)(uintptr_t)((pci_read(slot, 0x10 + 4 * bar) & ~15U) + PCI_SHIFT);
}
