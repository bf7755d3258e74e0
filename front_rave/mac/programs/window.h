#pragma once

#include "front_rave/mac/programs/toolbox.h"

/* Starts the Toolbox, opens a window in the middle of the main screen and makes it the port. The
 * title is a Pascal string. Gives the window's place on the screen. */
TQARect window_open(const char *title, short width, short height);
