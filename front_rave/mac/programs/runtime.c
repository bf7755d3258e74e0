#include "front_rave/mac/programs/runtime.h"

#include <stdint.h>

/* Every frame passes through this. A PowerPC moves words at any address. */
__attribute__((noinline)) void *memcpy(void *to, const void *from, size_t size)
{
    enum { BLOCK = 128 };
    typedef uint32_t __attribute__((may_alias, aligned(1))) word;
    char *at = to, *end = at + size;
    const char *source = from;
    if (((uintptr_t)to | (uintptr_t)from) % 4 == 0) {
        for (; end - at >= BLOCK; at += BLOCK, source += BLOCK)
            copy_word_pairs(at, source, BLOCK / 8);
    }
    for (; end - at >= 4; at += 4, source += 4)
        *(word *)at = *(const word *)source;
    while (at < end)
        *at++ = *source++;
    return to;
}

__attribute__((noinline)) void *memset(void *to, int value, size_t size)
{
    for (size_t i = 0; i < size; i++)
        ((char *)to)[i] = (char)value;
    return to;
}
