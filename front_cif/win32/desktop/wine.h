/* In Debian 12's Wine, nothing that is drawn in a child of an OpenGL window shows. So under Wine a
 * child is drawn through the game's window, which elsewhere comes to the same. */
#pragma once

#include <stdbool.h>
#include <windows.h>

bool is_wine(void);

/* A device context of the game's window, with a child's origin and visible region. NULL if the
 * window is no such child, or this is not Wine. */
HDC wine_dc_for_child(HWND child);

/* Comes before a child's WM_PAINT. Draws its background, or all of it if it is Windows' control. */
void wine_paint_child(HWND child);
