#include "core/base/pointer_set.h"

#include <stdlib.h>

/* Where the pointer is, or the gap where it would go. */
static size_t find(const struct pointer_set *set, const void *pointer)
{
    size_t at = pointer_set_home(set, pointer);
    while (set->entries[at] && set->entries[at] != pointer)
        at = (at + 1) & (set->capacity - 1);
    return at;
}

static bool grow(struct pointer_set *set)
{
    struct pointer_set larger = {.capacity = set->capacity ? set->capacity * 2 : 16,
                                 .count = set->count};
    larger.entries = calloc(larger.capacity, sizeof *larger.entries);
    if (!larger.entries)
        return false;
    for (size_t i = 0; i < set->capacity; i++) {
        if (set->entries[i])
            larger.entries[find(&larger, set->entries[i])] = set->entries[i];
    }
    free(set->entries);
    *set = larger;
    return true;
}

bool pointer_set_add(struct pointer_set *set, const void *pointer)
{
    if ((set->count + 1) * 2 > set->capacity && !grow(set))
        return false;
    size_t at = find(set, pointer);
    set->count += !set->entries[at];
    set->entries[at] = pointer;
    return true;
}

void pointer_set_remove(struct pointer_set *set, const void *pointer)
{
    if (!pointer_set_has(set, pointer))
        return;
    if (--set->count == 0) {
        free(set->entries);
        *set = (struct pointer_set){0};
        return;
    }

    /* The gap would hide the entries that probed past it, so they are placed again. */
    size_t at = find(set, pointer);
    set->entries[at] = NULL;
    while (set->entries[at = (at + 1) & (set->capacity - 1)]) {
        const void *moved = set->entries[at];
        set->entries[at] = NULL;
        set->entries[find(set, moved)] = moved;
    }
}
