/* The one screen: its mode, which never changes the desktop's, and showing its primary surface in
 * the game's window. Everything here needs the core lock. */
#pragma once

#include "front_cif/win32/ddraw/palette.h"
#include "front_cif/win32/ddraw/surface.h"

enum { SCREEN_HERTZ = 60 };

/* Until a mode is set, the desktop's size in 16 bits, which games of the time expect. */
struct dd_layout screen_mode(void);

/* Whether a full-screen program has it. */
bool screen_is_claimed(void);

/* These act for one DirectDraw object. Call window_settle() after them. */
void screen_cooperate(handle directdraw, HWND window, bool exclusive);
void screen_set_mode(handle directdraw, struct dd_layout mode);
void screen_restore_mode(handle directdraw);
void screen_leave(handle directdraw);

/* NULL when there is none. */
struct dd_surface *screen_primary(void);
void screen_set_primary(const struct dd_surface *surface);
void screen_lose_primary(void);

/* The surface's own, or else the screen's, or NULL. */
const struct dd_palette *screen_palette_for(const struct dd_surface *surface);

/* Comes before any use of the memory, which may be the desktop with a window that has moved. */
void screen_follow_window(struct dd_memory *memory);

/* If it is the primary surface's memory, it is shown at the next refresh. */
void screen_note_change(const struct dd_memory *memory);

/* Shows the primary surface now. Call present_pace() once the lock is released. */
void screen_show_frame(void);

/* For the window's procedure. */
void screen_repaint(void);
void screen_take_screenshot(void);
void screen_lose_window(HWND window);
