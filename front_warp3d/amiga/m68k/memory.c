/* GCC calls these two even in freestanding code. */
#include "front_warp3d/amiga/m68k/system.h"

void *memcpy(void *to, const void *from, size_t size)
{
    for (size_t i = 0; i < size; i++)
        ((UBYTE *)to)[i] = ((const UBYTE *)from)[i];
    return to;
}

void *memset(void *to, int value, size_t size)
{
    for (size_t i = 0; i < size; i++)
        ((UBYTE *)to)[i] = (UBYTE)value;
    return to;
}
