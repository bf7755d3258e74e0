/* The game's window: as it made it, framed by us, or borderless. */
#pragma once

#include "front_cif/win32/desktop/faked_mode.h"

/* Names the window, or NULL for none, and what the screen is. The caller holds the core lock, so
 * this only asks for the change. */
void window_use(HWND window, bool is_full_screen, struct faked_screen screen);

/* Makes the change. The game's window procedure runs, so the core lock must not be held. */
void window_settle(void);

HWND window_in_use(void);

/* For the player's key, a change of the real desktop's mode, and the window's destruction. */
void window_toggle_full_screen(void);
void window_follow_desktop(void);
void window_forget(HWND window);

/* Keeps a borderless window on its monitor, and never topmost. */
void window_keep_place(WINDOWPOS *place);

/* Holds off the screen saver during play with a joystick. Call it often. */
void window_keep_display_awake(void);
