/* Writing files and streams inside someone else's process. */
#pragma once

#include "core/base/util.h"

/* If the host has closed a standard stream, the next file to be opened takes its number and gets
 * what is printed. This fills such numbers with files that refuse to be used, as closed ones do. */
void output_reserve_streams(void);

/* Replaces a file whole, or leaves it as it was. A device or a pipe is written as it is. False,
 * with errno set, on failure; it raises no signal. */
bool output_write_file(const char *path, const void *bytes, size_t size);
