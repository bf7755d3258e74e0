/* Seeded random calls with few different arguments, so that the 68k library answers and queues most
 * of them itself. Compiled for the 68k and for the host, which must leave the same history. */
#pragma once

#include <Warp3D/Warp3D.h>

enum { REPEATED_CALLS = 12000 };

struct history {
    struct {
        ULONG kind, result;
        ULONG checksum; /* Of the public fields, and of the pixels after a flush. */
    } steps[REPEATED_CALLS];
};

void repeat_calls(struct history *history);
