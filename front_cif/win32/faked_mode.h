/* While we choose its window's size, a game is told that the window, and for a full-screen game the
 * screen, are as it asked. The mouse is mapped between the two. */
#pragma once

#include <windows.h>

#include "core/base/rect.h"

/* All but the last need the core lock. */

/* `area` is the client area that the game is to believe in. A NULL window ends the faking. */
void faked_mode_set(HWND window, struct rect area);

bool faked_mode_covers(HWND window);
struct rect faked_mode_area(void);

/* From the real client area to the game's, and never outside it. */
POINT faked_mode_from_client(POINT point);

/* Makes the game's modules ask us, not Windows, about the cursor, the screen and that window. The
 * screen's depth is DirectDraw's from then on, with or without a window. */
void faked_mode_redirect_imports(void);
