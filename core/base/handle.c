#include "core/base/handle.h"

enum { GENERATION_STEP = 1 << HANDLE_INDEX_BITS };

static struct handle_slot *slot_at(const struct handle_table *table, uint32_t index)
{
    return (struct handle_slot *)table->slots.data + (index - 1);
}

/* Tables start at different generations, so that one's handle is seldom live in another. */
static handle first_generation(const struct handle_table *table)
{
    uintptr_t address = (uintptr_t)table;
    return (hash_bytes(&address, sizeof address) | 1) << HANDLE_INDEX_BITS;
}

handle handle_add(struct handle_table *table, void *object)
{
    struct handle_slot *slot;
    if (table->first_free) {
        slot = slot_at(table, table->first_free);
        table->first_free = slot->next_free;
    } else {
        uint32_t index = table->count + 1;
        if (index >= GENERATION_STEP || !buffer_reserve(&table->slots, index * sizeof *slot))
            return 0;
        table->count = index;
        slot = slot_at(table, index);
        slot->current = first_generation(table) | index;
    }
    slot->object = object;
    return slot->current;
}

void *handle_remove(struct handle_table *table, uintptr_t h)
{
    void *object = handle_get(table, h);
    if (!object)
        return NULL;

    uint32_t index = handle_index((handle)h);
    *slot_at(table, index) = (struct handle_slot){.current = (handle)h + GENERATION_STEP};

    /* Oldest first, so that a generation takes as long as possible to come round again. */
    if (table->first_free)
        slot_at(table, table->last_free)->next_free = index;
    else
        table->first_free = index;
    table->last_free = index;
    return object;
}

handle handle_next(const struct handle_table *table, handle previous)
{
    for (uint32_t index = handle_index(previous) + 1; index <= table->count; index++) {
        if (slot_at(table, index)->object)
            return slot_at(table, index)->current;
    }
    return 0;
}
