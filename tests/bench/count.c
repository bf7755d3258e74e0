#include "tests/bench/count.h"

#include <stdio.h>
#include <triptych/counters.h>

/* Through a pointer, so that the compiler can neither inline it nor rename a copy. */
static void counted(void (*calls)(void))
{
    for (int i = 0; i < REPEATS; i++)
        calls();
}

void count(const char *kind, const char *api, void (*calls)(void))
{
    static void (*volatile const indirect)(void (*)(void)) = counted;
    /* The first profile is thrown away. It has the warming up, and callgrind's count of every
     * earlier call. */
    indirect(calls);
    indirect(calls);
    printf("%s\t%s\n", kind, api);
}

bool triangles_were_drawn(int counts)
{
    return tp_counter_total(TP_COUNTER_TRIANGLES) >= (uint64_t)counts * 2 * REPEATS;
}
