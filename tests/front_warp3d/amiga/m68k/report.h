/* How a 68k test talks to the host: through files on the disk that they share. */
#pragma once

#include <Warp3D/Warp3D.h>

#include "tests/front_warp3d/amiga/m68k/more_system.h"

extern struct Library *Warp3DBase;

#define EXPECT(condition) expect(condition, #condition)
void expect(bool holds, const char *text);

/* The file appears whole or not at all. */
void write_file(const char *name, const void *data, ULONG size);

bool file_exists(const char *name);

/* Writes each failed expectation as a line of this file. */
void write_report(const char *name);

/* For by_number.S: d2 to a6 after the call, and then as they were before it. */
void vector_was_called(const ULONG registers[22], LONG offset);
void expect_every_vector_called(void);
