/* The game's window: framed or borderless, with our keys, and with its messages kept in line with
 * what the game believes. */
#pragma once

#include <windows.h>

#include "core/base/rect.h"

/* Names the window, or NULL for none. A full-screen game gives its mode's size, and a windowed one
 * gives zeros. It needs the core lock, so it only asks for the change. */
void window_use(HWND window, int mode_width, int mode_height);

/* Makes the change. The game's window procedure runs, so the core lock must not be held. */
void window_settle(void);

/* In the screen's coordinates, as the game believes. It needs the core lock. */
struct rect window_client_area(HWND window);
