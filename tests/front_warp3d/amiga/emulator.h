/* Runs FS-UAE, with its built-in ROM and no network, on the test's own X display. */
#pragma once

#include <stddef.h>

#include "tests/support/picture.h"

/* Files are paths in the build folder. */
struct machine {
    const char *program;
    const char *library;    /* Becomes LIBS:Warp3D.library. */
    const char *others[3];  /* More libraries. */
    const char *plugin;     /* Or NULL. */
    const char *options[4]; /* These override an A4000/040 with a graphics board. */
};

void emulator_start(const struct machine *machine);

/* Asks it to quit, and gives its wait status. It does nothing if none is running. */
int emulator_stop(void);

/* Waits for the guest to write this file to its disk. The caller frees the bytes, which have a NUL
 * after them. */
void *emulator_await_file(const char *name, size_t *size);

/* Waits until the display satisfies `is_right`. */
void emulator_await_picture(int (*is_right)(struct picture));

/* The paths of what Triptych wrote inside the emulator. */
const char *emulator_log_path(void);
const char *emulator_trace_path(void);

void *read_file(const char *path, size_t *size);
