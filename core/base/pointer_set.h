/* The live objects of an API whose handles must be real addresses. It tells whether a program's
 * pointer is one of them without reading through it. */
#pragma once

#include "core/base/util.h"

/* Zeros make an empty set. */
struct pointer_set {
    const void **entries;
    size_t capacity; /* A power of two, at least twice the count. */
    size_t count;
};

static inline size_t pointer_set_home(const struct pointer_set *set, const void *pointer)
{
    return ((uint32_t)((uintptr_t)pointer >> 3) * 2654435761U >> 8) & (set->capacity - 1);
}

static inline bool pointer_set_has(const struct pointer_set *set, const void *pointer)
{
    if (!set->count)
        return false;
    size_t at = pointer_set_home(set, pointer);
    for (; set->entries[at]; at = (at + 1) & (set->capacity - 1)) {
        if (set->entries[at] == pointer)
            return true;
    }
    return false;
}

/* False when memory runs out. */
bool pointer_set_add(struct pointer_set *set, const void *pointer);

/* Removing the last pointer frees the set's memory. */
void pointer_set_remove(struct pointer_set *set, const void *pointer);
