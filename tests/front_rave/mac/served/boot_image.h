/* A kernel for QEMU that holds the stand-in for Mac OS, and programs that are ready to run on it.
 */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "tests/front_rave/mac/stand_in/launch.h"

struct mac_program {
    const char *file, *name; /* A NULL file ends a list. A NULL name means the file's own. */
    uint32_t creator;
    bool starts_inside; /* When the program before it first yields. */
    bool lacks_engine;
};

void boot_image_write(const char *path, int depth, int frames, bool scatters,
                      const struct mac_program programs[MAX_PROCESSES]);
