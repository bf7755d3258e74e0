/* A program and its libraries: loading, linking and running them. */
#pragma once

#include "cpu.h"

/* Load each library before what imports it, and the program last. A library's name is the one in
 * its MacBinary header, or else its file's. A failure is printed. */
bool process_load(const char *path);

/* Runs the initialisation routines, the program, and the termination routines. */
void process_run(void);

/* For a trap whose number is TP_MAC_MAX_CALLS or more: a call to the Toolbox. */
uint32_t process_trap(struct trap *trap);

void process_close(void);
