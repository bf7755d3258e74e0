/* The Memory Manager. A block is spoiled when it is freed, and never used again. */
#include "tests/front_rave/mac/stand_in/machine.h"

enum { HEADER = 16, NOT_LOCKED = -623 };

uint32_t live_blocks;
static uint32_t top = HEAP_START;
static uintptr_t locked_start, locked_end;

void *NewPtrSysClear(long size)
{
    uint32_t *block = (uint32_t *)(uintptr_t)(top + HEADER), needed = (size + 2 * HEADER) & -HEADER;
    if (size < 0 || needed > HEAP_END - top)
        return NULL;
    top += needed;
    block[-1] = size;
    live_blocks++;
    return block;
}

void *NewPtrClear(long size)
{
    return NewPtrSysClear(size);
}

void DisposePtr(void *block)
{
    memset(block, 0xDD, ((uint32_t *)block)[-1]);
    live_blocks--;
}

short LockMemory(void *start, uint32_t size)
{
    locked_start = (uintptr_t)start;
    locked_end = locked_start + size;
    return 0;
}

short UnlockMemory(void *start, uint32_t size)
{
    (void)size;
    return LockMemory(start, 0);
}

short GetPhysical(struct PhysicalTable *table, uint32_t *count)
{
    uintptr_t start = (uintptr_t)table->logical;
    if (start < locked_start || start + table->logical_size > locked_end)
        return NOT_LOCKED;
    table->physical[0].address = heap_physical_address(start);
    table->physical[0].size = table->logical_size;
    *count = 1;
    return 0;
}
