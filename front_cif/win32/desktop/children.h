/* The game's other windows, which it places in the mode's pixels.
 *
 * A child of its window, or a window without a frame such as a film's, is enlarged with the
 * picture. A dialog keeps its size, and its middle goes where the game put it. */
#pragma once

#include "front_cif/win32/desktop/faked_mode.h"
#include "front_cif/win32/imports.h"

/* In the screen's coordinates. */
struct believed_place {
    struct rect whole, client;
    bool is_enlarged;
};

/* False if the game sees the window as it is. */
bool believed_place(HWND window, struct believed_place *place);

/* Whether the game sees the window in the mode's pixels: its main window, or one enlarged with it.
 */
bool is_enlarged(HWND window);

/* As the game believes, in the screen's coordinates. */
struct rect believed_client_area(HWND window);

/* Follows a change of the picture's place, or the end of the faking. Window procedures run. */
void children_arrange(void);

/* DirectDraw is to draw in this window. On a full screen that is a part of the picture, which the
 * window must then not hide, so it is made clear. */
void children_note_clipped(HWND window);
bool children_is_clear(HWND window);

/* For a dialog that Windows has just made, at its template's offset from its owner. */
void children_place_new_dialog(HWND dialog);

extern const struct redirection children_redirections[];
