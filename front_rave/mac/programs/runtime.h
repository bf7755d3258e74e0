/* All the C library that our Mac code has. */
#pragma once

#include <stddef.h>

void *memcpy(void *to, const void *from, size_t size);
void *memset(void *to, int value, size_t size);

/* Through the floating-point registers, which are the only ones of 64 bits. Both addresses are
 * multiples of 4. */
__attribute__((always_inline)) static inline void copy_word_pairs(void *to, const void *from,
                                                                  size_t count)
{
    typedef double __attribute__((may_alias)) pair;
    for (size_t i = 0; i < count; i++)
        ((pair *)to)[i] = ((const pair *)from)[i];
}

/* Mac OS calls these, where a library has them. */
short fragment_init(void);
void fragment_term(void);
