/* Our window procedure, in front of the game's. It keeps the messages of a watched window in line
 * with what the game believes. */
#pragma once

#include "front_cif/win32/imports.h"

/* From one main window to the next. Either may be NULL. */
void messages_move_to(HWND from, HWND to);

/* For its other windows. Windows' own controls are left to see their real size. */
void messages_watch_if_games(HWND window);
void messages_stop_watching(HWND window);
bool messages_are_watched(HWND window);

/* The game has made a window. */
void messages_note_new_window(HWND window);

/* Makes the window's thread call window_settle() and children_arrange(), when it next reads its
 * messages. The window must be watched. */
void messages_ask_to_settle(HWND window);

/* For the `hide_focus_loss` setting. */
extern const struct redirection focus_redirections[];
