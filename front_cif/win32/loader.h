/* A game's own DLLs call us from DllMain too, where the render thread cannot be waited for. */
#pragma once

#include <stdbool.h>

/* Windows ends every other thread before it tells DLLs of the exit, so nothing may then wait for
 * the core lock either. */
bool process_is_ending(void);

/* Whether the caller is within any DllMain. No thread can start or end until that returns. */
bool is_in_dll_main(void);

/* Whether the core lock must not be taken: the process is ending, or the caller is a window
 * procedure that runs while its thread waits inside core. */
bool is_core_out_of_reach(void);
