#include "memory.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_BLOCKS = 1 << 16 };

static uint8_t *ram;
static uint32_t ram_end;

/* In order of address, and outside the guest, which therefore cannot corrupt them. */
static struct block {
    uint32_t start, end;
} blocks[MAX_BLOCKS];
static size_t block_count;

bool memory_open(uint32_t size)
{
    ram = calloc(size - MEMORY_START, 1);
    ram_end = size;
    block_count = 0;
    return ram != NULL;
}

void memory_close(void)
{
    free(ram);
    ram = NULL;
    ram_end = 0;
}

uint8_t *memory_at(uint32_t address, uint32_t length)
{
    if (address < MEMORY_START || (uint64_t)address + length > ram_end)
        return NULL;
    return ram + (address - MEMORY_START);
}

uint32_t memory_alloc(uint32_t size)
{
    uint64_t needed = ((uint64_t)size + 16) & ~(uint64_t)15;
    uint32_t start = MEMORY_START;
    size_t at = 0;
    while (at < block_count && start + needed > blocks[at].start)
        start = blocks[at++].end;
    if (start + needed > ram_end || block_count == MAX_BLOCKS)
        return 0;
    memmove(&blocks[at + 1], &blocks[at], (block_count++ - at) * sizeof *blocks);
    blocks[at] = (struct block){start, (uint32_t)(start + needed)};
    memset(ram + (start - MEMORY_START), 0, needed);
    return start;
}

void memory_free(uint32_t address)
{
    for (size_t at = 0; at < block_count; at++) {
        if (blocks[at].start == address) {
            memmove(&blocks[at], &blocks[at + 1], (--block_count - at) * sizeof *blocks);
            return;
        }
    }
}

uint32_t memory_read(uint32_t address, unsigned bytes)
{
    const uint8_t *at = memory_at(address, bytes);
    uint32_t value = 0;
    for (unsigned i = 0; at && i < bytes; i++)
        value = value << 8 | at[i];
    return value;
}

void memory_write(uint32_t address, unsigned bytes, uint32_t value)
{
    uint8_t *at = memory_at(address, bytes);
    for (; at && bytes--; value >>= 8)
        at[bytes] = (uint8_t)value;
}
