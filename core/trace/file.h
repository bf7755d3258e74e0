/* The file that a process records into, which outlasts each run of the device. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

/* Opens it for appending, and keeps other processes from recording into it meanwhile. It is emptied
 * unless this process recorded into it last. NULL, with errno set, on failure. */
FILE *trace_file_open(const char *path, bool *is_empty);
