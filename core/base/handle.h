/* Handles with generations, so that a stale or invented one is an error and not a crash. */
#pragma once

#include "core/base/buffer.h"

/* Never 0 when valid, and 32 bits so that it fits a guest's pointer. */
typedef uint32_t handle;

enum { HANDLE_INDEX_BITS = 20 };

struct handle_slot {
    void *object;
    handle current;
    uint32_t next_free;
};

/* Zeros make an empty table. */
struct handle_table {
    struct buffer slots;
    uint32_t count;
    uint32_t first_free, last_free;
};

/* Small, and unique among a table's live handles. It starts at 1. */
static inline uint32_t handle_index(handle h)
{
    return h & ((1U << HANDLE_INDEX_BITS) - 1);
}

/* 0 when the table or memory is full. */
handle handle_add(struct handle_table *table, void *object);

/* NULL unless the handle is live. It takes a whole pointer's bits, as programs pass them. */
static inline void *handle_get(const struct handle_table *table, uintptr_t h)
{
    const struct handle_slot *slots = table->slots.data;
    uint32_t at = handle_index((handle)h) - 1;
    return at < table->count && slots[at].current == h ? slots[at].object : NULL;
}

/* Ends a handle and returns its object, or NULL if it was not live. */
void *handle_remove(struct handle_table *table, uintptr_t h);

/* The live handle after `previous`, which may have been removed since. 0 starts and ends. */
handle handle_next(const struct handle_table *table, handle previous);
