/* Triptych's manager stands in for Apple's. This is what it lacks inside a Mac. */
#include <RAVESystem.h>

#include "tests/front_rave/mac/stand_in/libc/stdlib.h"
#include "tests/front_rave/mac/stand_in/libc/string.h"

static _Alignas(16) char pool[1 << 17];
static size_t used;

void *malloc(size_t size)
{
    size = (size + 15) & ~15U;
    return size <= sizeof pool - used ? pool + (used += size) - size : NULL;
}

void *calloc(size_t count, size_t size)
{
    return malloc(count * size);
}

/* It may copy from beyond the old block, which is in the pool too. */
void *realloc(void *memory, size_t size)
{
    void *moved = malloc(size);
    return moved && memory ? memcpy(moved, memory, size) : moved;
}

#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wmissing-prototypes"
// clang-format off
// NOLINTBEGIN(misc-unused-parameters)
void free(void *memory) {}
void core_lock(void) {}
void core_unlock(void) {}
void log_at(int level, const char *format, ...) {}
void log_refusal(const char *caller, const char *format, ...) {}
// NOLINTEND(misc-unused-parameters)
// clang-format on

/* In place of Apple's software engine: vendor 0, engine 0. It draws nothing, so it is not listed.
 */
static TQAError gestalt(TQAGestaltSelector selector, void *response)
{
    (void)selector;
    *(long *)response = 0;
    return kQANoErr;
}

TQAError rave_get_engine_method(TQAEngineMethodTag tag, TQAEngineMethod *method)
{
    method->engineGestalt = gestalt;
    return tag == kQAEngineGestalt ? kQANoErr : kQANotSupported;
}

short fragment_init(void)
{
    return (short)QAEngineDisable(kQAVendor_Apple, kQAEngine_AppleSW);
}
