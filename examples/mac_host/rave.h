/* All that an emulator adds for RAVE. */
#pragma once

#include "cpu.h"

/* With `list_calls`, each call's name goes to standard error. */
bool rave_open(bool list_calls);
void rave_close(void);

/* For a trap whose number is below TP_MAC_MAX_CALLS. */
uint32_t rave_trap(struct trap *trap);
