/* Stand-ins for the few Toolbox calls that Triptych's own Mac programs make. An emulator has the
 * real ones. */
#pragma once

#include <stddef.h>

#include "cpu.h"

struct stand_in {
    const char *name; /* NULL ends the list. */
    trap_handler run;
};

extern const struct stand_in toolbox[];
