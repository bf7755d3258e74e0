#pragma once

#include <stdbool.h>
#include <stdlib.h>

/* False where it is plain that no window could open, so that trying need not log an error. */
static inline bool desktop_may_exist(void)
{
#if defined(_WIN32) || defined(__APPLE__)
    return true;
#else
    const char *display = getenv("DISPLAY");
    return display && display[0];
#endif
}
