/* The file that a process records into, which outlasts each run of the device. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

/* Names it. A relative path starts from the folder that is current when it is first given. */
void trace_file_choose(const char *path);

/* Opens it for appending, and keeps other processes from recording into it meanwhile. It is emptied
 * unless this process recorded into it last. NULL, with errno set, on failure. */
FILE *trace_file_open(bool *is_empty);
