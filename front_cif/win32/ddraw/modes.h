/* The sizes in the list of display modes. */
#pragma once

#include <windows.h>

enum { MOST_MODE_SIZES = 24 };

/* From the narrowest to the widest, as the settings ask. Gives their number. */
int dd_mode_sizes(SIZE sizes[MOST_MODE_SIZES]);
