/* Time that only goes forwards. */
#pragma once

#include <stdint.h>
#include <time.h>

enum { NANOSECONDS_PER_SECOND = 1000000000 };

static inline int64_t clock_nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * NANOSECONDS_PER_SECOND + now.tv_nsec;
}

static inline void clock_sleep(int64_t nanoseconds)
{
    struct timespec length = {(time_t)(nanoseconds / NANOSECONDS_PER_SECOND),
                              (long)(nanoseconds % NANOSECONDS_PER_SECOND)};
    nanosleep(&length, NULL);
}
