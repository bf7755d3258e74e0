#include "front_rave/mac/engine/memory.h"

/* The system heap outlives the program, so each block is listed, to be freed when that quits. */
static struct block {
    struct block *next, *previous;
    uint32_t padding[2];
} blocks = {&blocks, &blocks, {0}};

/* A game's own heap is sized for the game, so it is the last resort. */
void *memory_take(size_t size)
{
    if (size > INT32_MAX - sizeof blocks)
        return NULL;
    struct block *block = NewPtrSysClear((long)(sizeof *block + size));
    if (!block && !(block = NewPtrClear((long)(sizeof *block + size))))
        return NULL;
    *block = (struct block){blocks.next, &blocks, {0}};
    block->next->previous = block;
    blocks.next = block;
    return block + 1;
}

void memory_give_back(void *memory)
{
    if (!memory)
        return;
    struct block *block = (struct block *)memory - 1;
    block->previous->next = block->next;
    block->next->previous = block->previous;
    DisposePtr(block);
}

void memory_give_back_all(void)
{
    while (blocks.next != &blocks)
        memory_give_back(blocks.next + 1);
}
