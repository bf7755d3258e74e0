/* Taking a program on: as it starts, if it imports our DLLs, and otherwise when it first asks for
 * DirectDraw. */
#pragma once

#include <stdbool.h>

/* Loads the settings. False if they leave the program to the system's DirectDraw. */
bool startup_is_ours(void);

/* The same, and prepares the program if it is ours. This DLL then stays loaded. */
bool startup_take_program(void);
