/* What the test tells the stand-in for Mac OS. It lies in the guest's memory, in words. */
#pragma once

#include <stdint.h>

enum { MAX_PROCESSES = 4, FRAGMENTS_IN_PROCESS = 3 };

struct launch_process {
    uint32_t name, creator; /* The first is the address of a Str31. */
    uint32_t starts_inside; /* It runs when the process before it first yields, not after it. */
    uint32_t init[FRAGMENTS_IN_PROCESS], term[FRAGMENTS_IN_PROCESS], main;
};

struct launch {
    uint32_t depth;
    uint32_t scatters; /* No two pages of the heap follow each other in physical memory. */
    uint32_t frames;   /* The mouse button goes down when a program has asked so often. */
    uint32_t process_count;
    struct launch_process processes[MAX_PROCESSES];
};

#define STAND_IN_HAS_STARTED "The Mac has started"
#define STAND_IN_HAS_STOPPED "The Mac has stopped"
