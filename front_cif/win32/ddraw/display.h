/* Who has the screen, and in what mode. The desktop's own mode never changes.
 *
 * A film player often has a DirectDraw object of its own beside the game's. Each keeps what it has
 * asked for. The last to ask prevails, and when it leaves, the one before has its way again.
 * Everything here needs the core lock, and window_settle() comes after a change. */
#pragma once

#include <ddraw.h>

#include "front_cif/win32/ddraw/memory.h"

enum { SCREEN_HERTZ = 60 };

/* What one DirectDraw object has asked for. */
struct dd_claim {
    HWND window;
    bool is_exclusive;
    bool is_full_screen; /* It outlasts exclusiveness while the mode stays set. */
    struct dd_layout mode;
    unsigned turn;
};

/* Until a mode is set, the desktop's size in 16 bits, which games of the time expect. */
struct dd_layout display_mode(void);
bool display_has_mode(void);

/* Whether a full-screen program has it, and that program's window. */
bool display_is_claimed(void);
HWND display_window(void);

void display_cooperate(struct dd_claim *claim, HWND window, bool exclusive);

/* Both refuse while only another object is exclusive. */
HRESULT display_set_mode(struct dd_claim *claim, struct dd_layout mode);
HRESULT display_restore_mode(struct dd_claim *claim);

/* The same without the refusal, for an object that has been destroyed. */
void display_give_up_mode(struct dd_claim *claim);
