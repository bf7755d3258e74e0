/* Showing primary surfaces in windows. Each DirectDraw object may have one. Those on one window
 * share their pixels where they can, as on a card; otherwise the last to change is shown.
 * Everything here needs the core lock, but for screen_repaint(). */
#pragma once

#include "front_cif/win32/ddraw/display.h"
#include "front_cif/win32/ddraw/palette.h"
#include "front_cif/win32/ddraw/surface.h"

/* The one that the game's main window shows. NULL when there is none. */
struct dd_surface *screen_primary(void);

/* One object's own, or NULL. */
struct dd_surface *screen_primary_of(handle directdraw);

/* False, logged, when there are too many. */
bool screen_add_primary(struct dd_surface *surface);
void screen_remove_primary(const struct dd_surface *surface);

/* The mode, a cooperative level or a clipper has changed. */
void screen_follow_display(void);

/* The surface's own, or else the screen's, or NULL. */
const struct dd_palette *screen_palette_for(const struct dd_surface *surface);

/* Comes before any use of a surface's memory. A primary one may share another's, which has flipped,
 * or may be the desktop with a window that has moved. */
void screen_prepare(struct dd_surface *surface);

/* If it is a primary surface's memory, it is shown at the next refresh. */
void screen_note_change(const struct dd_memory *memory);

/* Shows a primary surface now. Call present_pace() once the lock is released. */
void screen_show_frame(const struct dd_surface *primary);

/* Shows every picture again: at the next refresh, or before the call returns. */
void screen_repaint(void);
void screen_repaint_and_wait(void);

void screen_take_screenshot(void);

/* The window is being destroyed. */
void screen_lose_window(HWND window);
